// The numeric conversions. A target of 0 drops the value.
import { ERANGE, setErrno } from '../errno/errno';
import { Char } from '../parse/characters';
import { acceptWord, readFloat } from '../parse/float';
import { accept, input, position } from '../parse/input';
import { markNumberEnd, plainInteger, readInteger, readPlainInteger } from '../parse/integer';
import { DOUBLE, FLOAT, highBits, LONG_DOUBLE, lowBits, Range } from '../parse/rounding';
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { Length } from './format';
import { Outcome } from './options';

const NIL: u64 = 0x6c696e;

export function storeInteger(target: Ptr, length: Length, value: u64): void {
  if (target == 0) return;
  if (length == Length.LongLong) store<u64>(target, value);
  else if (length == Length.Short) store<u16>(target, value);
  else if (length == Length.Char) store<u8>(target, value);
  else store<u32>(target, value);
}

/** With one unit of lookahead there is no way back, so all that was consumed has to be the number: "1e+" is none. */
/** @inline */
function isWholeNumber(start: usize): bool {
  return input.numberEnd == position() && position() != start;
}

export function scanInteger(conversion: i32, length: Length, separator: u32, target: Ptr): Outcome {
  if ((conversion == Char.D || conversion == Char.U) && separator == 0 && input.at < input.end) {
    const after = readPlainInteger(input.at, input.end);
    if (after != 0) {
      input.at = after;
      storeInteger(target, length, plainInteger);
      return Outcome.Matched;
    }
  }
  const start = position();
  input.numberEnd = start;
  let value: u64 = 0;
  if (!IS_UCRT && conversion == Char.P && accept(Char.OpenParenthesis)) {
    if (!acceptWord(NIL) || !accept(Char.CloseParenthesis)) return Outcome.Mismatch;
    markNumberEnd();
  } else {
    const isSigned = conversion == Char.D || conversion == Char.I;
    value = readInteger(baseOf(conversion), separator, u64.MAX_VALUE >> u64(isSigned), isSigned);
  }
  if (!isWholeNumber(start)) return Outcome.Mismatch;
  storeInteger(target, length, value);
  return Outcome.Matched;
}

function baseOf(conversion: i32): u32 {
  if (conversion == Char.D || conversion == Char.U) return 10;
  return conversion == Char.I ? 0 : conversion == Char.O ? 8 : conversion == Char.B ? 2 : 16;
}

export function scanFloat(length: Length, separator: u32, target: Ptr): Outcome {
  const start = position();
  input.numberEnd = start;
  const precision = length == Length.Long ? DOUBLE : length == Length.LongLong ? LONG_DOUBLE : FLOAT;
  const range = readFloat(precision, separator);
  if (!isWholeNumber(start)) return Outcome.Mismatch;
  if (!IS_UCRT && range != Range.Within) setErrno(ERANGE);
  storeInteger(target, precision == FLOAT ? Length.Default : Length.LongLong, lowBits);
  if (precision > DOUBLE && target != 0) store<u64>(target, highBits, 8);
  return Outcome.Matched;
}
