// Powers of ten to 128 bits, for converting between decimal and binary. They are computed at first use.
import { Ptr } from '../types';

export const LEAST_POWER: i32 = -350;
export const GREATEST_POWER: i32 = 350;
/** From 10^0 to this one, the 128 bits are the whole power. */
export const GREATEST_EXACT_POWER: i32 = 55;

const TABLE: Ptr = memory.data((GREATEST_POWER - LEAST_POWER + 1) * 16, 16);
const LIMBS: i32 = 32;
const WORK: Ptr = memory.data(LIMBS * 4, 8);
let isFilled = false;

/** The upper 64 bits of a product. The lower ones are `left * right`. */
/** @inline */
export function multiplyHigh(left: u64, right: u64): u64 {
  const leftLow = u64(u32(left));
  const rightLow = u64(u32(right));
  const cross = (left >> 32) * rightLow + ((leftLow * rightLow) >> 32);
  const middle = leftLow * (right >> 32) + u64(u32(cross));
  return (left >> 32) * (right >> 32) + (cross >> 32) + (middle >> 32);
}

/** floor(log2(10^exponent)), for exponents up to 1233 either way. */
/** @inline */
export function binaryExponentOfPower(exponent: i32): i32 {
  return (exponent * 1741647) >> 19;
}

/**
 * The leading 128 bits of 10^exponent, rounded down, as two `u64`: the low half, then the high half, whose top bit is
 * set. The power is that number times 2^(binaryExponentOfPower(exponent) - 127).
 */
/** @inline */
export function powerOfTen(exponent: i32): Ptr {
  if (!isFilled) fillTable();
  return entryOf(exponent);
}

/** @inline */
function entryOf(exponent: i32): Ptr {
  return TABLE + usize((exponent - LEAST_POWER) << 4);
}

/** Works on a number of 1024 bits, which holds 5^350 whole, and 2^1023 / 5^350 to more than 128 bits. */
function fillTable(): void {
  isFilled = true;
  store<u32>(WORK, 1 << 31, (LIMBS - 1) * 4);
  for (let exponent = -1; exponent >= LEAST_POWER; exponent--) {
    let rest: u64 = 0;
    for (let at = WORK + (LIMBS - 1) * 4; at >= WORK; at -= 4) {
      rest = (rest << 32) | load<u32>(at);
      store<u32>(at, u32(rest / 5));
      rest %= 5;
    }
    keepLeadingBits(exponent);
  }
  memory.fill(WORK, 0, LIMBS * 4);
  store<u32>(WORK, 1, 16);
  for (let exponent = 0; exponent <= GREATEST_POWER; exponent++) {
    keepLeadingBits(exponent);
    let carry: u64 = 0;
    for (let at = WORK; at < WORK + LIMBS * 4; at += 4) {
      carry = (carry >> 32) + u64(load<u32>(at)) * 5;
      store<u32>(at, u32(carry));
    }
  }
}

function keepLeadingBits(exponent: i32): void {
  let top = WORK + LIMBS * 4 - 8;
  while (load<u64>(top) == 0) top -= 8;
  const shift = clz(load<u64>(top));
  store<u64>(entryOf(exponent), shiftedWord(top, shift), 8);
  store<u64>(entryOf(exponent), shiftedWord(top - 8, shift));
}

function shiftedWord(at: Ptr, shift: u64): u64 {
  return (load<u64>(at) << shift) | ((load<u64>(at - 8) >> 1) >> (63 - shift));
}
