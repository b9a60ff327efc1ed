import { IS_UCRT } from '../profile';
import { Ptr } from '../types';

export const CODE_PAGE_C: u32 = 0;
export const CODE_PAGE_UTF8: u32 = 65001;

/** What a `locale_t` or `_locale_t` points at. The host fills it in. */
@unmanaged
export class Locale {
  /** Code points. */
  decimalPoint!: u32;
  /** 0 where digits are not grouped. */
  thousandsSeparator!: u32;
  /** Group sizes from the right, one in each byte from the lowest. The last that is not 0 repeats. */
  grouping!: u32;
  codePage!: u32;
}

const C_LOCALE: Ptr = memory.data<u32>([0x2e, 0, 0, 0]);
let current: Ptr = C_LOCALE;

/** The locale that an `_l` function was given, or the current one for NULL. */
/** @inline */
export function localeOf(given: Ptr): Locale {
  return changetype<Locale>(given != 0 ? given : current);
}

export function setCurrentLocale(locale: Ptr): void {
  current = locale;
}

export const LONGEST_CHARACTER = 4;
export const INVALID: i32 = -1;
export const INCOMPLETE: i32 = -2;

/** Writes a code point as multibyte text. Gives the count of bytes, or INVALID. */
export function encodeCharacter(_locale: Locale, to: Ptr, codePoint: u32): i32 {
  if (codePoint > (IS_UCRT ? 0xff : 0x7f)) return INVALID;
  store<u8>(to, codePoint);
  return 1;
}

/** The code point that `decodeCharacter` found last. */
export let decoded: u32 = 0;

/** Reads one multibyte character into `decoded`. Gives the count of bytes, INVALID or INCOMPLETE. */
export function decodeCharacter(_locale: Locale, from: Ptr, available: usize): i32 {
  if (available == 0) return INCOMPLETE;
  decoded = load<u8>(from);
  return IS_UCRT || decoded < 0x80 ? 1 : INVALID;
}
