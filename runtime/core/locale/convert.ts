import { Ptr } from '../types';
import { CODE_PAGE_UTF8, decodeCharacter, decoded, encodeCharacter, localeOf } from './locale';

const UTF8_LOCALE: Ptr = memory.data<u32>([0x2e, 0, 0, CODE_PAGE_UTF8, 4, 0, 0, 0], 4);

/** For conversions that are UTF-8 in any locale. */
export function utf8Locale(): Ptr {
  return UTF8_LOCALE;
}

/** `MB_CUR_MAX`. */
export function longestCharacter(): u32 {
  return localeOf(0).longestCharacter;
}

/** Gives the code point times eight plus the count of its bytes, or else INVALID or INCOMPLETE. */
export function decode(locale: Ptr, from: Ptr, available: usize): i32 {
  const length = decodeCharacter(localeOf(locale), from, available);
  return length < 0 ? length : (decoded << 3) | length;
}

export function encode(locale: Ptr, to: Ptr, codePoint: u32): i32 {
  return encodeCharacter(localeOf(locale), to, codePoint);
}
