// Most doubles that programs print are of modest size and want few decimals. Their whole part and their fraction each
// fit a word, and can be written straight away.
import { localeOf } from '../locale/locale';
import { Ptr } from '../types';
import { Char } from './characters';
import { spread, writeDecimal, ZEROS } from './digits';
import { closeField, openField, put, putByte, signOf } from './stage';
import { DIGITS, Flag, hasFlag, job, spec } from './state';

const MOST_DECIMALS: u32 = 8;
const POWERS_OF_TEN: Ptr = memory.data<u32>([1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000]);
const HALF: u32 = 1 << 31;

/** Writes a double for f or g, or gives 0 if it is not such a one. */
/** @inline */
export function putPlainFloat(at: Ptr, bits: u64): Ptr {
  const isGeneral = spec.conversion == Char.g;
  const exponent = (i32(bits >> 52) & 0x7ff) - 1023;
  const mark = localeOf(job.locale).decimalPoint;
  const leastExponent = isGeneral ? 0 : -12;
  if (exponent > 51 || exponent < leastExponent || mark >= 0x80 || hasFlag(Flag.Group | Flag.Alternate)) return 0;
  const mantissa = (bits & ((u64(1) << 52) - 1)) | (u64(1) << 52);
  let whole = (mantissa >> 1) >> (51 - exponent);
  let fraction = mantissa << (12 + exponent);

  const sign = signOf(i64(bits) < 0);
  const isPadded = spec.width != 0;
  store<u8>(at, sign);
  const start = isPadded ? DIGITS : at + usize(sign != 0);
  const precision = spec.precision < 0 ? 6 : spec.precision;
  while (true) {
    let end = writeDecimal(start, whole);
    let decimals = u32(isGeneral ? precision - i32(end - start) : precision);
    if (decimals > MOST_DECIMALS) return 0;
    const power = u64(load<u32>(POWERS_OF_TEN + decimals * 4));
    const scaled = (fraction >> 32) * power + ((u64(u32(fraction)) * power) >> 32);
    if (u32(scaled) == HALF) return 0;
    const rounded = (scaled + HALF) >> 32;
    if (rounded == power) {
      whole++;
      fraction = 0;
      continue;
    }
    const digits = spread(u32(rounded)) >> (64 - decimals * 8);
    if (isGeneral) decimals = 8 - u32(clz(digits) >> 3);
    store<u64>(putByte(end, mark), digits | ZEROS);
    end += decimals + u32(decimals != 0);
    return isPadded ? closeField(put(openField(at, sign, end - start), start, end - start)) : end;
  }
}
