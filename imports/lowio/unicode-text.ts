import { CONTROL_Z, CR, LF, type Progress, type Spelling } from './translation.ts';

const REPLACEMENT = 0xfffd;
const BYTE_ORDER_MARK = 0xfeff;
/** A character whose bytes have not all arrived. */
const INCOMPLETE = -1;

const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit < 0xdc00;
const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit < 0xe000;

/** UTF-16 for the caller, and UTF-8 or UTF-16LE with CRLF in the file. The console speaks UTF-8 in both modes. */
export class UnicodeText implements Spelling {
  readonly unit = 2;
  private isUtf8: boolean;
  /** Input that was saved to a file may start with a byte-order mark, which also tells its encoding. */
  private mayStartWithMark: boolean;
  /** Bytes of the character that `characterAt` gave last. */
  private width = 0;
  /** The first half of a pair whose second comes with the next write. */
  private heldSurrogate = 0;
  private output = new Uint8Array();

  constructor(
    readonly mode: 'utf8' | 'utf16',
    private readonly writesCrlf: boolean,
    isConsole: boolean,
  ) {
    this.isUtf8 = isConsole || mode === 'utf8';
    this.mayStartWithMark = isConsole;
  }

  decode(raw: Uint8Array, into: Uint8Array, isLast: boolean): Progress {
    if (this.mayStartWithMark && raw[0] === 0xff) this.isUtf8 = raw.length > 1 && raw[1] !== 0xfe;
    let used = 0;
    let made = 0;
    const put = (unit: number): void => {
      into[made++] = unit;
      into[made++] = unit >> 8;
    };
    while (used < raw.length && made < into.length) {
      let character = this.characterAt(raw, used, isLast);
      let { width } = this;
      if (character === INCOMPLETE) break;
      if (character === CONTROL_Z) return { used, made, stop: 'control-z' };
      if (character === CR) {
        const next = this.characterAt(raw, used + width, isLast);
        if (next === INCOMPLETE && !isLast) break;
        if (next === LF) [character, width] = [LF, 2 * width];
      }
      if (character > 0xffff) {
        if (made + 4 > into.length) return { used, made, stop: 'pair' };
        put(0xd7c0 + (character >> 10));
        put(0xdc00 + (character & 0x3ff));
      } else if (character !== BYTE_ORDER_MARK || !this.mayStartWithMark) put(character);
      this.mayStartWithMark = false;
      used += width;
    }
    return { used, made };
  }

  encode(bytes: Uint8Array): Uint8Array {
    if (this.output.length < 2 * bytes.length + 4) this.output = new Uint8Array(2 * bytes.length + 4);
    let made = 0;
    for (let at = 0; at < bytes.length; at += 2) {
      const unit = bytes[at] | (bytes[at + 1] << 8);
      const held = this.heldSurrogate;
      this.heldSurrogate = this.isUtf8 && isHighSurrogate(unit) ? unit : 0;
      if (held && isLowSurrogate(unit)) {
        made = this.put(((held - 0xd7c0) << 10) | (unit & 0x3ff), made);
        continue;
      }
      if (held) made = this.put(REPLACEMENT, made);
      if (unit === LF && this.writesCrlf) made = this.put(CR, made);
      if (!this.heldSurrogate) made = this.put(this.isUtf8 && isLowSurrogate(unit) ? REPLACEMENT : unit, made);
    }
    return this.output.subarray(0, made);
  }

  /** Gives the place after it. */
  private put(character: number, at: number): number {
    const { output } = this;
    if (!this.isUtf8) {
      output[at++] = character;
      output[at++] = character >> 8;
    } else if (character < 0x80) output[at++] = character;
    else {
      let following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
      output[at++] = (0xff80 >> following) | (character >> (6 * following));
      while (following-- > 0) output[at++] = 0x80 | ((character >> (6 * following)) & 0x3f);
    }
    return at;
  }

  /** In UTF-16 it gives single units. A bad sequence of UTF-8 is U+FFFD, as on Windows. */
  private characterAt(raw: Uint8Array, at: number, isLast: boolean): number {
    this.width = this.isUtf8 ? 1 : 2;
    if (at + this.width > raw.length) return INCOMPLETE;
    const first = raw[at];
    if (!this.isUtf8) return first | (raw[at + 1] << 8);
    if (first < 0x80) return first;
    if (first < 0xc2 || first > 0xf4) return REPLACEMENT;
    const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    let character = first & (0x7f >> length);
    for (; this.width < length; this.width++) {
      if (at + this.width === raw.length) return isLast ? REPLACEMENT : INCOMPLETE;
      const byte = raw[at + this.width];
      if ((byte & 0xc0) !== 0x80) return REPLACEMENT;
      character = (character << 6) | (byte & 0x3f);
    }
    const isOverlong = character < (length === 4 ? 0x10000 : length === 3 ? 0x800 : 0);
    const isSurrogate = isHighSurrogate(character) || isLowSurrogate(character);
    return isOverlong || isSurrogate || character > 0x10ffff ? REPLACEMENT : character;
  }
}
