// Comparing without regard to case, and changing case, as the locale has it.
import { invalidParameter, trap } from '../errno/errno';
import { decodeCharacter, Locale, localeOf, LONGEST_CHARACTER, toAsciiLower, toLower, toUpper } from '../locale/locale';
import { toWideLower, toWideUpper } from '../locale/locale';
import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { unitAt } from './block';
import { strlen } from './find';

const NULL_STRING = 'a string to compare is NULL';

/** @inline */
function lowered<T>(locale: Locale, unit: u32): u32 {
  if (sizeof<T>() > 1) return toWideLower(locale, unit);
  return locale.bytes == 0 ? toAsciiLower(unit) : toLower(locale, unit);
}

export function compareIgnoringCase<T>(left: Ptr, right: Ptr, most: Size, stopsAtEnd: bool, given: Ptr): i32 {
  if (most != 0 && (left == 0 || right == 0)) {
    if (IS_UCRT) invalidParameter(NULL_STRING);
    else trap(NULL_STRING);
    return i32.MAX_VALUE;
  }
  const locale = localeOf(given);
  for (let index: Size = 0; index < most; index++) {
    const leftUnit = unitAt<T>(left, index);
    const rightUnit = unitAt<T>(right, index);
    if (leftUnit != rightUnit) {
      const difference = lowered<T>(locale, leftUnit) - lowered<T>(locale, rightUnit);
      if (difference != 0) return difference;
    } else if (leftUnit == 0 && stopsAtEnd) {
      break;
    }
  }
  return 0;
}

export function strcasestr(text: Ptr, needle: Ptr): Ptr {
  const length = strlen(needle);
  for (; compareIgnoringCase<u8>(text, needle, length, true, 0) != 0; text++) if (load<u8>(text) == 0) return 0;
  return text;
}

/** For the host, which has checked the string. */
export function changeCase(text: Ptr, isWide: bool, isUpper: bool, given: Ptr): void {
  const locale = localeOf(given);
  if (isWide) {
    for (let unit: u32; (unit = load<WChar>(text)) != 0; text += sizeof<WChar>()) {
      store<WChar>(text, isUpper ? toWideUpper(locale, unit) : toWideLower(locale, unit));
    }
    return;
  }
  for (let byte: u32; (byte = load<u8>(text)) != 0;) {
    // The second byte of a double-byte character may look like a letter.
    const size = max(1, decodeCharacter(locale, text, LONGEST_CHARACTER));
    if (size == 1) store<u8>(text, isUpper ? toUpper(locale, byte) : toLower(locale, byte));
    text += size;
  }
}
