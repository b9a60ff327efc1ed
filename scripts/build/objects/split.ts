import type { Member } from '../../../runtime/toolchain/objects/archive.ts';
import { assemble, isDefined, isShared, SEGMENT_INFO, SymbolFlag } from '../../../runtime/toolchain/objects/object.ts';
import { WasmObject, type ObjectSymbol } from '../../../runtime/toolchain/objects/object.ts';
import { encodeImport, type Import } from '../../../runtime/wasm/module.ts';
import { ByteReader } from '../../../runtime/wasm/reader.ts';
import { concat, SectionId, sized, unsigned, vector } from '../../../runtime/wasm/sections.ts';
import { encodeLinking, readSubsections, sectionReader } from './linking.ts';

/** The relocations that simple functions have: a function, an address in two spellings, and a global. */
const RELOCATION_HAS_ADDEND: Partial<Record<number, boolean>> = { 0: false, 3: true, 4: true, 7: false };
/** An active segment at `i32.const 0`. The linker places it. */
const SEGMENT_HEAD = Uint8Array.of(0, 0x41, 0, 0x0b);

interface Relocation {
  type: number;
  offset: number;
  symbol: ObjectSymbol;
  addend: Uint8Array;
}

interface Segment {
  name: string;
  info: Uint8Array;
  bytes: Uint8Array;
}

/** What is read once of the object that is split. */
interface Source {
  object: WasmObject;
  /** By function index. */
  bodies: Map<number, { code: Uint8Array; start: number }>;
  segments: Segment[];
  relocations: Relocation[];
}

/**
 * Makes an object of each function. A linker takes a member of an archive whole, so `sqrt` would otherwise bring a
 * `y1` that clashes with the program's own, and compiling a file for each would take minutes.
 * The functions may share constants, which are copied, but no static function and no variable.
 */
export function splitObject(bytes: Uint8Array): Member[] {
  const object = new WasmObject(bytes);
  const source = {
    object,
    bodies: readBodies(object),
    segments: readSegments(object),
    relocations: readRelocations(object),
  };
  return object.definitions.map((symbol) => ({ name: `${symbol.name}.o`, content: extract(source, symbol) }));
}

function readBodies(object: WasmObject): Source['bodies'] {
  const reader = sectionReader(object, SectionId.Code);
  let index = object.outline.imports.filter(({ kind }) => kind === 'function').length;
  return new Map(
    reader.vector(() => {
      const code = reader.take(reader.unsigned());
      return [index++, { code, start: reader.offset - code.length }];
    }),
  );
}

function readSegments(object: WasmObject): Segment[] {
  const infos = new ByteReader(readSubsections(object).get(SEGMENT_INFO) ?? vector([]));
  const data = sectionReader(object, SectionId.Data);
  data.unsigned();
  return infos.vector(() => {
    const start = infos.offset;
    const [name] = [infos.name(), infos.unsigned(), infos.unsigned()];
    const [, , , bytes] = [data.take(2), data.signed(), data.byte(), data.take(data.unsigned())];
    return { name, info: infos.bytes.subarray(start, infos.offset), bytes };
  });
}

function readRelocations(object: WasmObject): Relocation[] {
  const reader = sectionReader(object, 'reloc.CODE');
  reader.unsigned();
  return reader.vector(() => {
    const [type, offset, index] = [reader.byte(), reader.unsigned(), reader.unsigned()];
    if (!(type in RELOCATION_HAS_ADDEND)) throw new Error(`An object with relocation ${type} cannot be split.`);
    const start = reader.offset;
    if (RELOCATION_HAS_ADDEND[type]) reader.signed();
    return { type, offset, symbol: object.symbols[index], addend: reader.bytes.subarray(start, reader.offset) };
  });
}

/** What one function takes along from its source. */
class Needs {
  readonly imports: Import[];
  readonly segments: Segment[] = [];

  constructor(private readonly source: Source) {
    this.imports = source.object.outline.imports.filter(({ kind }) => kind === 'memory');
  }

  countOf(kind: string): number {
    return this.imports.filter((entry) => entry.kind === kind).length;
  }

  /** Gives the symbol as the new object has it. */
  add(symbol: ObjectSymbol): ObjectSymbol {
    const { kind, name } = symbol;
    const { imports, functionTypes } = this.source.object.outline;
    if (kind === 'data') return isDefined(symbol) ? this.addConstant(symbol) : symbol;
    if (!isShared(symbol)) throw new Error(`The static function ${name} cannot be split off. Make it a macro.`);
    const index = this.countOf(kind);
    this.imports.push(
      kind === 'function'
        ? { module: 'env', name, kind, type: functionTypes[symbol.index!] }
        : imports.find((entry) => entry.name === name)!,
    );
    return { ...symbol, flags: SymbolFlag.Undefined, index };
  }

  private addConstant(symbol: ObjectSymbol): ObjectSymbol {
    const segment = this.source.segments[symbol.segment!];
    if (!segment.name.startsWith('.rodata')) throw new Error(`The variable ${symbol.name} cannot be split off.`);
    return { ...symbol, flags: SymbolFlag.Local, segment: this.segments.push(segment) - 1 };
  }
}

function extract(source: Source, own: ObjectSymbol): Uint8Array {
  const { object } = source;
  const { code, start } = source.bodies.get(own.index!)!;
  const relocations = source.relocations.filter(({ offset }) => offset >= start && offset < start + code.length);
  const used = [...new Set([own, ...relocations.map(({ symbol }) => symbol)])];
  const needs = new Needs(source);
  const others = used.slice(1).map((symbol) => needs.add(symbol));
  const symbols = [{ ...own, index: needs.countOf('function') }, ...others];

  const codeSection = vector([sized(code)]);
  const shift = codeSection.length - code.length - start;
  const moved = relocations.map(({ type, offset, symbol, addend }) =>
    concat([...[type, offset + shift, used.indexOf(symbol)].map(unsigned), addend]),
  );
  const standard = [
    { id: SectionId.Type, content: sectionReader(object, SectionId.Type).bytes },
    { id: SectionId.Import, content: vector(needs.imports.map(encodeImport)) },
    { id: SectionId.Function, content: vector([unsigned(object.outline.functionTypes[own.index!])]) },
    { id: SectionId.Code, content: codeSection },
    { id: SectionId.Data, content: vector(needs.segments.map(({ bytes }) => concat([SEGMENT_HEAD, sized(bytes)]))) },
  ];
  const codeIndex = standard.findIndex(({ id }) => id === SectionId.Code);
  const linking = encodeLinking(symbols, new Map([[SEGMENT_INFO, vector(needs.segments.map(({ info }) => info))]]));
  return assemble([
    ...standard.map((section) => ({ ...section, name: '' })),
    { id: SectionId.Custom, name: 'linking', content: linking },
    { id: SectionId.Custom, name: 'reloc.CODE', content: concat([unsigned(codeIndex), vector(moved)]) },
  ]);
}
