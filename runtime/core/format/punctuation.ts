// What the locale adds to a number: the decimal point, and separators between groups of digits.
import { encodeCharacter, localeOf } from '../locale/locale';
import { WChar } from '../profile';
import { Ptr } from '../types';
import { Char } from './characters';
import { makeSpace, putByte, putLong, putUnits } from './stage';
import { CHARACTER, Flag, hasFlag, hasOption, job, Option } from './state';

/** Leaves a character in CHARACTER, and gives its length in units. */
function spell(codePoint: u32): i32 {
  store<WChar>(CHARACTER, codePoint);
  if (hasOption(Option.Wide)) return 1;
  const length = encodeCharacter(localeOf(job.locale), CHARACTER, codePoint);
  if (length > 0) return length;
  store<u8>(CHARACTER, Char.Space);
  return 1;
}

/** @inline */
export function markLength(codePoint: u32): i32 {
  return codePoint < 0x80 ? 1 : spell(codePoint);
}

/** @inline */
export function putMark(at: Ptr, codePoint: u32): Ptr {
  return codePoint < 0x80 ? putByte(at, codePoint) : putForeignMark(at, codePoint);
}

function putForeignMark(at: Ptr, codePoint: u32): Ptr {
  const length = spell(codePoint);
  return hasOption(Option.Wide) ? putUnits(at, CHARACTER, 1) : putLong(at, CHARACTER, length);
}

/** @inline */
export function isGrouped(): bool {
  return hasFlag(Flag.Group) && localeOf(job.locale).thousandsSeparator != 0;
}

/** Whether a separator stands before this many last digits. */
function startsGroup(digitsLeft: i32): bool {
  let sizes = localeOf(job.locale).grouping;
  if ((sizes & 0xff) == 0) return false;
  for (; sizes >> 8 != 0 && digitsLeft > i32(sizes & 0xff); sizes >>= 8) digitsLeft -= sizes & 0xff;
  return digitsLeft % (sizes & 0xff) == 0;
}

/** The units that separators add to this many digits. */
export function separatorsLength(count: i32): i32 {
  let separators = 0;
  while (--count > 0) separators += i32(startsGroup(count));
  return separators * markLength(localeOf(job.locale).thousandsSeparator);
}

/** Writes `count` digits in groups. Those past `available` are zeros. */
export function putGrouped(at: Ptr, digits: Ptr, available: i32, count: i32): Ptr {
  for (let index = 0; index < count; index++) {
    if (index > 0 && startsGroup(count - index)) at = putMark(at, localeOf(job.locale).thousandsSeparator);
    at = makeSpace(putByte(at, index < available ? load<u8>(digits + index) : Char.Zero));
  }
  return at;
}
