// Reads and writes the parts of an object's "linking" section.
import { isDefined, LINKING_VERSION, SYMBOL_KINDS, SYMBOL_TABLE } from '../../../runtime/toolchain/objects/object.ts';
import { SymbolFlag, type ObjectSymbol, type WasmObject } from '../../../runtime/toolchain/objects/object.ts';
import { ByteReader } from '../../../runtime/wasm/reader.ts';
import { concat, encodeName, sized, unsigned, vector } from '../../../runtime/wasm/sections.ts';

export type Subsections = Map<number, Uint8Array>;

/** A standard section by its id, or a custom one by its name. One that is missing reads as an empty vector. */
export function sectionReader({ outline }: WasmObject, key: number | string): ByteReader {
  return new ByteReader(outline.sections.find(({ id, name }) => id === key || name === key)?.content ?? vector([]));
}

export function readSubsections(object: WasmObject): Subsections {
  const reader = sectionReader(object, 'linking');
  const subsections: Subsections = new Map();
  reader.unsigned();
  while (!reader.atEnd) subsections.set(reader.byte(), reader.take(reader.unsigned()));
  return subsections;
}

/** The symbols replace any table among the subsections. */
export function encodeLinking(symbols: ObjectSymbol[], subsections: Subsections): Uint8Array {
  const all = new Map(subsections).set(SYMBOL_TABLE, vector(symbols.map(encodeSymbol)));
  return concat([unsigned(LINKING_VERSION), ...[...all].flatMap(([id, content]) => [unsigned(id), sized(content)])]);
}

function encodeSymbol(symbol: ObjectSymbol): Uint8Array {
  const { kind, flags, name, index, segment, offset, size } = symbol;
  const head = [SYMBOL_KINDS.indexOf(kind), flags].map(unsigned);
  if (kind === 'data') {
    return concat([...head, encodeName(name), ...(isDefined(symbol) ? [segment!, offset!, size!].map(unsigned) : [])]);
  }
  const isNamedHere = kind !== 'section' && (isDefined(symbol) || flags & SymbolFlag.ExplicitName);
  return concat([...head, unsigned(index!), ...(isNamedHere ? [encodeName(name)] : [])]);
}
