import { CORE_CALLS } from '../../generated/core-calls.ts';
import type { ModuleTransform } from '../../host/load.ts';
import { encodeExport, readModule } from '../../wasm/module.ts';
import { rewriteSections, SectionId, vector } from '../../wasm/sections.ts';

/** For a program that runs many times: each export of the core is an object to make in each run, and few are used. */
export function fewerExports(): ModuleTransform {
  const used = new Set(CORE_CALLS.flatMap(([, calls]) => calls.split(' ')));
  return async (wasm, role) => {
    const { imports, exports } = readModule(wasm);
    if (role === 'guest') for (const { name } of imports) used.add(name);
    const kept = (): Uint8Array => vector(exports.filter(({ name }) => used.has(name)).map(encodeExport));
    return role === 'guest' ? wasm : rewriteSections(wasm, { [SectionId.Export]: kept });
  };
}
