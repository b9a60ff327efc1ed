import { IMPORTABLE_NAMES } from '../generated/names.ts';
import { explainMissing } from '../toolchain/missing-names.ts';
import type { Import } from '../wasm/module.ts';
import type { Profile } from './abi.ts';
import { LoadError } from './load-error.ts';

export function nameOfImport({ module, name }: Import): string {
  return module === 'env' ? name : `${module}.${name}`;
}

/** An indented line, with the reason or a near match where there is one. */
export function describeMissing(entry: Import, profile: Profile): string {
  const isC = entry.module === 'env' && entry.kind === 'function';
  const advice = isC && explainMissing(entry.name, IMPORTABLE_NAMES[profile].split(' '));
  return `  ${nameOfImport(entry)}${advice ? `: ${advice}` : ''}`;
}

export function missingImportsError(missing: Import[], profile: Profile): LoadError {
  const count = missing.length === 1 ? '1 name' : `${missing.length} names`;
  const lines = missing.map((entry) => `${describeMissing(entry, profile)}\n`).join('');
  return new LoadError(
    `the module imports ${count} that wasmcrt lacks:\n${lines}To supply imports of your own, use createRuntime.`,
  );
}
