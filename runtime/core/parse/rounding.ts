// From digits to the nearest binary floating-point number.
import { Big, scratchBig } from '../number/big';
import { binaryExponentOfPower, GREATEST_POWER, LEAST_POWER, multiplyHigh, powerOfTen } from '../number/powers';
import { IS_UCRT } from '../profile';

/** A format is known by its precision, the hidden bit included. Any other has binary128's range. */
export const FLOAT: i32 = 24;
export const DOUBLE: i32 = 53;
export const LONG_DOUBLE: i32 = IS_UCRT ? DOUBLE : 113;

export const enum Range {
  Within,
  Overflow,
  Underflow,
}

/** The encoding of the number that is being built. */
export let lowBits: u64 = 0;
export let highBits: u64 = 0;

/** @inline */
export function greatestExponent(precision: i32): i32 {
  return precision == DOUBLE ? 1023 : precision == FLOAT ? 127 : 16383;
}

/** @inline */
export function clearBits(): void {
  lowBits = highBits = 0;
}

/** Adds `value << position`, so that a mantissa that rounds up carries into its exponent. */
export function addBits(value: u64, position: i32): void {
  if (position >= 64) {
    highBits += value << u64(position - 64);
    return;
  }
  const part = value << u64(position);
  lowBits += part;
  highBits += ((value >> 1) >> u64(63 - position)) + u64(lowBits < part);
}

export function addSign(precision: i32): void {
  addBits(2 * greatestExponent(precision) + 2, precision - 1);
}

export function setInfinity(precision: i32): void {
  clearBits();
  addBits(2 * greatestExponent(precision) + 1, precision - 1);
}

/**
 * Eisel and Lemire's method for digits * 10^scale, where `isCut` says that further digits were dropped.
 * Gives false if the number is too near a tie, or is not a normal float or double.
 */
/** @inline */
export function roundQuickly(digits: u64, scale: i64, isCut: bool, precision: i32): bool {
  if (precision > DOUBLE || scale < LEAST_POWER || scale > GREATEST_POWER) return false;
  const power = powerOfTen(i32(scale));
  const shift = clz(digits);
  const factor = digits << shift;
  let high = multiplyHigh(factor, load<u64>(power, 8));
  const dropped = 64 - u64(precision) - clz(high);
  const half: u64 = 1 << (dropped - 1);
  const rest = high & (2 * half - 1);
  // The true product is less than 2 above `high`, or 2 + 2^shift if digits were dropped.
  if (half - rest <= (isCut ? 1 + (u64(1) << shift) : 1)) {
    if (isCut) return false;
    const carried = multiplyHigh(factor, load<u64>(power));
    const low = factor * load<u64>(power, 8) + carried;
    high += u64(low < carried);
    if (low + 2 <= 2) return false;
  }
  const greatest = greatestExponent(precision);
  const exponent = binaryExponentOfPower(i32(scale)) + i32(dropped - shift) + precision;
  if (exponent <= -greatest || exponent >= greatest) return false;
  lowBits = (u64(exponent + greatest - 1) << u64(precision - 1)) + (high >> dropped) + ((high >> (dropped - 1)) & 1);
  return true;
}

/** Rounds digits * 5^fives * 2^twos by long division. The digits are not zero, and are used up. */
export function roundExactly(digits: Big, fives: i64, twos: i64, precision: i32): Range {
  const greatest = greatestExponent(precision);
  const estimate = digits.bitLength() + twos + (fives * 2322) / 1000;
  if (estimate < -greatest - precision - 8) return Range.Underflow;
  if (estimate > greatest + 8) return overflow(precision);

  const divisor = scratchBig(1);
  divisor.set(1, 0);
  (fives < 0 ? divisor : digits).multiplyByPowerOfFive(abs(i32(fives)));
  const excess = digits.bitLength() - divisor.bitLength();
  (excess < 0 ? digits : divisor).shiftLeft(abs(excess));
  let exponent = excess + i32(twos);
  if (digits.compare(divisor) < 0) {
    digits.multiplyAdd(2, 0);
    exponent--;
  }
  if (exponent > greatest) return overflow(precision);

  // The quotient now lies in [1, 2). A subnormal number keeps fewer of its bits.
  const isNormal = exponent > -greatest;
  const kept = isNormal ? precision : precision + exponent + greatest - 1;
  if (kept < 0) return Range.Underflow;
  let ones = 0;
  for (let bit = kept - 1; bit >= 0; bit--) {
    if (digits.compare(divisor) >= 0) {
      digits.subtract(divisor);
      addBits(1, bit);
      ones++;
    }
    digits.multiplyAdd(2, 0);
  }
  const side = digits.compare(divisor);
  const roundsUp = side > 0 || (side == 0 && (lowBits & 1) != 0);
  addBits(u64(roundsUp), 0);
  if (isNormal) {
    addBits(exponent + greatest - 1, precision - 1);
    return roundsUp && ones == precision && exponent == greatest ? Range.Overflow : Range.Within;
  }
  // Windows reports only a result of zero, and glibc any that lost bits.
  return (IS_UCRT ? ones == 0 && !roundsUp : digits.count != 0) ? Range.Underflow : Range.Within;
}

function overflow(precision: i32): Range {
  setInfinity(precision);
  return Range.Overflow;
}
