import { ByteReader, MalformedModule } from './reader.ts';

export const SectionId = {
  Custom: 0,
  Type: 1,
  Import: 2,
  Function: 3,
  Table: 4,
  Memory: 5,
  Tag: 13,
  Global: 6,
  Export: 7,
  Start: 8,
  Element: 9,
  DataCount: 12,
  Code: 10,
  Data: 11,
} as const;

export interface Section {
  id: number;
  /** Empty unless the section is a custom one. */
  name: string;
  content: Uint8Array;
  /** Where the content starts in the module. */
  offset: number;
}

const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export function isWasm(bytes: Uint8Array): boolean {
  return HEADER.every((byte, index) => bytes[index] === byte);
}

export function readSections(wasm: Uint8Array): Section[] {
  if (!isWasm(wasm)) throw new MalformedModule('it does not start as one');
  const reader = new ByteReader(wasm, HEADER.length);
  const sections: Section[] = [];
  while (!reader.atEnd) {
    const id = reader.byte();
    const body = new ByteReader(reader.take(reader.unsigned()));
    const name = id === SectionId.Custom ? body.name() : '';
    const content = body.rest();
    sections.push({ id, name, content, offset: reader.offset - content.length });
  }
  return sections;
}

/** Gets the old content, if the module has that section, and gives the new content, or none to drop it. */
type SectionEdit = (content?: Uint8Array) => Uint8Array | undefined;

/** A copy of the module with some standard sections changed. Custom sections move to the end. */
export function rewriteSections(wasm: Uint8Array, edits: Record<number, SectionEdit>): Uint8Array<ArrayBuffer> {
  const sections = readSections(wasm);
  const parts: Uint8Array[] = [HEADER];
  for (const id of Object.values(SectionId).slice(1)) {
    const old = sections.find((section) => section.id === id)?.content;
    const content = id in edits ? edits[id](old) : old;
    if (content) parts.push(Uint8Array.of(id), unsigned(content.length), content);
  }
  for (const { id, name, content } of sections) if (id === SectionId.Custom) parts.push(customSection(name, content));
  return concat(parts);
}

export function customSection(name: string, content: Uint8Array): Uint8Array {
  return concat([Uint8Array.of(SectionId.Custom), sized(concat([encodeName(name), content]))]);
}

export function unsigned(value: number): Uint8Array {
  const bytes: number[] = [];
  for (; value >= 128; value >>>= 7) bytes.push((value & 127) | 128);
  return Uint8Array.of(...bytes, value);
}

export function sized(content: Uint8Array): Uint8Array {
  return concat([unsigned(content.length), content]);
}

export function encodeName(name: string): Uint8Array {
  return sized(new TextEncoder().encode(name));
}

export function vector(items: Uint8Array[]): Uint8Array {
  return concat([unsigned(items.length), ...items]);
}

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
