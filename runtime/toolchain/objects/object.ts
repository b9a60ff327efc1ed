// Relocatable objects, as LLVM's "tool conventions" for WebAssembly lay them out.
import { encodeImport, readModule, type Import, type ModuleOutline, type Signature } from '../../wasm/module.ts';
import { ByteReader, MalformedModule } from '../../wasm/reader.ts';
import { concat, customSection, SectionId, sized, vector, type Section } from '../../wasm/sections.ts';

export const SYMBOL_TABLE = 8;
export const LINKING_VERSION = 2;
export const FUNCTION_INDEX_RELOCATION = 0;
export const SymbolFlag = { Weak: 1, Local: 2, Hidden: 4, Undefined: 0x10, ExplicitName: 0x40 } as const;

export const SEGMENT_INFO = 5;
export const SYMBOL_KINDS = ['function', 'data', 'global', 'section', 'tag', 'table'] as const;
const RELOCATIONS_WITH_ADDEND = new Set([3, 4, 5, 8, 9, 11, 14, 15, 16, 17, 21, 22, 23, 25]);
const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export interface ObjectSymbol {
  kind: (typeof SYMBOL_KINDS)[number];
  name: string;
  flags: number;
  /** Where the flags lie in the object. */
  flagsOffset: number;
  /** Of anything but data. */
  index?: number;
  signature?: Signature;
  /** Of defined data. */
  segment?: number;
  offset?: number;
  size?: number;
}

export const isDefined = ({ flags }: ObjectSymbol): boolean => !(flags & SymbolFlag.Undefined);
export const isShared = ({ flags }: ObjectSymbol): boolean => !(flags & SymbolFlag.Local);
export const isWeak = ({ flags }: ObjectSymbol): boolean => Boolean(flags & SymbolFlag.Weak);

export class WasmObject {
  readonly outline: ModuleOutline;
  readonly symbols: ObjectSymbol[] = [];
  private segmentNames: string[] = [];

  constructor(readonly bytes: Uint8Array) {
    this.outline = readModule(bytes);
    const linking = this.section('linking');
    if (!linking) throw new MalformedModule('it is already linked');
    const reader = new ByteReader(bytes.subarray(0, linking.offset + linking.content.length), linking.offset);
    reader.unsigned();
    while (!reader.atEnd) {
      const type = reader.byte();
      const end = reader.unsigned() + reader.offset;
      if (type === SYMBOL_TABLE) this.symbols = reader.vector(() => this.readSymbol(reader));
      if (type === SEGMENT_INFO) this.segmentNames = reader.vector(() => readSegmentName(reader));
      reader.offset = end;
    }
  }

  /** What other objects can link to. */
  get definitions(): ObjectSymbol[] {
    return this.symbols.filter((symbol) => isDefined(symbol) && isShared(symbol));
  }

  /** The functions of other objects that this one calls. Taking an address is no call, and commits to no type. */
  get calls(): ObjectSymbol[] {
    const relocations = this.section('reloc.CODE');
    if (!relocations) return [];
    const reader = new ByteReader(relocations.content);
    const called = new Set<ObjectSymbol>();
    reader.unsigned();
    reader.vector(() => {
      const [type, , index] = [reader.byte(), reader.unsigned(), reader.unsigned()];
      if (RELOCATIONS_WITH_ADDEND.has(type)) reader.signed();
      if (type === FUNCTION_INDEX_RELOCATION && this.symbols[index]) called.add(this.symbols[index]);
    });
    return [...called].filter((symbol) => !isDefined(symbol) && !(symbol.flags & SymbolFlag.ExplicitName));
  }

  isZeroed({ segment }: ObjectSymbol): boolean {
    return segment !== undefined && Boolean(this.segmentNames[segment]?.startsWith('.bss'));
  }

  /** A copy in which these definitions give way to those of other objects. */
  weakened(names: ReadonlySet<string>): Uint8Array {
    const copy = Uint8Array.from(this.bytes);
    for (const { name, flagsOffset } of this.definitions) if (names.has(name)) copy[flagsOffset] |= SymbolFlag.Weak;
    return copy;
  }

  /** A copy that asks for other functions. An undefined symbol takes its name from its import. */
  redirected(names: ReadonlyMap<string, string>): Uint8Array {
    const rename = (entry: Import): Import => ({ ...entry, name: names.get(entry.name) ?? entry.name });
    const content = vector(this.outline.imports.map((entry) => encodeImport(rename(entry))));
    return assemble(this.outline.sections.map((old) => (old.id === SectionId.Import ? { ...old, content } : old)));
  }

  private section(name: string): Section | undefined {
    return this.outline.sections.find((section) => section.name === name);
  }

  private readSymbol(reader: ByteReader): ObjectSymbol {
    const kind = SYMBOL_KINDS[reader.byte()];
    if (!kind) throw new MalformedModule('it has an unknown kind of symbol');
    const symbol: ObjectSymbol = { kind, name: '', flagsOffset: reader.offset, flags: reader.unsigned() };
    if (kind === 'data') {
      symbol.name = reader.name();
      if (isDefined(symbol))
        [symbol.segment, symbol.offset, symbol.size] = [reader.unsigned(), reader.unsigned(), reader.unsigned()];
      return symbol;
    }
    const index = (symbol.index = reader.unsigned());
    if (kind === 'section') return symbol;
    const isNamedHere = isDefined(symbol) || symbol.flags & SymbolFlag.ExplicitName;
    symbol.name = isNamedHere
      ? reader.name()
      : this.outline.imports.filter((entry) => entry.kind === kind)[index]?.name;
    if (kind === 'function') symbol.signature = this.outline.types[this.outline.functionTypes[index]];
    return symbol;
  }
}

function readSegmentName(reader: ByteReader): string {
  const [name] = [reader.name(), reader.unsigned(), reader.unsigned()];
  return name;
}

/** Keeps the order of the sections, since relocations refer to them by number. */
export function assemble(sections: Pick<Section, 'id' | 'name' | 'content'>[]): Uint8Array {
  const encoded = sections.map(({ id, name, content }) =>
    id === SectionId.Custom ? customSection(name, content) : concat([Uint8Array.of(id), sized(content)]),
  );
  return concat([HEADER, ...encoded]);
}
