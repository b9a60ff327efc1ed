import { encodeExport, encodeImport, type Import, type ModuleOutline } from '../wasm/module.ts';
import { rewriteSections, SectionId, vector } from '../wasm/sections.ts';
import { LoadError } from './load-error.ts';

/**
 * Makes a module from another toolchain import its memory and its table, so that the core can share them.
 * Each is the only one of its kind, so no index changes.
 */
export function adoptModule(
  wasm: Uint8Array,
  { sections, imports, exports, memory, table }: ModuleOutline,
): Uint8Array {
  if (sections.some(({ name }) => name === 'linking')) {
    throw new LoadError('this is an object file, not a program. Link it first: wasmcrt cc file.o -o app.wasm');
  }
  const hasOwn = (id: number): boolean => sections.some((section) => section.id === id && section.content[0] === 1);
  const adopted: Import[] = [...imports];
  const edits: Parameters<typeof rewriteSections>[1] = { [SectionId.Import]: () => vector(adopted.map(encodeImport)) };
  for (const [id, kind, limits] of [
    [SectionId.Memory, 'memory', memory],
    [SectionId.Table, 'table', table],
  ] as const) {
    if (!limits || !hasOwn(id) || imports.some((entry) => entry.kind === kind)) continue;
    adopted.push({ module: 'env', name: `__wasmcrt_${kind}`, kind, limits });
    edits[id] = (): undefined => undefined;
  }
  if (memory && !exports.some(({ name }) => name === 'memory')) {
    // WASI finds the memory by this name.
    edits[SectionId.Export] = (): Uint8Array =>
      vector([...exports, { name: 'memory', kind: 'memory', index: 0 } as const].map(encodeExport));
  }
  return rewriteSections(wasm, edits);
}
