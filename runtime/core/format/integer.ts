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

/** @inline */
function writeMagnitude(to: Ptr, value: u64): Ptr {
  const conversion = spec.conversion;
  if ((conversion | LOWER_CASE) == Char.x) {
    const leadingBits = clz(value | 1) & 60;
    return writeHexadecimal(to, value << leadingBits, 16 - i32(leadingBits >> 2), conversion);
  }
  if (conversion != Char.o && (conversion | LOWER_CASE) != Char.b) return writeDecimal(to, value);
  return writeInRadix(to, value, conversion == Char.o ? 8 : 2);
}

function putInteger(at: Ptr, prefix: u32, value: u64): Ptr {
  const count = i32(writeMagnitude(DIGITS, value) - DIGITS);
  if (spec.precision >= 0 || hasFlag(Flag.Group | Flag.Alternate))
    return putModifiedDigits(at, prefix, count, value == 0);
  return closeField(put(openField(at, prefix, count), DIGITS, count));
}

function putModifiedDigits(at: Ptr, prefix: u32, count: i32, isZero: bool): Ptr {
  if (spec.precision >= 0) {
    spec.flags &= ~Flag.Zero;
    if (spec.precision == 0 && isZero) count = 0;
  }
  const grouped = isGrouped();
  const length = grouped ? count + separatorsLength(count) : count;
  let zeros = max(spec.precision - length, 0);
  if (spec.conversion == Char.o && hasFlag(Flag.Alternate) && (!isZero || count == 0)) zeros = max(zeros, 1);

  at = openField(at, prefix, zeros + length);
  if (zeros > 0) at = fill(at, Char.Zero, zeros);
  return closeField(grouped ? putGrouped(at, DIGITS, count, count) : put(at, DIGITS, count));
}
