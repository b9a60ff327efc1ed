import { IMPORTABLE_NAMES } from '../generated/names.ts';
import { findRecord } from '../host/abi.ts';
import { LoadError } from '../host/load-error.ts';
import { WASI } from '../host/load.ts';
import { describeMissing, nameOfImport } from '../host/missing.ts';
import { printable } from '../host/printable.ts';
import { describeSignature, readModule, type Import } from '../wasm/module.ts';
import { MalformedModule } from '../wasm/reader.ts';
import { readModuleFile, refuseOptions, takeOptions } from './arguments.ts';
import { UsageError } from './command.ts';

export const help = `Usage: wasmcrt inspect [--json] app.wasm

Lists a module's profile, its ABI version, its imports, and those that wasmcrt lacks.
The exit code is 1 if any is missing.`;

export async function main(words: string[]): Promise<number> {
  let asJson = false;
  const paths = refuseOptions(takeOptions(words, { '--json': () => (asJson = true) }), 'inspect');
  if (paths.length !== 1) throw new UsageError('inspect takes one module, as in: wasmcrt inspect app.wasm');
  try {
    return report(readModuleFile(paths[0]), asJson);
  } catch (error) {
    throw error instanceof MalformedModule
      ? new LoadError(`${paths[0]}: not a WebAssembly module: ${error.message}`)
      : error;
  }
}

function report(wasm: Uint8Array, asJson: boolean): number {
  const { sections, imports, types, exportedFunctions } = readModule(wasm);
  const record = findRecord(sections);
  const profile = record?.profile ?? 'posix';
  const ours = new Set(IMPORTABLE_NAMES[profile].split(' '));
  const isServed = ({ module, name, kind }: Import): boolean =>
    kind === 'function' && (module === WASI || ((module === 'env' || module === 'host') && ours.has(name)));
  const wanted = imports.filter(({ kind }) => kind !== 'memory' && kind !== 'table');
  const missing = wanted.filter((entry) => !isServed(entry));
  const exports = [...exportedFunctions.keys()];
  const typeOf = (entry: Import): string =>
    entry.kind === 'function' && types[entry.type] ? describeSignature(types[entry.type]) : entry.kind;

  const facts = {
    abi: null,
    ...record,
    profile,
    imports: wanted.map(nameOfImport),
    missing: missing.map(nameOfImport),
    exports,
  };
  const lines = [
    `profile: ${profile}`,
    `ABI version: ${record?.abi ?? 'none (another toolchain linked it)'}`,
    record?.stackSize && `stack: ${record.stackSize} bytes`,
    record?.codePage && `code page: ${record.codePage}`,
    record?.checked && 'linked with --check',
    record?.fused && 'linked with --fuse',
    `exports: ${exports.join(', ') || 'none'}`,
    `imports: ${wanted.length}`,
    ...wanted.map((entry) => `  ${nameOfImport(entry)} ${typeOf(entry)}`),
    `missing: ${missing.length || 'none'}`,
    ...missing.map((entry) => describeMissing(entry, profile)),
  ];
  console.log(asJson ? JSON.stringify(facts, null, 2) : printable(lines.filter(Boolean).join('\n')));
  return missing.length > 0 ? 1 : 0;
}
