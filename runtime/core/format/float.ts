import { localeOf } from '../locale/locale';
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { argumentAt, isLongDouble } from './arguments';
import { Char, LOWER_CASE } from './characters';
import { toDecimal } from './decimal';
import { writeHexadecimal } from './digits';
import { roundDigits } from './exact';
import { putPlainFloat } from './plain-float';
import { isGrouped, markLength, putGrouped, putMark, separatorsLength } from './punctuation';
import { closeField, fill, openField, put, putByte, signOf, withRadix } from './stage';
import { decimal, DIGITS, Flag, hasFlag, hasOption, job, Option, spec } from './state';
import { putAscii } from './text';

const TOP_BIT: u64 = u64(1) << 63;
/** Far more digits than any number has, and few enough to add to without overflow. */
const ALL_DIGITS: i32 = 1 << 20;

/** The conversions a, e, f and g, and their capitals. */
export function convertFloat(at: Ptr): Ptr {
  if (isLongDouble()) return putFloat(at, argumentAt(spec.valueFrom, 16));
  const value = argumentAt(spec.valueFrom, 8);
  const end = spec.conversion - Char.f < 2 ? putPlainFloat(at, load<u64>(value)) : 0;
  return end != 0 ? end : putFloat(at, value);
}

function putFloat(at: Ptr, value: Ptr): Ptr {
  // The fraction's bits, from the top of `high` down, and the biased exponent.
  let high: u64;
  let low: u64 = 0;
  let head: i32;
  let bias = 1023;
  if (isLongDouble()) {
    head = load<i16>(value, 14);
    high = load<u64>(value, 6);
    low = load<u64>(value) << 16;
    bias = 16383;
  } else {
    const bits = load<i64>(value);
    head = i32(bits >> 52);
    high = u64(bits) << 12;
  }
  const sign = signOf(head < 0);
  const biased = head & (2 * bias + 1);
  if (biased == 2 * bias + 1) return putNonFinite(at, sign, high | u64(low != 0));

  let exponent = max(biased, 1) - bias;
  const style = spec.conversion | LOWER_CASE;
  if (style == Char.a) return putHexadecimal(at, sign, biased != 0, high, low, exponent);

  low = (low >> 1) | (high << 63);
  high = (high >> 1) | (biased != 0 ? TOP_BIT : 0);
  if ((high | low) != 0) {
    for (; high < TOP_BIT; exponent--) {
      high = (high << 1) | (low >> 63);
      low <<= 1;
    }
  }
  const precision = min(decimalPrecision(style), ALL_DIGITS);
  toDecimal(high, low, exponent, style == Char.e ? precision + 1 : precision, style == Char.f);
  return putDecimal(at, sign, style);
}

/** @inline */
function decimalPrecision(style: u32): i32 {
  return spec.precision < 0 ? 6 : max(spec.precision, i32(style == Char.g));
}

/** Lays out the digits of `decimal`. */
function putDecimal(at: Ptr, sign: u32, style: u32): Ptr {
  let precision = decimalPrecision(style);
  const exponent = decimal.point - 1;
  let isFixed = style == Char.f;
  if (style == Char.g) {
    isFixed = exponent >= -4 && exponent < precision;
    if (!hasFlag(Flag.Alternate)) {
      precision = decimal.count;
      while (precision > 0 && load<u8>(decimal.digits + precision - 1) == Char.Zero) precision--;
    }
    precision = i32(min<i64>(max<i64>(i64(precision) - (isFixed ? decimal.point : 1), 0), i32.MAX_VALUE));
  }
  if (isFixed) return putNumber(at, sign, decimal.point, precision, 0);
  const leastDigits = IS_UCRT && hasOption(Option.ThreeDigitExponents) ? 3 : 2;
  return putNumber(at, sign, 1, precision, spellExponent(Char.E, exponent, leastDigits));
}

/** Such as `e+05`, packed with the first byte lowest. */
function spellExponent(capital: u32, exponent: i32, leastDigits: i32): u64 {
  let text: u64 = 0;
  for (let rest = u32(abs(exponent)); rest != 0 || leastDigits > 0; rest /= 10, leastDigits--)
    text = (text << 8) | (Char.Zero + (rest % 10));
  return (text << 16) | ((exponent < 0 ? Char.Minus : Char.Plus) << 8) | capital | (spec.conversion & LOWER_CASE);
}

/** Writes the digits of `decimal` with `point` of them before the point and `precision` after it. */
function putNumber(at: Ptr, prefix: u32, point: i32, precision: i32, suffix: u64): Ptr {
  const digits = decimal.digits;
  const whole = max(point, 1);
  const mark = precision > 0 || hasFlag(Flag.Alternate) ? localeOf(job.locale).decimalPoint : 0;
  const grouped = isGrouped();
  const suffixLength = i32(71 - clz(suffix)) >> 3;
  const punctuation = (mark != 0 ? markLength(mark) : 0) + (grouped ? separatorsLength(whole) : 0);
  at = openField(at, prefix, whole + punctuation + precision + suffixLength);

  const before = min(max(point, 0), decimal.count);
  if (grouped) at = putGrouped(at, digits, before, whole);
  else at = putPadded(at, digits, before, whole);
  if (mark != 0) {
    at = putMark(at, mark);
    if (point < 0) {
      const zeros = min(-point, precision);
      at = fill(at, Char.Zero, zeros);
      precision -= zeros;
    }
    at = putPadded(at, digits + before, min(decimal.count - before, precision), precision);
  }
  store<u64>(at, suffix);
  return closeField(at + suffixLength);
}

/** @inline */
function putPadded(at: Ptr, digits: Ptr, available: i32, count: i32): Ptr {
  at = put(at, digits, available);
  return count > available ? fill(at, Char.Zero, count - available) : at;
}

function putHexadecimal(at: Ptr, sign: u32, isNormal: bool, high: u64, low: u64, exponent: i32): Ptr {
  if (!isNormal && (high | low) == 0) exponent = 0;
  let precision = spec.precision;
  const significant = low != 0 ? 32 - i32(ctz(low) >> 2) : 16 - i32(ctz(high) >> 2);
  if (precision < 0) precision = IS_UCRT ? 13 : significant;

  let leading = u32(isNormal);
  if (precision < significant) {
    // Adding just under a half, and the last kept bit, rounds a tie to even.
    const bits = u64(precision * 4);
    const lastBit = bits == 0 ? u64(leading) : bits <= 64 ? high >> (64 - bits) : low >> (128 - bits);
    const tieBreak = hasOption(Option.StandardRounding) ? lastBit & 1 : 1;
    const addedLow = bits < 64 ? u64.MAX_VALUE : (u64.MAX_VALUE >> 1) >> (bits - 64);
    const addedHigh = bits < 64 ? (u64.MAX_VALUE >> 1) >> bits : 0;
    const carry = u64((low | tieBreak) + addedLow < addedLow);
    low = (low | tieBreak) + addedLow;
    leading += u32(high + addedHigh + carry < high);
    high += addedHigh + carry;
  }
  writeHexadecimal(
    writeHexadecimal(putByte(DIGITS, Char.Zero + leading), high, 16, spec.conversion),
    low,
    16,
    spec.conversion,
  );
  decimal.digits = DIGITS;
  decimal.count = 33;
  const radix = withRadix(sign, Char.X | (spec.conversion & LOWER_CASE));
  return putNumber(at, radix, 1, precision, spellExponent(Char.p - LOWER_CASE, exponent, 1));
}

function putNonFinite(at: Ptr, sign: u32, fraction: u64): Ptr {
  if (!IS_UCRT) return putAscii(at, sign, fraction == 0 ? 'inf' : 'nan');
  const isIndefinite = sign == Char.Minus && fraction == TOP_BIT;
  if (!hasOption(Option.LegacyMsvcrt)) {
    const nan = isIndefinite ? 'nan(ind)' : fraction < TOP_BIT ? 'nan(snan)' : 'nan';
    return putAscii(at, sign, fraction == 0 ? 'inf' : nan);
  }
  // The old runtime took these words for digits, and so rounded 1.#INF to 1.#J.
  const word = fraction == 0 ? '1#INF' : isIndefinite ? '1#IND' : fraction < TOP_BIT ? '1#SNAN' : '1#QNAN';
  for (let index = 0; index < word.length; index++) store<u8>(DIGITS + index, word.charCodeAt(index));
  decimal.digits = DIGITS;
  decimal.count = word.length;
  decimal.point = 1;
  const style = spec.conversion | LOWER_CASE;
  const decimals = decimalPrecision(style) - i32(style == Char.g);
  if (decimals < word.length - 1) roundDigits(decimals + 1, true);
  return putDecimal(at, sign, style);
}
