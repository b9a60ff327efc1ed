import { encodeRecord, type Profile } from '../../host/abi.ts';
import { encodeExport, readModule } from '../../wasm/module.ts';
import { concat, SectionId, vector } from '../../wasm/sections.ts';
import { cppLibraryPath, libraryPaths, linkerFlags, MAIN_SYMBOLS } from '../arguments.ts';
import type { Job, Places, Toolchain } from '../backend.ts';
import { compileError, isError, parseReports, report, type Report } from '../diagnostics.ts';
import { writeArchive } from '../objects/archive.ts';
import { MARK_SECTION, readMarks, type ObjectMark } from '../objects/mark.ts';
import { assemble } from '../objects/object.ts';
import type { Request } from '../request.ts';
import { adaptIndirectCalls } from './casts.ts';
import type { LinkInput, Part } from './inputs.ts';
import { readLibraryIndex } from './library.ts';
import { adaptCalls, mergeTentativeDefinitions } from './reconcile.ts';
import { explainUndefined } from './undefined.ts';

/** C++ exempts only `main` from its mangling. */
const MANGLED_WMAIN = /^_Z5wmain/;

export interface Linked {
  wasm: Uint8Array;
  reports: Report[];
}

/** `earlier` are the build's reports so far, which a failure must repeat. */
export async function link(
  inputs: LinkInput[],
  profile: Profile,
  request: Request,
  toolchain: Toolchain,
  earlier: Report[],
): Promise<Linked> {
  const parts = inputs.flatMap((input) => input.parts);
  const library = readLibraryIndex(toolchain.sysroot, profile);
  const withheld = new Set(request.legacyStdio ? [] : library.inline);
  const target = request.output ?? 'the program';
  mergeTentativeDefinitions(parts);
  const { adapters, reports: mismatches } = adaptCalls(parts, library);
  const entries = entrySymbols(parts);
  const libraries = [...libraryPaths(profile), ...(parts.some(isCpp) ? [cppLibraryPath(profile)] : [])];

  const plan = ({ scratch, sysroot }: Places): Job => {
    const files = Object.fromEntries(inputs.map((input, index) => [`in${index}`, input.bytes]));
    if (adapters.length > 0) files.adapters = writeArchive(adapters);
    const args = [
      ...linkerFlags(request.stackSize),
      '--error-limit=0',
      `--allow-undefined-file=${scratch}/imports`,
      ...[...entries, ...request.exports].map((name) => `--export=${name}`),
      ...request.linkerFlags,
      ...Object.keys(files).map((name) => `${scratch}/${name}`),
      ...libraries.map((path) => `${sysroot}/${path}`),
      ...['-o', `${scratch}/out`],
    ];
    const imports = [...library.imports.filter((name) => !withheld.has(name)), ...request.imports].join('\n');
    return { args, files: { ...files, imports } };
  };
  const { succeeded, messages, outputs } = await toolchain.backend.run('wasm-ld', plan);
  const labelled = messages.replace(/(?<=: |in ).*?\/in(\d+)\b/g, (whole, index: string) => {
    return whole.slice(0, whole.lastIndexOf(': ') + 1).replace(/.$/, '$& ') + inputs[Number(index)].label;
  });
  const said = explainUndefined(parseReports(labelled), { target, parts, library, withheld });
  const reports = [...earlier, ...mismatches, ...said];
  if (!succeeded)
    throw compileError(said.some(isError) ? reports : [...reports, report('error', 'the linker stopped')]);
  if (
    entries.length === 0 &&
    request.exports.length === 0 &&
    !request.linkerFlags.some((flag) => /^--export/.test(flag))
  ) {
    throw compileError([...reports, report('error', `cannot link ${target}: ${whyNoMain(parts)}`)]);
  }

  const marks = readMarks(readModule(outputs.out).sections);
  const record = encodeRecord({
    profile,
    stackSize: request.stackSize,
    codePage: chooseCodePage(marks, reports),
    checked: request.checked || marks.some(({ checked }) => checked) || undefined,
  });
  const hasCasts = marks.some(({ castsFunctions }) => castsFunctions);
  const wasm = concat([adaptIndirectCalls(tidy(outputs.out), hasCasts), record]);
  if (!request.fused) return { wasm, reports };
  const { fuse } = await import('../fuse.ts');
  return { wasm: fuse(wasm, await toolchain.readAsset(`core-${profile}.wasm`)), reports };
}

function isCpp({ object }: Part): boolean {
  return object.symbols.some(({ name }) => /^(_Z|__cxa_|__dynamic_cast)/.test(name));
}

/** The forms of `main` that the program has. One in an archive counts only if no object has any. */
function entrySymbols(parts: Part[]): string[] {
  const isEntry = (name: string): boolean => MAIN_SYMBOLS.includes(name) || MANGLED_WMAIN.test(name);
  const entriesOf = ({ object }: Part): string[] =>
    object.definitions.filter(({ kind, name }) => kind === 'function' && isEntry(name)).map(({ name }) => name);
  const ordered = [...parts.filter(({ member }) => !member), ...parts.filter(({ member }) => member)];
  return ordered.map(entriesOf).find((names) => names.length > 0) ?? [];
}

function whyNoMain(parts: Part[]): string {
  const opensWindows = parts.some(({ object }) => object.definitions.some(({ name }) => name.includes('WinMain')));
  if (opensWindows) return 'it starts at WinMain, and wasmcrt runs only console programs';
  return 'it has no main. Add the file that has it, or name the functions to call with --export';
}

function chooseCodePage(marks: ObjectMark[], reports: Report[]): number | undefined {
  const [first, ...others] = new Set(marks.flatMap(({ codePage }) => codePage ?? []));
  if (others.length > 0) {
    const problem = `the objects have text in code pages ${[first, ...others].join(' and ')}, and ${first} is used`;
    reports.push(report('warning', `${problem}. Compile them all with one --source-charset`));
  }
  return first;
}

function tidy(wasm: Uint8Array): Uint8Array {
  const { sections, exports } = readModule(wasm);
  const renamed = exports.map((entry) => (MANGLED_WMAIN.test(entry.name) ? { ...entry, name: 'wmain' } : entry));
  // The start function only zeroes static arrays. Memory is new for each run, and untouched pages cost nothing.
  const kept = sections.filter(
    ({ id, name }) => id !== SectionId.Start && name !== MARK_SECTION && name !== 'producers',
  );
  return assemble(
    kept.map((old) => (old.id === SectionId.Export ? { ...old, content: vector(renamed.map(encodeExport)) } : old)),
  );
}
