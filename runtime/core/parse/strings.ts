// The engines of the strto*, wcsto* and ato* families.
import { EINVAL, ERANGE, invalidParameter, setErrno, trap } from '../errno/errno';
import { IS_UCRT, WChar } from '../profile';
import { advance } from '../string/block';
import { Ptr } from '../types';
import { readFloat } from './float';
import { input, openString, skipSpace, UNLIMITED } from './input';
import { plainInteger, readInteger, readPlainInteger } from './integer';
import { clearBits, DOUBLE, FLOAT, highBits, LONG_DOUBLE, lowBits, Range } from './rounding';

export const NARROW = false;
export const WIDE = true;

export const enum Type {
  Long,
  UnsignedLong,
  LongLong,
  UnsignedLongLong,
}

/** @inline */
function begin(text: Ptr, isWide: bool, end: Ptr, locale: Ptr): bool {
  if (end != 0) store<Ptr>(end, text);
  if (text == 0) return rejectNull();
  openString(text, isWide, locale);
  input.numberEnd = 0;
  if (isWide || load<i8>(text) <= 0x20) skipSpace();
  return true;
}

function rejectNull(): bool {
  const reason = 'the text of a number is NULL';
  if (IS_UCRT) invalidParameter(reason);
  else trap(reason);
  return false;
}

/** @inline */
function finish(text: Ptr, isWide: bool, end: Ptr): void {
  if (end != 0) store<Ptr>(end, isWide ? advance<WChar>(text, input.numberEnd) : text + input.numberEnd);
}

/** `parseInteger` for narrow text, with the common case in line. */
/** @inline */
export function parseNarrowInteger(text: Ptr, end: Ptr, base: u32, type: Type): u64 {
  if (base == 10 && text != 0) {
    const after = readPlainInteger(text + usize(load<u8>(text) == 0x20), UNLIMITED);
    if (after != 0 && (type >= Type.LongLong || plainInteger == i32(plainInteger))) {
      if (end != 0) store<Ptr>(end, after);
      return plainInteger;
    }
  }
  return parseInteger(text, NARROW, end, base, type);
}

export function parseInteger(text: Ptr, isWide: bool, end: Ptr, base: u32, type: Type, locale: Ptr = 0): u64 {
  if (!begin(text, isWide, end, locale)) return 0;
  if (base == 1 || base > 36) {
    if (IS_UCRT) invalidParameter('the base of a number is not 0, or 2 to 36');
    else setErrno(EINVAL);
    return 0;
  }
  const isSigned = type == Type.Long || type == Type.LongLong;
  const greatest = u64.MAX_VALUE >> (u64(isSigned) + (type < Type.LongLong ? 32 : 0));
  const value = readInteger(base, 0, greatest, isSigned);
  finish(text, isWide, end);
  return value;
}

/** Leaves the result in `lowBits` and `highBits`. */
function parseFloat(text: Ptr, isWide: bool, end: Ptr, precision: i32, locale: Ptr): Range {
  if (!begin(text, isWide, end, locale)) {
    clearBits();
    return Range.Within;
  }
  const range = readFloat(precision, 0);
  finish(text, isWide, end);
  return range;
}

function parseBits(text: Ptr, isWide: bool, end: Ptr, precision: i32, locale: Ptr): u64 {
  if (parseFloat(text, isWide, end, precision, locale) != Range.Within) setErrno(ERANGE);
  return lowBits;
}

export function parseSingle(text: Ptr, isWide: bool, end: Ptr, locale: Ptr): f32 {
  return reinterpret<f32>(u32(parseBits(text, isWide, end, FLOAT, locale)));
}

export function parseDouble(text: Ptr, isWide: bool, end: Ptr, locale: Ptr): f64 {
  return reinterpret<f64>(parseBits(text, isWide, end, DOUBLE, locale));
}

export function parseQuadruple(result: Ptr, text: Ptr, isWide: bool, end: Ptr, locale: Ptr): void {
  store<u64>(result, parseBits(text, isWide, end, LONG_DOUBLE, locale));
  store<u64>(result, highBits, 8);
}

/** For the host: leaves `errno` alone, and gives a `Range`. `parsedBits` then has the encoding. */
export function parseToPrecision(text: Ptr, precision: i32, locale: Ptr): Range {
  return parseFloat(text, NARROW, 0, precision, locale);
}

export function parsedBits(isHigh: bool): u64 {
  return isHigh ? highBits : lowBits;
}
