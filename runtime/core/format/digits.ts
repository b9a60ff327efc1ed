import { Ptr } from '../types';
import { Char, LOWER_CASE } from './characters';

export const ZEROS: u64 = 0x3030303030303030;
const EIGHT_DIGITS: u32 = 100000000;

/** A number below 10^8 as a digit in each byte, the first lowest. Each step halves every lane at once. */
/** @inline */
export function spread(value: u32): u64 {
  const high = value / 10000;
  const fours = u64(high) | (u64(value - high * 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - tens * 10) << 8);
}

/** @inline */
export function writeEight(to: Ptr, value: u32): Ptr {
  store<u64>(to, spread(value) | ZEROS);
  return to + 8;
}

/** @inline */
function writeUpToEight(to: Ptr, value: u32): Ptr {
  const digits = spread(value);
  const leadingBits = ctz(digits | (u64(1) << 56)) & 56;
  store<u64>(to, (digits | ZEROS) >> leadingBits);
  return to + 8 - usize(leadingBits >> 3);
}

/** Gives the end of the digits. Like the other writers here, it may spoil a block's worth of bytes after them. */
export function writeDecimal(to: Ptr, value: u64): Ptr {
  if (value < EIGHT_DIGITS) return writeUpToEight(to, u32(value));
  const high = value / EIGHT_DIGITS;
  to = high < EIGHT_DIGITS ? writeUpToEight(to, u32(high)) : writeDecimal(to, high);
  return writeEight(to, u32(value - high * EIGHT_DIGITS));
}

/** The same for 32 bits, with no branch: the lengths of a program's numbers are hard to predict. */
/** @inline */
export function writeWord(to: Ptr, value: u32): Ptr {
  const top = value / EIGHT_DIGITS;
  const tens = (top * 103) >> 10;
  store<u16>(to, select<u32>(tens | ((top - tens * 10) << 8), top, tens != 0) | u32(ZEROS));
  to += usize(top != 0) + usize(tens != 0);
  const digits = spread(value - top * EIGHT_DIGITS);
  const leadingBits = ctz(digits | (u64(1) << 56) | u64(top != 0)) & 56;
  store<u64>(to, (digits | ZEROS) >> leadingBits);
  return to + 8 - usize(leadingBits >> 3);
}

/** The first `count` of the sixteen hexadecimal digits, in the case of the given letter. */
/** @inline */
export function writeHexadecimal(to: Ptr, value: u64, count: i32, letter: u32): Ptr {
  const bytes = i64x2.splat(value);
  const nibbles = v128.and(
    i8x16.shuffle(i16x8.shr_u(bytes, 4), bytes, 7, 23, 6, 22, 5, 21, 4, 20, 3, 19, 2, 18, 1, 17, 0, 16),
    i8x16.splat(15),
  );
  const toLetter = i8x16.splat(i8((Char.A | (letter & LOWER_CASE)) - 10 - Char.Zero));
  const offsets = v128.and(i8x16.gt_s(nibbles, i8x16.splat(9)), toLetter);
  v128.store(to, i8x16.add(i8x16.add(nibbles, i8x16.splat(i8(Char.Zero))), offsets));
  return to + count;
}

/** For any radix from 2 to 36. */
export function writeInRadix(to: Ptr, value: u64, radix: u32): Ptr {
  let end = to + 1;
  for (let rest = value; rest >= radix; rest /= radix) end++;
  for (let at = end; at > to; value /= radix) {
    const digit = u32(value % radix);
    store<u8>(--at, digit + (digit < 10 ? Char.Zero : Char.a - 10));
  }
  return end;
}
