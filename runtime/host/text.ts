import { trap } from './ending.ts';
import type { Guest } from './guest.ts';
import type { Pointer } from './imports.ts';

export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();
export const UTF8: Codec = { decode: (bytes) => utf8Decoder.decode(bytes), encode: (text) => utf8Encoder.encode(text) };

/** More than any name, path or message: a longer one would only use up the host's memory. */
const LONGEST_HOST_STRING = 1 << 26;

type Units = Uint8Array<ArrayBuffer> | Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;

/** Strings of one character type, so that a function and its wide twin share their code. Sizes count units. */
export class GuestText {
  constructor(
    private readonly guest: Guest,
    /** Bytes in a unit. */
    readonly unit: 1 | 2 | 4,
  ) {}

  unitAt(text: Pointer, index: number): number {
    const { memory } = this.guest;
    const at = text + index * this.unit;
    return this.unit === 1 ? memory.u8(at) : this.unit === 2 ? memory.u16(at) : memory.u32(at);
  }

  setUnit(text: Pointer, index: number, value: number): void {
    const { memory } = this.guest;
    const at = text + index * this.unit;
    if (this.unit === 1) memory.set8(at, value);
    else if (this.unit === 2) memory.set16(at, value);
    else memory.set32(at, value);
  }

  length(text: Pointer, most = Infinity): number {
    if (this.unit === 1 && most > 0) {
      const found = this.guest.memory.from(text).subarray(0, most).indexOf(0);
      if (found >= 0) return found;
    }
    let length = 0;
    while (length < most && this.unitAt(text, length) !== 0) length++;
    return length;
  }

  read(text: Pointer, most = Infinity): string {
    return this.decode(this.guest.memory.bytes(text, this.length(text, most) * this.unit));
  }

  decode(bytes: Uint8Array): string {
    if (bytes.length > LONGEST_HOST_STRING) throw trap('a string has no end');
    if (this.unit === 1) return this.guest.codec.decode(bytes);
    const { buffer } = bytes.slice();
    const units = this.unit === 2 ? new Uint16Array(buffer) : new Uint32Array(buffer);
    return Array.from(units, (unit) => String.fromCodePoint(unit > 0x10ffff ? 0xfffd : unit)).join('');
  }

  /** Without a terminator. */
  encode(text: string): Units {
    if (this.unit === 1) return this.guest.codec.encode(text) as Units;
    if (this.unit === 2) return Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
    return Uint32Array.from(text, (character) => character.codePointAt(0)!);
  }

  /** Writes the text and a terminator if both fit, else nothing. */
  write(to: Pointer, text: string, capacity = Infinity): boolean {
    const units = this.encode(text);
    if (units.length >= capacity) return false;
    this.guest.memory.write(to, new Uint8Array(units.buffer, units.byteOffset, units.byteLength));
    this.setUnit(to, units.length, 0);
    return true;
  }

  /** A copy that the program frees, or NULL when memory has run out. */
  duplicate(text: string): Pointer {
    const copy = this.guest.core.malloc((this.encode(text).length + 1) * this.unit);
    if (copy) this.write(copy, text);
    return copy;
  }

  private readonly constants = new Map<string, Pointer>();

  /** A copy that lasts for the run and belongs to the library. */
  constant(text: string): Pointer {
    let copy = this.constants.get(text);
    if (copy === undefined) {
      copy = this.guest.allocate((this.encode(text).length + 1) * this.unit);
      this.write(copy, text);
      this.constants.set(text, copy);
    }
    return copy;
  }
}
