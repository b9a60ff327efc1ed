import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { traitsOfCode } from '../ctype/code-traits.ts';
import { CODE_PAGE_UTF8, legacyCodePage, type CodePage } from '../encoding/code-pages.ts';
import { numbersOf } from './conventions.ts';
import { CODE_PAGE_C, type Locale } from './locales.ts';

/** Of the class `Locale` in runtime/core/locale/locale.ts. */
export const LOCALE_SIZE = 32;

/** Writes the part of a locale that the core reads. */
export class CoreLayout {
  private readonly tables = new Map<CodePage, Pointer[]>();

  constructor(private readonly guest: Guest) {}

  write(at: Pointer, locale: Locale): void {
    const { guest } = this;
    const { codePage } = locale.LC_CTYPE;
    const page = legacyCodePage(guest, codePage);
    const { decimalPoint, thousandsSeparator, grouping } = numbersOf(locale);
    const separator = thousandsSeparator.charCodeAt(0) || 0;
    // LC_CTYPE may lack a character that LC_NUMERIC has.
    const canEncode = separator < 0x80 || (page ? page.encoding[separator] !== 0 : codePage !== CODE_PAGE_C);
    const longestUtf8 = guest.isUcrt ? 4 : 6;
    const fields = [
      decimalPoint.charCodeAt(0),
      canEncode ? separator : 0x20,
      grouping.reduce((packed, size, index) => packed | (size << (8 * index)), 0),
      codePage,
      codePage === CODE_PAGE_UTF8 ? longestUtf8 : page?.isDoubleByte ? 2 : 1,
      ...(page ? this.tablesOf(page) : [NULL, NULL, NULL]),
    ];
    fields.forEach((value, index) => guest.memory.set32(at + 4 * index, value));
  }

  private tablesOf(page: CodePage): Pointer[] {
    if (!this.tables.has(page)) {
      const bytes = Uint32Array.from({ length: 256 }, (_, byte) => {
        const { classes, lower, upper } = traitsOfCode(page, byte, this.guest.isUcrt);
        return classes | (lower << 16) | (upper << 24);
      });
      this.tables.set(
        page,
        [bytes, page.decoding, page.encoding].map((table) => this.copy(table)),
      );
    }
    return this.tables.get(page)!;
  }

  private copy(table: Uint16Array | Uint32Array): Pointer {
    const copy = this.guest.allocate(table.byteLength);
    this.guest.memory.write(copy, new Uint8Array(table.buffer));
    return copy;
  }
}
