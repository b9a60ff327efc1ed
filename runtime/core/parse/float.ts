// The grammar of floating-point numbers.
import { localeOf, toAsciiLower } from '../locale/locale';
import { scratchBig } from '../number/big';
import { IS_UCRT } from '../profile';
import { CASE_BIT, Char } from './characters';
import { accept, acceptCharacter, acceptLetter, input, peek, peekQuickly, skip } from './input';
import { digitValue, markNumberEnd, NO_DIGIT, readMagnitude, readSign } from './integer';
import { addBits, addSign, clearBits, greatestExponent, Range, setInfinity } from './rounding';
import { roundExactly, roundQuickly } from './rounding';

// Words, with the first letter in the lowest byte.
const INF: u64 = 0x666e69;
const INITY: u64 = 0x7974696e69;
const NAN: u64 = 0x6e616e;
const IND: u64 = 0x646e69;
const SNAN: u64 = 0x6e616e73;

/** Below this, a word has room for another digit, decimal or hexadecimal. */
const FULL_WORD: u64 = 1000000000000000000;
/** An exponent this large is out of range with any digits that a program can supply. */
const HUGE_EXPONENT: i64 = 0x10000000000;

/** Leaves the number's encoding in `lowBits` and `highBits`, and marks its end if there is one. */
export function readFloat(precision: i32, separator: u32): Range {
  const before = input.numberEnd;
  let isNegative = readSign();
  let range = Range.Within;
  const first = peekQuickly();
  if ((first | CASE_BIT) == Char.I) readInfinity(precision);
  else if ((first | CASE_BIT) == Char.N) isNegative = readNotANumber(precision) || isNegative;
  else range = readFinite(first, precision, separator);
  if (input.numberEnd == before) clearBits();
  else if (isNegative) addSign(precision);
  return range;
}

export function acceptWord(letters: u64): bool {
  for (; letters != 0; letters >>= 8) if (!acceptLetter(i32(letters & 0xff))) return false;
  markNumberEnd();
  return true;
}

function readInfinity(precision: i32): void {
  if (acceptWord(INF)) acceptWord(INITY);
  setInfinity(precision);
}

/** Gives true for Microsoft's "indeterminate", which is negative whatever its sign says. */
function readNotANumber(precision: i32): bool {
  let payload: u64 = 0;
  let name: u64 = 0;
  if (acceptWord(NAN) && accept(Char.OpenParenthesis)) {
    const end = input.numberEnd;
    if (!IS_UCRT) payload = readMagnitude(0, 0);
    input.numberEnd = end;
    for (let shift: u64 = 0; digitValue(peek()) < NO_DIGIT || peek() == Char.Underscore; skip()) {
      name |= u64(toAsciiLower(peek())) << shift;
      shift = min(shift + 8, 56);
    }
    if (accept(Char.CloseParenthesis)) markNumberEnd();
    else name = 1;
  }
  setInfinity(precision);
  const quietBit = precision - 2;
  if (!IS_UCRT) {
    addBits(1, quietBit);
    if (name == 0) addBits(quietBit < 64 ? payload & ((u64(1) << quietBit) - 1) : payload, 0);
    return false;
  }
  // Windows fills the payload of a plain NaN, which is how printf tells it from the indeterminate.
  addBits(name == SNAN ? 1 : name == IND ? u64(1) << quietBit : (u64(2) << quietBit) - 1, 0);
  return name == IND;
}

/** @inline */
function readFinite(unit: i32, precision: i32, separator: u32): Range {
  let base: u32 = 10;
  let hasDigits = unit == Char.Zero;
  if (hasDigits) {
    skip();
    markNumberEnd();
    if (acceptLetter(Char.X)) {
      base = 16;
      hasDigits = false;
    }
  }

  // The number is its digits times base^scale. The first of them fill `word`; with more, `all` has every one.
  const all = scratchBig(0);
  let word: u64 = 0;
  let spilled = 0;
  let scale: i64 = 0;
  let isFraction = false;
  let hasTail = false;
  while (true) {
    const start = input.at;
    const end = input.end;
    let at = start;
    for (; at < end && word < FULL_WORD; at++) {
      const digit = u32(load<u8>(at)) - Char.Zero;
      if (digit > 9) break;
      word = word * base + digit;
    }
    input.at = at;
    if (isFraction) scale -= at - start;
    if (at != start) hasDigits = true;
    if (at != start || (isFraction && hasDigits)) markNumberEnd();

    unit = peekQuickly();
    const digit = digitValue(unit);
    if (digit >= base) {
      if (isFraction) break;
      const point = localeOf(input.locale).decimalPoint;
      if (point >= 0x80) isFraction = acceptCharacter(point);
      else if ((isFraction = unit == point)) skip();
      if (isFraction || (separator != 0 && hasDigits && acceptCharacter(separator))) continue;
      break;
    }
    skip();
    markNumberEnd();
    hasDigits = true;
    scale -= i64(isFraction);
    if (word < FULL_WORD) {
      word = word * base + digit;
    } else if (spilled < decidingDigits(precision, base)) {
      if (spilled++ == 0) all.set(word, 0);
      all.multiplyAdd(base, digit);
    } else {
      if (digit != 0) hasTail = true;
      scale++;
    }
  }

  const exponent = hasDigits && (unit | CASE_BIT) == (base == 10 ? Char.E : Char.P) ? readExponent() : 0;
  clearBits();
  if (word == 0) return Range.Within;
  if (base == 10 && roundQuickly(word, scale + spilled + exponent, spilled != 0, precision)) return Range.Within;
  if (spilled == 0) all.set(word, 0);
  // One more digit stands for all that were dropped.
  all.multiplyAdd(base, u32(hasTail));
  scale--;
  return roundExactly(all, base == 10 ? scale + exponent : 0, (base == 10 ? scale : 4 * scale) + exponent, precision);
}

/** No tie between two numbers of the format has more digits than this. */
function decidingDigits(precision: i32, base: u32): i32 {
  return base == 16 ? 32 : (greatestExponent(precision) * 3) / 4 + 100;
}

/** From its letter on. */
function readExponent(): i64 {
  skip();
  const isNegative = readSign();
  let exponent: i64 = 0;
  for (let digit = digitValue(peek()); digit < 10; digit = digitValue(peek())) {
    if (exponent < HUGE_EXPONENT) exponent = exponent * 10 + digit;
    skip();
    markNumberEnd();
  }
  return isNegative ? -exponent : exponent;
}
