// The one scanf: it runs a format against the open input.
import { constraintViolation, invalidParameter, trap } from '../errno/errno';
import { localeOf, toAsciiLower } from '../locale/locale';
import { Char } from '../parse/characters';
import { closeStream, input, isAsciiSpace, isSpace, limitField, openStream, openString } from '../parse/input';
import { peek, position, skip, skipSpace, UNLIMITED } from '../parse/input';
import { plainInteger, readPlainInteger } from '../parse/integer';
import { IS_UCRT, WChar } from '../profile';
import { beginRead, Stream } from '../stream/stream';
import { EOF, Ptr, Size, VaList } from '../types';
import { allocates, argumentNumber, endOfSet, formatStep, formatUnit, isGrouped, isSuppressed } from './format';
import { Length, length, readModifiers, width } from './format';
import { scanFloat, scanInteger, storeInteger } from './numbers';
import { MEASURED, MICROSOFT_WIDE, Outcome, SIZED } from './options';
import { scanText } from './text';

/** Nothing lies below this address, so a lower target is NULL, or a small number that lacks its &. */
const LEAST_TARGET: Ptr = 1024;
const BAD_TARGET: i32 = -2;

export function scanString(
  isWide: bool,
  text: Ptr,
  most: Size,
  format: Ptr,
  args: VaList,
  options: u32,
  locale: Ptr,
): i32 {
  if (text == 0 || format == 0) return reject('scanf was given NULL for its format or its input', options);
  openString(text, isWide, locale);
  if (most != UNLIMITED) {
    input.length = most;
    limitField(most);
  }
  return checked(scan(format, args, options), options);
}

export function scanStream(isWide: bool, stream: Stream, format: Ptr, args: VaList, options: u32, locale: Ptr): i32 {
  if (format == 0) return reject('scanf was given NULL for its format or its input', options);
  if (!beginRead(stream, isWide)) return EOF;
  openStream(stream, isWide, locale);
  const result = scan(format, args, options);
  closeStream();
  return checked(result, options);
}

/** @inline */
function checked(result: i32, options: u32): i32 {
  return result != BAD_TARGET
    ? result
    : reject('scanf was given no address to store a value at: is an & missing?', options);
}

function reject(reason: string, options: u32): i32 {
  if (options & SIZED) constraintViolation(reason);
  else if (IS_UCRT) invalidParameter(reason);
  else trap(reason);
  return EOF;
}

/** Runs the commonest directives straight over memory, and hands the rest of the format to `scanDirectives`. */
/** @inline */
function scan(format: Ptr, args: VaList, options: u32): i32 {
  const end = input.end;
  let at = input.at;
  let next = args;
  while (at < end && !(options & MEASURED)) {
    const unit = load<u8>(format);
    if (unit == 0) {
      input.at = at;
      return i32(next - args) >> 2;
    }
    if (unit != Char.Percent && !isAsciiSpace(unit)) {
      if (unit != load<u8>(at) || unit >= 0x80) break;
      at++;
      format++;
      continue;
    }
    if (unit == Char.Percent && load<u8>(format, 1) != Char.D) break;
    while (at < end && isAsciiSpace(load<u8>(at))) at++;
    if (at == end || load<i8>(at) < 0) break;
    if (unit != Char.Percent) {
      format++;
      continue;
    }
    const after = readPlainInteger(at, end);
    const target = load<Ptr>(next);
    if (after == 0 || target < LEAST_TARGET) break;
    store<i32>(target, plainInteger);
    at = after;
    next += 4;
    format += 2;
  }
  input.at = at;
  return scanDirectives(format, args, next, options);
}

function scanDirectives(format: Ptr, args: VaList, next: VaList, options: u32): i32 {
  const step = formatStep();
  let assigned = i32(next - args) >> 2;
  let outcome = Outcome.Matched;
  for (; outcome == Outcome.Matched && formatUnit(format) != 0; format += step) {
    const unit = formatUnit(format);
    if (isSpace(unit)) {
      skipSpace();
      continue;
    }
    if (unit != Char.Percent) {
      outcome = match(unit);
      continue;
    }

    format = readModifiers(format + step);
    const letter = formatUnit(format);
    const conversion = i32(toAsciiLower(letter));
    const kind = kindOf(letter);
    if (kind == Kind.Other) {
      if (letter == Char.Percent) skipSpace();
      // Windows takes an unknown conversion for plain text.
      outcome = letter == Char.Percent || (IS_UCRT && letter != 0) ? match(letter) : Outcome.Mismatch;
      continue;
    }
    const set = letter == Char.OpenBracket ? format + step : 0;
    if (set != 0 && (format = endOfSet(set)) == 0) break;

    // Reading may run another scanf, so the modifiers are copied first.
    const size = length;
    const most = width != 0 ? width : conversion == Char.C ? 1 : UNLIMITED;
    const isAllocated = allocates;
    const separator = isGrouped ? localeOf(input.locale).thousandsSeparator : 0;
    const toWide = kind == Kind.Text && storesWide(letter, size, options);
    let target: Ptr = 0;
    let room = UNLIMITED;
    if (!isSuppressed) {
      if (argumentNumber != 0) next = args + 4 * (argumentNumber - 1);
      target = load<Ptr>(next);
      next += 4;
      if (target < LEAST_TARGET) return BAD_TARGET;
      if (options & MEASURED || (options & SIZED && kind == Kind.Text && !isAllocated)) {
        room = load<Size>(next);
        if (toWide && !(options & MEASURED)) room = min<Size>(room, UNLIMITED >> 2) * sizeof<WChar>();
        next += 4;
      }
    }

    if (kind == Kind.Count) {
      storeInteger(target, size, position());
      continue;
    }
    if (set == 0 && conversion != Char.C && skipSpace() == EOF) {
      outcome = Outcome.NoInput;
    } else if (kind == Kind.Text) {
      outcome = scanText(conversion, set, format, most, toWide, target, room, isAllocated);
    } else {
      if (most != UNLIMITED) limitField(most);
      outcome =
        kind == Kind.Float ? scanFloat(size, separator, target) : scanInteger(conversion, size, separator, target);
      if (most != UNLIMITED) limitField(UNLIMITED);
    }
    if (outcome == Outcome.Matched && target != 0) assigned++;
  }
  return outcome == Outcome.NoInput && assigned == 0 ? EOF : assigned;
}

function match(unit: i32): Outcome {
  const found = peek();
  if (found != unit) return found == EOF ? Outcome.NoInput : Outcome.Mismatch;
  skip();
  return Outcome.Matched;
}

const enum Kind {
  Integer,
  Float,
  Text,
  Count,
  Other,
}

function kindOf(letter: i32): Kind {
  switch (letter) {
    case Char.D:
    case Char.I:
    case Char.O:
    case Char.P:
    case Char.U:
      return Kind.Integer;
    case Char.N:
      return Kind.Count;
  }
  switch (toAsciiLower(letter)) {
    case Char.B:
    case Char.X:
      return Kind.Integer;
    case Char.A:
    case Char.E:
    case Char.F:
    case Char.G:
      return Kind.Float;
    case Char.C:
    case Char.S:
    case Char.OpenBracket:
      return Kind.Text;
  }
  return Kind.Other;
}

function storesWide(letter: i32, size: Length, options: u32): bool {
  if (size != Length.Default) return size >= Length.Long;
  const isCapital = letter == Char.UpperC || letter == Char.UpperS;
  return input.isWide && options & MICROSOFT_WIDE ? !isCapital : isCapital;
}
