import { ByteReader, MalformedModule } from './reader.ts';
import { concat, encodeName, readSections, SectionId, unsigned, type Section } from './sections.ts';

export const PAGE_SIZE = 65536;

const KINDS = ['function', 'table', 'memory', 'global', 'tag'] as const;
const VALUE_TYPES: Record<number, string> = { 0x7f: 'i32', 0x7e: 'i64', 0x7d: 'f32', 0x7c: 'f64', 0x7b: 'v128' };
const FUNCTION_TYPE = 0x60;
const FUNCREF = 0x70;

export type Kind = (typeof KINDS)[number];

export interface Signature {
  parameters: string[];
  results: string[];
}

export interface Bounds {
  minimum: number;
  maximum?: number;
}

export type Import = { module: string; name: string } & (
  | { kind: 'function'; type: number }
  | { kind: 'table' | 'memory'; limits: Bounds }
  | { kind: 'global' | 'tag'; description: Uint8Array }
);

export interface Export {
  name: string;
  kind: Kind;
  index: number;
}

/** What a module asks for and offers. */
export interface ModuleOutline {
  sections: Section[];
  types: Signature[];
  imports: Import[];
  exports: Export[];
  /** The type index of every function, the imported ones first. */
  functionTypes: number[];
  exportedFunctions: Map<string, Signature>;
  /** Imported or its own. */
  memory?: Bounds;
  table?: Bounds;
}

export function readModule(wasm: Uint8Array): ModuleOutline {
  const sections = readSections(wasm);
  const list = <T>(id: number, readItem: (reader: ByteReader) => T): T[] => {
    const section = sections.find((candidate) => candidate.id === id);
    const reader = section && new ByteReader(section.content);
    return reader?.vector(() => readItem(reader)) ?? [];
  };
  const types = list(SectionId.Type, readSignature);
  const imports = list(SectionId.Import, readImport);
  const exports = list(SectionId.Export, (from) => ({
    name: from.name(),
    kind: readKind(from),
    index: from.unsigned(),
  }));
  const functionTypes = [
    ...imports.flatMap((entry) => (entry.kind === 'function' ? [entry.type] : [])),
    ...list(SectionId.Function, (from) => from.unsigned()),
  ];
  const functions = exports.filter(({ kind }) => kind === 'function');
  const imported = (kind: Kind): Bounds | undefined =>
    imports.flatMap((entry) => (entry.kind === kind && 'limits' in entry ? [entry.limits] : []))[0];
  return {
    sections,
    types,
    imports,
    exports,
    functionTypes,
    exportedFunctions: new Map(functions.map(({ name, index }) => [name, types[functionTypes[index]]])),
    memory: imported('memory') ?? list(SectionId.Memory, readBounds)[0],
    table: imported('table') ?? list(SectionId.Table, readTable)[0],
  };
}

export function describeSignature({ parameters, results }: Signature): string {
  return `(${parameters.join(', ')}) -> ${results.join(', ') || 'void'}`;
}

function readSignature(from: ByteReader): Signature {
  if (from.byte() !== FUNCTION_TYPE) throw new MalformedModule('it has a type that is not a function type');
  const readType = (): string => VALUE_TYPES[from.byte()] ?? 'ref';
  return { parameters: from.vector(readType), results: from.vector(readType) };
}

function readKind(from: ByteReader): Kind {
  const kind = KINDS[from.byte()];
  if (!kind) throw new MalformedModule('it imports or exports an unknown kind of thing');
  return kind;
}

function readImport(from: ByteReader): Import {
  const place = { module: from.name(), name: from.name() };
  const kind = readKind(from);
  if (kind === 'function') return { ...place, kind, type: from.unsigned() };
  if (kind === 'table') return { ...place, kind, limits: readTable(from) };
  if (kind === 'memory') return { ...place, kind, limits: readBounds(from) };
  const start = from.offset;
  from.byte();
  from.unsigned();
  return { ...place, kind, description: from.bytes.subarray(start, from.offset) };
}

function readTable(from: ByteReader): Bounds {
  from.byte();
  return readBounds(from);
}

function readBounds(from: ByteReader): Bounds {
  const flags = from.byte();
  if (flags > 1) throw new MalformedModule('its memory is shared or has 64-bit addresses');
  return flags ? { minimum: from.unsigned(), maximum: from.unsigned() } : { minimum: from.unsigned() };
}

/** A table or memory is encoded without its maximum. */
export function encodeImport(entry: Import): Uint8Array {
  const parts = [encodeName(entry.module), encodeName(entry.name), Uint8Array.of(KINDS.indexOf(entry.kind))];
  if (entry.kind === 'table') parts.push(Uint8Array.of(FUNCREF));
  if ('type' in entry) parts.push(unsigned(entry.type));
  else if ('limits' in entry) parts.push(Uint8Array.of(0), unsigned(entry.limits.minimum));
  else parts.push(entry.description);
  return concat(parts);
}

export function encodeExport({ name, kind, index }: Export): Uint8Array {
  return concat([encodeName(name), Uint8Array.of(KINDS.indexOf(kind)), unsigned(index)]);
}
