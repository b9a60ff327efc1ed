// Binaryen knows functions and globals by name, so the two modules get names that cannot clash.
import { CORE_FUNCTION_PREFIX } from '../../host/abi.ts';
import { FUNCTION_NAMES, readFunctionNames } from '../../wasm/code.ts';
import { encodeImport, readModule, type ModuleOutline } from '../../wasm/module.ts';
import { ByteReader } from '../../wasm/reader.ts';
import {
  concat,
  customSection,
  encodeName,
  rewriteSections,
  SectionId,
  sized,
  unsigned,
  vector,
} from '../../wasm/sections.ts';
import { assemble } from '../objects/object.ts';

export const GUEST_PREFIX = 'guest.';
const IMPORT_PREFIX = 'import.';
const GLOBAL_NAMES = 7;

/** The guest with the core's data, and room for it. */
export function prepareGuest(wasm: Uint8Array, core: ModuleOutline, pages: number): Uint8Array {
  const outline = readModule(wasm);
  const coreData = core.sections.find(({ id }) => id === SectionId.Data)?.content;
  const imports = outline.imports.map((entry) =>
    encodeImport(entry.kind === 'memory' ? { ...entry, limits: { minimum: pages } } : entry),
  );
  // The core calls through the table, also in a program that has no use for one.
  if (!outline.table) imports.push(encodeImport(core.imports.find(({ kind }) => kind === 'table')!));
  const widened = rewriteSections(wasm, {
    [SectionId.Import]: () => vector(imports),
    [SectionId.Data]: (content) => joinVectors(content, coreData),
    [SectionId.DataCount]: (content) => content && unsigned(countOf(content) + countOf(coreData)),
  });
  const names = readFunctionNames(outline);
  const importCount = outline.imports.filter(({ kind }) => kind === 'function').length;
  // The index keeps static functions of one name apart. Binaryen would escape some characters of a C++ name.
  return withNames(widened, (index) =>
    index < importCount ? IMPORT_PREFIX + index : `${GUEST_PREFIX}${index}.${encode(names.get(index) ?? '')}`,
  );
}

export function prepareCore(wasm: Uint8Array): Uint8Array {
  return withNames(wasm, (index) => CORE_FUNCTION_PREFIX + index, CORE_FUNCTION_PREFIX);
}

/** Gives the program's functions their own names back. All the others count as the core's. */
export function restoreNames(wasm: Uint8Array): Uint8Array {
  const names = readFunctionNames(readModule(wasm));
  return withNames(wasm, (index) => {
    const name = names.get(index) ?? '';
    if (!name.startsWith(GUEST_PREFIX)) return CORE_FUNCTION_PREFIX + index;
    return decode(name.split('.')[2]) || `function ${index}`;
  });
}

function encode(name: string): string {
  return name.replaceAll(/\W/g, (character) => `$${character.charCodeAt(0)}$`);
}

function decode(name: string): string {
  return name.replaceAll(/\$(\d+)\$/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/** Replaces every custom section: the others describe code that is about to move. */
function withNames(wasm: Uint8Array, nameFunction: (index: number) => string, globalPrefix?: string): Uint8Array {
  const { sections, functionTypes } = readModule(wasm);
  const list = (kind: number, count: number, nameOf: (index: number) => string): Uint8Array => {
    const entries = Array.from({ length: count }, (_, index) => concat([unsigned(index), encodeName(nameOf(index))]));
    return concat([Uint8Array.of(kind), sized(vector(entries))]);
  };
  const lists = [list(FUNCTION_NAMES, functionTypes.length, nameFunction)];
  const globalCount = countOf(sections.find(({ id }) => id === SectionId.Global)?.content);
  if (globalPrefix) lists.push(list(GLOBAL_NAMES, globalCount, (index) => globalPrefix + index));
  return concat([assemble(sections.filter(({ id }) => id !== SectionId.Custom)), customSection('name', concat(lists))]);
}

function countOf(items: Uint8Array | undefined): number {
  return items ? new ByteReader(items).unsigned() : 0;
}

function joinVectors(...vectors: (Uint8Array | undefined)[]): Uint8Array {
  const readers = vectors.flatMap((items) => (items ? new ByteReader(items) : []));
  const count = readers.reduce((sum, reader) => sum + reader.unsigned(), 0);
  return concat([unsigned(count), ...readers.map((reader) => reader.rest())]);
}
