import { binaryExponentOfPower, GREATEST_POWER, LEAST_POWER, multiplyHigh, powerOfTen } from '../number/powers';
import { writeDecimal } from './digits';
import { expandExactly } from './exact';
import { decimal, DIGITS } from './state';

/** As many as a 64-bit product holds with bits to spare. */
const MOST_QUICK_DIGITS: i32 = 18;
/** A little past the exponents of a double. */
const GREATEST_QUICK_EXPONENT: i32 = 1100;
const HALF: u64 = u64(1) << 63;
/** More than the error of the product, in units of its fraction's last bit. */
const MARGIN: u64 = 8;

/**
 * Sets `decimal` to high.low × 2^(exponent - 63), rounded to `wanted` digits: after the point if `isFixed`, else in
 * all. The top bit of `high` is set, unless the number is zero.
 */
export function toDecimal(high: u64, low: u64, exponent: i32, wanted: i32, isFixed: bool): void {
  decimal.digits = DIGITS;
  if (high == 0) {
    decimal.count = 0;
    decimal.point = 1;
    return;
  }
  if (abs(exponent) <= GREATEST_QUICK_EXPONENT && (isFixed || wanted <= MOST_QUICK_DIGITS)) {
    const scale = isFixed ? wanted : wanted - 1 - decimalExponent(high, exponent);
    if (scale >= LEAST_POWER && scale <= GREATEST_POWER && scaleQuickly(high, low, exponent, scale)) return;
  }
  expandExactly(high, low, exponent - 127, wanted, isFixed);
}

/** floor(log10), but one more for a number so near the next power of ten that it rounds to it. */
/** @inline */
function decimalExponent(high: u64, exponent: i32): i32 {
  const above = ((exponent * 78913) >> 18) + 1;
  const reaches = i32(binaryExponentOfPower(above) == exponent) & i32(high >= load<u64>(powerOfTen(above), 8));
  return above - 1 + reaches;
}

/** Rounds the number × 10^scale to a whole one. False if that is too big, or too near a tie for 128 bits to tell. */
/** @inline */
function scaleQuickly(high: u64, low: u64, exponent: i32, scale: i32): bool {
  // The product's upper word has this many bits, and one more, after the point.
  const shift = 61 - exponent - binaryExponentOfPower(scale);
  if (shift < 0) return false;
  const power = powerOfTen(scale);
  const powerHigh = load<u64>(power, 8);
  let upper = multiplyHigh(high, powerHigh);
  let lower = high * powerHigh;
  if ((load<u64>(power) | low) != 0) {
    const first = multiplyHigh(high, load<u64>(power));
    const second = low == 0 ? 0 : multiplyHigh(low, powerHigh);
    upper += u64(lower + first < first) + u64(lower + first + second < second);
    lower += first + second;
  }
  let whole: u64 = 0;
  if (shift < 64) {
    const fraction = (upper << (63 - shift)) | ((lower >> 1) >> shift);
    if (fraction - HALF + MARGIN <= 2 * MARGIN) return false;
    whole = ((upper >> 1) >> shift) + (fraction >> 63);
  } else if (upper == u64.MAX_VALUE) return false;
  decimal.count = i32(writeDecimal(DIGITS, whole) - DIGITS);
  decimal.point = decimal.count - scale;
  return true;
}
