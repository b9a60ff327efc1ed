import { ERANGE, setErrno } from '../errno/errno';
import { toAsciiLower } from '../locale/locale';
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { Char } from './characters';
import { accept, acceptCharacter, acceptLetter, input, peek, position, skip } from './input';

export const NO_DIGIT: u32 = 36;

/** The zeros of the scripts whose digits the wide functions of Windows read, and a 0 after them. */
const UNICODE_ZEROS: Ptr = memory.data<u16>([
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040, 0x17e0, 0x1810,
  0xff10, 0,
]);

/** @inline */
export function digitValue(unit: i32): u32 {
  return u32(unit - Char.Zero) < 10 ? unit - Char.Zero : otherDigitValue(unit);
}

function otherDigitValue(unit: i32): u32 {
  if (IS_UCRT && unit > 0xff) {
    for (let at = UNICODE_ZEROS; load<u16>(at) != 0; at += 2) {
      const digit = u32(unit) - u32(load<u16>(at));
      if (digit < 10) return digit;
    }
  }
  return min(toAsciiLower(unit) - Char.A, NO_DIGIT - 10) + 10;
}

/** True for a minus. */
export function readSign(): bool {
  const unit = peek();
  if (unit == Char.Minus || unit == Char.Plus) skip();
  return unit == Char.Minus;
}

/** @inline */
export function markNumberEnd(): void {
  input.numberEnd = position();
}

export let hasOverflowed = false;

/** Reads a prefix and digits, and marks their end if there are any. `separator` may part groups of digits, or be 0. */
export function readMagnitude(base: u32, separator: u32): u64 {
  let hasDigits = accept(Char.Zero);
  if (hasDigits) {
    markNumberEnd();
    const isHex = (base == 0 || base == 16) && acceptLetter(Char.X);
    if (isHex) base = 16;
    else if (!IS_UCRT && (base == 0 || base == 2) && acceptLetter(Char.B)) base = 2;
    else if (base == 0) base = 8;
  } else if (base == 0) {
    base = 10;
  }
  let value: u64 = 0;
  let overflows = false;
  while (true) {
    const digit = digitValue(peek());
    if (digit < base) {
      if (value >> 58 != 0 && value > (u64.MAX_VALUE - digit) / base) overflows = true;
      value = value * base + digit;
      hasDigits = true;
      skip();
      markNumberEnd();
    } else if (separator == 0 || !hasDigits || !acceptCharacter(separator)) {
      hasOverflowed = overflows;
      return value;
    }
  }
}

/** Reads a signed or unsigned integer whose type has `greatest` as its greatest value. */
export function readInteger(base: u32, separator: u32, greatest: u64, isSigned: bool): u64 {
  const isNegative = readSign();
  const magnitude = readMagnitude(base, separator);
  const limit = greatest + u64(isNegative && isSigned);
  if (!hasOverflowed && magnitude <= limit) return isNegative ? 0 - magnitude : magnitude;
  setErrno(ERANGE);
  return limit;
}

export let plainInteger: i64 = 0;

/**
 * The common case, straight from memory: a sign and up to 18 decimal digits, which stop before `end`.
 * Leaves their value in `plainInteger` and gives the address after them, or gives 0.
 */
/** @inline */
export function readPlainInteger(at: Ptr, end: Ptr): Ptr {
  const isNegative = load<u8>(at) == Char.Minus;
  at += usize(isNegative);
  const first = at;
  let value: i64 = 0;
  for (; at < end; at++) {
    const digit = u32(load<u8>(at)) - Char.Zero;
    if (digit > 9) break;
    value = value * 10 + digit;
  }
  plainInteger = isNegative ? -value : value;
  return at < end && at - first - 1 < 18 ? at : 0;
}
