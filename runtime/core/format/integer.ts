import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { argumentAt } from './arguments';
import { Char, LOWER_CASE } from './characters';
import { writeDecimal, writeHexadecimal, writeInRadix } from './digits';
import { isGrouped, putGrouped, separatorsLength } from './punctuation';
import { closeField, fill, openField, put, signOf, withRadix } from './stage';
import { DIGITS, Flag, hasFlag, Length, spec } from './state';
import { putAscii } from './text';

/** @inline */
function integerArgument(isSigned: bool): u64 {
  if (spec.length == Length.LongLong) return load<u64>(argumentAt(spec.valueFrom, 8));
  const spare = spec.length == Length.Char ? 56 : spec.length == Length.Short ? 48 : 32;
  const top = u64(load<u32>(argumentAt(spec.valueFrom, 4))) << spare;
  return isSigned ? u64(i64(top) >> spare) : top >> spare;
}

/** The conversions d, i, u, o, x, X, b and B. */
export function convertInteger(at: Ptr): Ptr {
  const conversion = spec.conversion;
  const isSigned = conversion == Char.d || conversion == Char.i;
  const value = integerArgument(isSigned);
  if (isSigned) return putInteger(at, signOf(i64(value) < 0), u64(abs(i64(value))));
  const hasRadix = hasFlag(Flag.Alternate) && value != 0 && conversion != Char.u && conversion != Char.o;
  return putInteger(at, hasRadix ? withRadix(0, conversion) : 0, value);
}

export function convertPointer(at: Ptr): Ptr {
  const address = load<u32>(argumentAt(spec.valueFrom, 4));
  if (IS_UCRT) {
    spec.conversion = Char.X;
    spec.precision = 8;
    return putInteger(at, hasFlag(Flag.Alternate) && address != 0 ? withRadix(0, Char.X) : 0, address);
  }
  if (address == 0) return putAscii(at, 0, '(nil)');
  spec.conversion = Char.x;
  return putInteger(at, withRadix(signOf(false), Char.x), address);
}

function putInteger(at: Ptr, prefix: u32, value: u64): Ptr {
  const conversion = spec.conversion;
  let end: Ptr;
  if ((conversion | LOWER_CASE) == Char.x) {
    const leadingBits = clz(value | 1) & 60;
    end = writeHexadecimal(DIGITS, value << leadingBits, 16 - i32(leadingBits >> 2), conversion);
  } else if (conversion == Char.o) end = writeInRadix(DIGITS, value, 8);
  else if ((conversion | LOWER_CASE) == Char.b) end = writeInRadix(DIGITS, value, 2);
  else end = writeDecimal(DIGITS, value);

  let count = i32(end - DIGITS);
  if (spec.precision >= 0) {
    spec.flags &= ~Flag.Zero;
    if (spec.precision == 0 && value == 0) count = 0;
  }
  const grouped = isGrouped();
  const length = grouped ? count + separatorsLength(count) : count;
  let zeros = max(spec.precision - length, 0);
  if (conversion == Char.o && hasFlag(Flag.Alternate) && (value != 0 || count == 0)) zeros = max(zeros, 1);

  at = openField(at, prefix, zeros + length);
  if (zeros > 0) at = fill(at, Char.Zero, zeros);
  return closeField(grouped ? putGrouped(at, DIGITS, count, count) : put(at, DIGITS, count));
}
