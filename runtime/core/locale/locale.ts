import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { __host_change_case } from './host';

export const CODE_PAGE_C: u32 = 0;
export const CODE_PAGE_UTF8: u32 = 65001;

/** What a `locale_t` or `_locale_t` points at. imports/locale/core-layout.ts fills it in. */
@unmanaged
export class Locale {
  /** Code points. */
  decimalPoint!: u32;
  /** 0 where digits are not grouped. */
  thousandsSeparator!: u32;
  /** Group sizes from the right, one in each byte from the lowest. The last that is not 0 repeats. */
  grouping!: u32;
  codePage!: u32;
  /** `MB_CUR_MAX`. */
  longestCharacter!: u32;
  /** A `ByteTraits` for each byte. Like the next two, it is NULL in the C locale and in UTF-8. */
  bytes!: Ptr;
  /** A 16-bit code point for each byte, and at `lead << 8 | trail` for each pair. */
  decoding!: Ptr;
  /** The reverse of that, with 0 for a character that the code page lacks. */
  encoding!: Ptr;
}

@unmanaged
export class ByteTraits {
  classes!: u16;
  lower!: u8;
  upper!: u8;
}

const C_LOCALE: Ptr = memory.data<u32>([0x2e, 0, 0, CODE_PAGE_C, 1, 0, 0, 0], 4);
let current: Ptr = C_LOCALE;

/** The locale that an `_l` function was given, or the current one for NULL. */
/** @inline */
export function localeOf(given: Ptr): Locale {
  return changetype<Locale>(given != 0 ? given : current);
}

/** NULL selects the C locale. */
export function setCurrentLocale(locale: Ptr): void {
  current = locale != 0 ? locale : C_LOCALE;
}

/** @inline */
export function traitsOf(locale: Locale, byte: u32): ByteTraits {
  return changetype<ByteTraits>(locale.bytes + byte * offsetof<ByteTraits>());
}

const LETTERS: u32 = 26;
const UPPER_A: u32 = 0x41;
const LOWER_A: u32 = 0x61;
const CASE_BIT: u32 = 0x20;

/** @inline */
export function toAsciiLower(character: u32): u32 {
  return character - UPPER_A < LETTERS ? character | CASE_BIT : character;
}

/** @inline */
export function toAsciiUpper(character: u32): u32 {
  return character - LOWER_A < LETTERS ? character ^ CASE_BIT : character;
}

/** The byte is from 0 to 255. */
export function toLower(locale: Locale, byte: u32): u32 {
  return locale.bytes == 0 ? toAsciiLower(byte) : traitsOf(locale, byte).lower;
}

export function toUpper(locale: Locale, byte: u32): u32 {
  return locale.bytes == 0 ? toAsciiUpper(byte) : traitsOf(locale, byte).upper;
}

export function toWideLower(locale: Locale, wide: u32): u32 {
  return wide < 0x80 || locale.codePage == CODE_PAGE_C ? toAsciiLower(wide) : __host_change_case(wide, false);
}

export function toWideUpper(locale: Locale, wide: u32): u32 {
  return wide < 0x80 || locale.codePage == CODE_PAGE_C ? toAsciiUpper(wide) : __host_change_case(wide, true);
}

export const LONGEST_CHARACTER = 4;
export const INVALID: i32 = -1;
export const INCOMPLETE: i32 = -2;

/** The C locale of Windows is Latin-1, and glibc's is ASCII. */
const LAST_OF_C_LOCALE: u32 = IS_UCRT ? 0xff : 0x7f;
/** Entries of `decoding` that are no characters. */
const LEAD_BYTE: u32 = 0xfffe;
const UNASSIGNED: u32 = 0xffff;

/** Writes a code point as multibyte text. Gives the count of bytes, or INVALID. */
export function encodeCharacter(locale: Locale, to: Ptr, codePoint: u32): i32 {
  let code = codePoint;
  if (codePoint >= 0x80) {
    if (locale.codePage == CODE_PAGE_UTF8) return encodeUtf8(to, codePoint);
    if (locale.codePage == CODE_PAGE_C) code = codePoint > LAST_OF_C_LOCALE ? 0 : codePoint;
    else code = codePoint > 0xffff ? 0 : load<u16>(locale.encoding + codePoint * 2);
    if (code == 0) return INVALID;
  }
  if (code > 0xff) {
    store<u16>(to, bswap<u16>(u16(code)));
    return 2;
  }
  store<u8>(to, code);
  return 1;
}

/** The code point that `decodeCharacter` found last. */
export let decoded: u32 = 0;

/** Reads one multibyte character into `decoded`. Gives the count of bytes, INVALID or INCOMPLETE. */
export function decodeCharacter(locale: Locale, from: Ptr, available: usize): i32 {
  if (available == 0) return INCOMPLETE;
  const first: u32 = load<u8>(from);
  decoded = first;
  if (first < 0x80) return 1;
  if (locale.codePage == CODE_PAGE_UTF8) return decodeUtf8(from, available);
  if (locale.codePage == CODE_PAGE_C) return first > LAST_OF_C_LOCALE ? INVALID : 1;
  decoded = load<u16>(locale.decoding + first * 2);
  if (decoded != LEAD_BYTE) return decoded == UNASSIGNED ? INVALID : 1;
  if (available == 1) return INCOMPLETE;
  decoded = load<u16>(locale.decoding + ((first << 8) | load<u8>(from, 1)) * 2);
  return decoded == UNASSIGNED ? INVALID : 2;
}

/** @inline */
function isScalarValue(codePoint: u32): bool {
  return codePoint <= 0x10ffff && codePoint - 0xd800 >= 0x800;
}

/** @inline */
function utf8Length(codePoint: u32): i32 {
  return 1 + i32(codePoint >= 0x80) + i32(codePoint >= 0x800) + i32(codePoint >= 0x10000);
}

/** `encodeCharacter` for text that is UTF-8 in any locale. */
export function encodeUtf8(to: Ptr, codePoint: u32): i32 {
  if (!isScalarValue(codePoint)) return INVALID;
  const length = utf8Length(codePoint);
  for (let index = length - 1; index > 0; index--) {
    store<u8>(to + index, 0x80 | (codePoint & 0x3f));
    codePoint >>= 6;
  }
  store<u8>(to, length == 1 ? codePoint : (0xff00 >> length) | codePoint);
  return length;
}

/** `decodeCharacter` for text that is UTF-8 in any locale. At least one byte is available. */
export function decodeUtf8(from: Ptr, available: usize): i32 {
  const first: u32 = load<u8>(from);
  decoded = first;
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return INVALID;
  const length = i32(clz(~first << 24));
  let codePoint = first & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    if (usize(index) == available) return INCOMPLETE;
    const next: u32 = load<u8>(from + index);
    if ((next & 0xc0) != 0x80) return INVALID;
    codePoint = (codePoint << 6) | (next & 0x3f);
  }
  decoded = codePoint;
  return isScalarValue(codePoint) && utf8Length(codePoint) == length ? length : INVALID;
}
