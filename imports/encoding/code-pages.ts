import type { Guest } from '../../runtime/host/guest.ts';
import { UTF8, type Codec } from '../../runtime/host/text.ts';

export const CODE_PAGE_UTF8 = 65001;

/** The code pages that have a table in dist/assets/. */
// prettier-ignore
export const LEGACY_CODE_PAGES = [
  437, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 865, 866, 869, 874, 932, 936, 949, 950,
  1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 20127, 20866, 20932, 21866,
  28591, 28592, 28593, 28594, 28595, 28596, 28597, 28598, 28599, 28603, 28605,
];

/** Entries of a decoding table that are no characters. */
export const LEAD_BYTE = 0xfffe;
export const UNASSIGNED = 0xffff;

export interface CodePageCodec extends Codec {
  /** How many of the bytes are whole characters. The rest begin one that later bytes may complete. */
  wholeLength(bytes: Uint8Array): number;
}

/** A code page of one or two bytes a character. A "code" is a byte, or `lead << 8 | trail`. */
export class CodePage implements CodePageCodec {
  /** Code points by code. */
  readonly decoding: Uint16Array;
  /** Codes by code point, with 0 for a character that the code page lacks. */
  readonly encoding = new Uint16Array(0x10000);
  readonly isDoubleByte: boolean;

  /**
   * The file holds 16-bit numbers: a row of 256 code points for single bytes, a row for each lead byte, and then the
   * codes to prefer where a character has several.
   */
  constructor(file: Uint8Array) {
    const numbers = new Uint16Array(Uint8Array.from(file).buffer);
    this.isDoubleByte = numbers.subarray(0, 256).includes(LEAD_BYTE);
    this.decoding = new Uint16Array(this.isDoubleByte ? 0x10000 : 256).fill(UNASSIGNED);
    let at = 0;
    for (let lead = 0; lead < 256; lead++) {
      if (lead === 0 || this.isLeadByte(lead)) this.decoding.set(numbers.subarray(at, (at += 256)), lead << 8);
    }
    for (let code = this.decoding.length - 1; code > 0; code--) this.encoding[this.decoding[code]] = code;
    for (const code of numbers.subarray(at)) this.encoding[this.decoding[code]] = code;
    this.encoding.fill(0, LEAD_BYTE);
  }

  isLeadByte(byte: number): boolean {
    return this.decoding[byte] === LEAD_BYTE;
  }

  wholeLength(bytes: Uint8Array): number {
    let at = 0;
    while (at < bytes.length) at += this.isLeadByte(bytes[at]) ? 2 : 1;
    return at > bytes.length ? bytes.length - 1 : at;
  }

  /** What is no character becomes U+FFFD. A lead byte never swallows a byte that cannot follow it. */
  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
      let unit = this.decoding[bytes[at]];
      if (unit === LEAD_BYTE && at + 1 < bytes.length) {
        unit = this.decoding[(bytes[at] << 8) | bytes[at + 1]];
        if (unit !== UNASSIGNED || bytes[at + 1] >= 0x80) at++;
      }
      units[length++] = unit < LEAD_BYTE ? unit : 0xfffd;
    }
    return new TextDecoder('utf-16le').decode(units.subarray(0, length));
  }

  /** A character that the code page lacks becomes "?". */
  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length * 2);
    let length = 0;
    for (const character of text) {
      const code = character === '\0' ? 0 : this.encoding[character.charCodeAt(0)] || 0x3f;
      if (code > 0xff) bytes[length++] = code >> 8;
      bytes[length++] = code;
    }
    return bytes.slice(0, length);
  }
}

const UTF8_CODE_PAGE: CodePageCodec = {
  ...UTF8,
  wholeLength(bytes) {
    let start = bytes.length - 1;
    while (start > 0 && start > bytes.length - 3 && bytes[start] >> 6 === 2) start--;
    const length = Math.clz32(~bytes[start] << 24);
    return length > 1 && length < 5 && start + length > bytes.length ? start : bytes.length;
  },
};

/** Tables never change, so runs share them. */
const loaded = new Map<number, CodePage>();

export function isCodePage(number: number): boolean {
  return number === CODE_PAGE_UTF8 || LEGACY_CODE_PAGES.includes(number);
}

/** Undefined for UTF-8, and for a number that is no code page. */
export function legacyCodePage(guest: Guest, number: number): CodePage | undefined {
  if (!loaded.has(number) && LEGACY_CODE_PAGES.includes(number)) {
    loaded.set(number, new CodePage(guest.platform.readAsset(`code-page-${number}.bin`)));
  }
  return loaded.get(number);
}

/** A number that fails `isCodePage` gives UTF-8. */
export function codePageCodec(guest: Guest, number: number): CodePageCodec {
  return legacyCodePage(guest, number) ?? UTF8_CODE_PAGE;
}
