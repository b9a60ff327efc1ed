import { ERANGE, setErrno } from '../errno/errno';
import { IS_UCRT } from '../profile';
import { BLOCK, staysOnPage } from '../string/block';
import { Ptr } from '../types';
import { CASE_BIT, Char } from './characters';
import { acceptCharacter, acceptLetter, input, peekQuickly, position, skip } from './input';

export const NO_DIGIT: u32 = 36;

/** The zeros of the scripts whose digits the wide functions of Windows read, and a 0 after them. */
const UNICODE_ZEROS: Ptr = memory.data<u16>([
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040, 0x17e0, 0x1810,
  0xff10, 0,
]);

/** At least NO_DIGIT for what is neither a digit nor a letter. */
/** @inline */
function asciiDigitValue(unit: i32): u32 {
  const decimal = u32(unit - Char.Zero);
  return select<u32>(decimal, min(u32((unit | CASE_BIT) - Char.A), NO_DIGIT) + 10, decimal < 10);
}

/** @inline */
export function digitValue(unit: i32): u32 {
  return IS_UCRT && unit > 0xff ? unicodeDigitValue(unit) : asciiDigitValue(unit);
}

function unicodeDigitValue(unit: u32): u32 {
  for (let at = UNICODE_ZEROS; load<u16>(at) != 0; at += 2) {
    const digit = unit - u32(load<u16>(at));
    if (digit < 10) return digit;
  }
  return NO_DIGIT;
}

/** True for a minus. */
/** @inline */
export function readSign(): bool {
  const unit = peekQuickly();
  if (unit == Char.Minus || unit == Char.Plus) skip();
  return unit == Char.Minus;
}

/** @inline */
export function markNumberEnd(): void {
  input.numberEnd = position();
}

/** Below this, a digit of any base fits. */
const NEAR_OVERFLOW: u64 = 0x400000000000000;
let hasOverflowed = false;

/** Reads a prefix and digits, and marks their end if there are any. `separator` may part groups of digits, or be 0. */
export function readMagnitude(base: u32, separator: u32): u64 {
  let hasDigits = peekQuickly() == Char.Zero;
  if (hasDigits) {
    skip();
    markNumberEnd();
    if ((base == 0 || base == 16) && acceptLetter(Char.X)) base = 16;
    else if (!IS_UCRT && (base == 0 || base == 2) && acceptLetter(Char.B)) base = 2;
    else if (base == 0) base = 8;
  } else if (base == 0) {
    base = 10;
  }
  let value: u64 = 0;
  let overflows = false;
  while (true) {
    const end = input.end;
    let at = input.at;
    for (; at < end && value < NEAR_OVERFLOW; at++) {
      const digit = asciiDigitValue(load<u8>(at));
      if (digit >= base) break;
      value = value * base + digit;
    }
    if (at != input.at) {
      input.at = at;
      hasDigits = true;
      markNumberEnd();
    }
    const digit = digitValue(peekQuickly());
    if (digit < base) {
      if (value >= NEAR_OVERFLOW && value > (u64.MAX_VALUE - digit) / base) overflows = true;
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

/** From offset n, the lanes that move n bytes to the end of a vector and clear the rest. */
// prettier-ignore
const RIGHT_ALIGNING: Ptr = memory.data<i8>([
  -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
]);

export let plainInteger: i64 = 0;

/**
 * The common case, straight from memory and with no branch on the length: a minus and up to 15 decimal digits, which
 * stop before `end`. Leaves their value in `plainInteger` and gives the address after them, or gives 0.
 */
/** @inline */
export function readPlainInteger(at: Ptr, end: Ptr): Ptr {
  if (!staysOnPage(at, BLOCK + 1)) return 0;
  const minus = i32(load<u8>(at) == Char.Minus);
  at += minus;
  const bytes = i8x16.sub(v128.load(at), i8x16.splat(i8(Char.Zero)));
  const count = ctz(i8x16.bitmask(i8x16.add_sat_u(bytes, i8x16.splat(i8(0x80 - 10)))));
  if (u32(count - 1) >= 15 || at + count >= end) return 0;
  const digits = i8x16.swizzle(bytes, v128.load(RIGHT_ALIGNING + count));
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat((10 << 8) | 1)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, i32x4.splat((1 << 16) | 100));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), i32x4.splat((1 << 16) | 10000));
  const value = i64(i32x4.extract_lane(eights, 0)) * 100000000 + i32x4.extract_lane(eights, 1);
  plainInteger = (value ^ -minus) + minus;
  return at + count;
}
