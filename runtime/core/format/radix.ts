// The engine of _itoa and its kin.
import { ERANGE, constraintViolation, invalidParameter } from '../errno/errno';
import { WChar } from '../profile';
import { Ptr, Size } from '../types';
import { Char } from './characters';
import { writeDecimal, writeInRadix } from './digits';

export const NARROW_UNIT: Size = 1;
export const WIDE_UNIT: Size = sizeof<WChar>();
const TEXT: Ptr = memory.data(80);

/** Only radix 10 has a sign. Any other shows the bits of a negative number. */
export function fromInt(value: i32, radix: i32): u64 {
  return radix == 10 ? u64(i64(value)) : u64(u32(value));
}

function isRadix(radix: i32): bool {
  return radix >= 2 && radix <= 36;
}

/** Leaves the number in TEXT, and gives its size with the terminator. */
function spell(value: u64, isSigned: bool, radix: i32): Size {
  const isNegative = isSigned && i64(value) < 0;
  store<u8>(TEXT, Char.Minus);
  const end =
    radix == 10
      ? writeDecimal(TEXT + usize(isNegative), isNegative ? -value : value)
      : writeInRadix(TEXT, value, radix);
  store<u8>(end, 0);
  return end + 1 - TEXT;
}

function copyText(to: Ptr, count: Size, unit: Size): void {
  for (let index: Size = 0; index < count; index++, to += unit) {
    if (unit == 1) store<u8>(to, load<u8>(TEXT + index));
    else store<WChar>(to, load<u8>(TEXT + index));
  }
}

function clear(to: Ptr, unit: Size): void {
  memory.fill(to, 0, unit);
}

export function toText(value: u64, isSigned: bool, to: Ptr, unit: Size, radix: i32): Ptr {
  if (to == 0) invalidParameter('the buffer is NULL');
  else if (isRadix(radix)) copyText(to, spell(value, isSigned, radix), unit);
  else {
    clear(to, unit);
    invalidParameter('the radix is not from 2 to 36');
  }
  return to;
}

export function toCheckedText(value: u64, isSigned: bool, to: Ptr, size: Size, unit: Size, radix: i32): i32 {
  if (to == 0 || size == 0) return constraintViolation('the buffer is NULL or has no size');
  clear(to, unit);
  if (!isRadix(radix)) return constraintViolation('the radix is not from 2 to 36');
  const needed = spell(value, isSigned, radix);
  if (needed > size) return constraintViolation('the buffer is too small', ERANGE);
  copyText(to, needed, unit);
  return 0;
}
