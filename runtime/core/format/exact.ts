// The exact decimal digits of any binary number. It is laid out as one long fixed-point number: dividing the words
// above the point gives the whole digits, and multiplying those below it gives the fraction's.
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { Char } from './characters';
import { writeEight } from './digits';
import { decimal, DIGITS, hasOption, Option } from './state';

const CHUNK: u64 = 100000000;
const FRACTION_WORDS: i32 = IS_UCRT ? 40 : 524;
const WHOLE_WORDS: i32 = IS_UCRT ? 36 : 516;
const MOST_WHOLE_DIGITS: i32 = IS_UCRT ? 320 : 4944;
const WORDS: Ptr = memory.data((FRACTION_WORDS + WHOLE_WORDS) * 4, 8);
const POINT: Ptr = WORDS + FRACTION_WORDS * 4;

/**
 * Sets `decimal` to (high × 2^64 + low) × 2^exponent, rounded to `wanted` digits: after the point if `isFixed`, else
 * in all. The number is not zero.
 */
export function expandExactly(high: u64, low: u64, exponent: i32, wanted: i32, isFixed: bool): void {
  let bottom = POINT + (exponent >> 5) * 4;
  const top = bottom + 20;
  const first = min(bottom, POINT);
  memory.fill(first, 0, max(top, POINT) - first);
  const shift = u64(exponent & 31);
  store<u64>(bottom, low << shift);
  store<u64>(bottom, (high << shift) | ((low >> 1) >> (63 - shift)), 8);
  store<u32>(bottom, u32((high >> 1) >> (63 - shift)), 16);

  let end = DIGITS + MOST_WHOLE_DIGITS;
  let start = writeWhole(top, end);
  let point = i32(end - start);
  if (point == 0) start = end = DIGITS;

  while (true) {
    for (; start < end && load<u8>(start) == Char.Zero; start++) point--;
    while (bottom < POINT && load<u32>(bottom) == 0) bottom += 4;
    if (bottom >= POINT || i32(end - start) - (isFixed ? point : 0) > wanted) break;
    // Leading zeros need no room.
    if (start == end) start = end = DIGITS;
    end = writeEight(end, multiplyFraction(bottom));
  }
  decimal.digits = start;
  decimal.count = i32(end - start);
  decimal.point = point;
  if (decimal.count - (isFixed ? point : 0) > wanted) roundDigits(isFixed ? point + wanted : wanted, bottom < POINT);
}

/** Writes the words between the point and `top` in decimal, backwards from `end`, and gives the start. */
function writeWhole(top: Ptr, end: Ptr): Ptr {
  while (true) {
    while (top > POINT && load<u32>(top - 4) == 0) top -= 4;
    if (top <= POINT) return end;
    let rest: u64 = 0;
    for (let word = top - 4; word >= POINT; word -= 4) {
      const dividend = (rest << 32) | load<u32>(word);
      const quotient = dividend / CHUNK;
      store<u32>(word, u32(quotient));
      rest = dividend - quotient * CHUNK;
    }
    end -= 8;
    writeEight(end, u32(rest));
  }
}

/** Gives the next eight digits. */
function multiplyFraction(bottom: Ptr): u32 {
  let carry: u64 = 0;
  for (let word = bottom; word < POINT; word += 4) {
    carry += u64(load<u32>(word)) * CHUNK;
    store<u32>(word, u32(carry));
    carry >>= 32;
  }
  return u32(carry);
}

/** Cuts `decimal` down to fewer digits than it has. `hasMore` tells of digits after those, that are not all zero. */
export function roundDigits(kept: i32, hasMore: bool): void {
  const digits = decimal.digits;
  let roundsUp = kept >= 0 && load<u8>(digits + kept) >= u32(Char.Five);
  if (roundsUp && load<u8>(digits + kept) == Char.Five && hasOption(Option.StandardRounding)) {
    for (let index = kept + 1; index < decimal.count; index++)
      hasMore = hasMore || load<u8>(digits + index) != Char.Zero;
    roundsUp = hasMore || (kept > 0 && (load<u8>(digits + kept - 1) & 1) != 0);
  }
  if (roundsUp) {
    while (kept > 0 && load<u8>(digits + kept - 1) == Char.Nine) kept--;
    if (kept == 0) {
      store<u8>(digits, Char.Zero);
      decimal.point++;
      kept = 1;
    }
    store<u8>(digits + kept - 1, load<u8>(digits + kept - 1) + 1);
  }
  decimal.count = max(kept, 0);
}
