import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { unitsOf, wideCharacterAt } from '../encoding/surrogates.ts';
import { CODE_PAGE_C, Locales } from '../locale/locales.ts';

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]/u;
/** Marks, format characters other than the few that show, and the vowels and finals that join a Hangul syllable. */
const ZERO_WIDTH =
  /(?![\xad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}])[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const EAST_ASIAN =
  /[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3040-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/;
const WIDE_BEYOND = /[\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]|(?!\p{RI})\p{Emoji_Presentation}/u;

/** The columns that a character takes on a terminal, or -1. */
export function widthOf(codePoint: number): number {
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  if (codePoint === 0) return 0;
  if (codePoint < 0 || codePoint > 0x10ffff) return -1;
  const character = String.fromCodePoint(codePoint);
  if (UNPRINTABLE.test(character)) return -1;
  if (ZERO_WIDTH.test(character)) return 0;
  return EAST_ASIAN.test(character) || WIDE_BEYOND.test(character) ? 2 : 1;
}

export default function wcwidthImports(guest: Guest): Imports {
  const locales = guest.use(Locales);
  const wcwidth = (wide: Int): Int =>
    wide >= 0x80 && !guest.isUcrt && locales.of(NULL).LC_CTYPE.codePage === CODE_PAGE_C ? -1 : widthOf(wide);
  return {
    wcwidth,
    wcswidth(text: Pointer, most: Size) {
      const length = guest.wide.length(text, most >>> 0);
      let columns = 0;
      for (let index = 0; index < length;) {
        const codePoint = wideCharacterAt(guest.wide, text, index, length);
        const width = wcwidth(codePoint);
        if (width < 0) return -1;
        columns += width;
        index += unitsOf(guest.wide, codePoint);
      }
      return columns;
    },
  };
}
