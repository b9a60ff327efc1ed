import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { classesOf } from '../ctype/classes.ts';
import { traitsOfCode, type CodeTraits } from '../ctype/code-traits.ts';
import { legacyCodePage, type CodePage } from '../encoding/code-pages.ts';
import { Locales } from '../locale/locales.ts';

export const SHIFT_JIS = 932;

const TRAIL_BYTES: Record<number, (byte: number) => boolean> = {
  [SHIFT_JIS]: (byte) => byte >= 0x40 && byte <= 0xfc && byte !== 0x7f,
  936: (byte) => byte >= 0x40 && byte <= 0xfe,
  949: (byte) => byte >= 0x41 && byte <= 0xfe,
  950: (byte) => (byte >= 0x40 && byte <= 0x7e) || (byte >= 0xa1 && byte <= 0xfe),
  20932: (byte) => byte >= 0xa1 && byte <= 0xfe,
};

/** How much of a string a function looks at. */
export interface Extent {
  bytes: number;
  characters: number;
}

export const WHOLE: Extent = { bytes: Infinity, characters: Infinity };

export function inBytes(count: number): Extent {
  return { ...WHOLE, bytes: count >>> 0 };
}

export function inCharacters(count: number): Extent {
  return { ...WHOLE, characters: count >>> 0 };
}

export function widthOf(code: number): number {
  return code > 0xff ? 2 : 1;
}

/**
 * A code page as the `_mbs` functions see it: a character is a byte, or a lead byte and the next, as one "code".
 * To them UTF-8 is single bytes, as on Windows.
 */
export class Charset {
  readonly page?: CodePage;
  private readonly traits = new Map<number, CodeTraits>();

  constructor(
    readonly guest: Guest,
    readonly codePage: number,
  ) {
    this.page = legacyCodePage(guest, codePage);
  }

  isLead(byte: number): boolean {
    return this.page?.isLeadByte(byte & 0xff) ?? false;
  }

  isTrail(byte: number): boolean {
    return TRAIL_BYTES[this.codePage]?.(byte & 0xff) ?? false;
  }

  traitsOf(code: number): CodeTraits {
    if (!this.page || code >>> 0 > 0xffff) {
      const isLetter = code < 0x80 && /[a-z]/i.test(String.fromCharCode(code));
      const classes = code < 0x80 ? classesOf(code, true) : 0;
      return { classes, lower: isLetter ? code | 0x20 : code, upper: isLetter ? code & ~0x20 : code };
    }
    if (!this.traits.has(code)) this.traits.set(code, traitsOfCode(this.page, code, true));
    return this.traits.get(code)!;
  }

  /** 0 at the terminator, and at a lead byte just before it. */
  codeAt(at: Pointer): number {
    const first = this.guest.memory.u8(at);
    if (!this.isLead(first)) return first;
    const trail = this.guest.memory.u8(at + 1);
    return trail && (first << 8) | trail;
  }

  /** Gives the address after it. */
  put(at: Pointer, code: number): Pointer {
    if (code > 0xff) this.guest.memory.set8(at++, code >> 8);
    this.guest.memory.set8(at, code);
    return at + 1;
  }

  /** The whole characters that lie within a limit. */
  measure(text: Pointer, most = WHOLE): Extent {
    let [bytes, characters] = [0, 0];
    while (bytes < most.bytes && characters < most.characters) {
      const code = this.codeAt(text + bytes);
      if (code === 0 || bytes + widthOf(code) > most.bytes) break;
      bytes += widthOf(code);
      characters++;
    }
    return { bytes, characters };
  }

  /** The first character that passes the test, or else the end of the string. */
  find(text: Pointer, test: (code: number, at: Pointer) => boolean): Pointer {
    let at = text;
    for (let code = this.codeAt(at); code !== 0 && !test(code, at); code = this.codeAt(at)) at += widthOf(code);
    return at;
  }

  /** Gives the end of the string. */
  forEach(text: Pointer, visit: (code: number, at: Pointer) => void): Pointer {
    return this.find(text, (code, at) => {
      visit(code, at);
      return false;
    });
  }

  /** Whether a byte is the second of a character. Only the run of possible lead bytes before it can tell. */
  isInsideCharacter(text: Pointer, at: Pointer): boolean {
    let start = at;
    while (start > text && this.isLead(this.guest.memory.u8(start - 1))) start--;
    return (at - start) % 2 === 1;
  }
}

/** The multibyte code page, which `_setmbcp` sets apart from the locale. */
export class Charsets {
  codePage: number;
  private readonly known = new Map<number, Charset>();

  constructor(private readonly guest: Guest) {
    this.codePage = guest.record.codePage ?? 0;
  }

  /** For the locale that an `_l` function was given, or the multibyte code page for NULL. */
  of(locale: Pointer): Charset {
    const codePage = locale === NULL ? this.codePage : this.guest.use(Locales).of(locale).LC_CTYPE.codePage;
    if (!this.known.has(codePage)) this.known.set(codePage, new Charset(this.guest, codePage));
    return this.known.get(codePage)!;
  }
}
