import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { Char } from './characters';
import { fail, Failure, Flag, hasOption, Length, NEXT_ARGUMENT, NO_ARGUMENT, Option, spec } from './state';

const ALL_FLAGS = Flag.Space | Flag.Alternate | Flag.Group | Flag.Plus | Flag.Left | Flag.Zero;

/** `step` is the size of a unit. */
/** @inline */
export function unitAt(text: Ptr, step: Size): u32 {
  return step == 1 ? u32(load<u8>(text)) : u32(load<WChar>(text));
}

/** @inline */
function isDigit(unit: u32): bool {
  return unit - Char.Zero < 10;
}

/** What `parseNumber` or `parseSource` found last. */
let found: i32 = 0;

/** @inline */
function parseNumber(format: Ptr, step: Size): Ptr {
  let value: u64 = 0;
  for (let unit: u32; isDigit((unit = unitAt(format, step))); format += step) {
    value = value * 10 + (unit - Char.Zero);
    if (value > u64(i32.MAX_VALUE)) fail(Failure.Overflow);
  }
  found = i32(value);
  return format;
}

/** Reads `3$`, if it is there. */
function parseSource(format: Ptr, step: Size): Ptr {
  const end = parseNumber(format, step);
  if (found > 0 && unitAt(end, step) == Char.Dollar) return end + step;
  found = NEXT_ARGUMENT;
  return format;
}

/** Fills `spec` from the text after a percent sign, and gives the address of the conversion character. */
export function parseSpec(format: Ptr, step: Size): Ptr {
  spec.valueFrom = NEXT_ARGUMENT;
  spec.widthFrom = spec.precisionFrom = NO_ARGUMENT;
  spec.width = 0;
  spec.precision = -1;
  spec.length = Length.Default;

  let flags = 0;
  let unit = unitAt(format, step);
  while (unit <= u32(Char.Nine) && unit != Char.Dot) {
    for (; unit - Char.Space <= 16 && (ALL_FLAGS >> (unit - Char.Space)) & 1; unit = unitAt((format += step), step))
      flags |= 1 << (unit - Char.Space);
    if (unit == Char.Star) {
      format = parseSource(format + step, step);
      spec.widthFrom = found;
      unit = unitAt(format, step);
      break;
    }
    format = parseNumber(format, step);
    unit = unitAt(format, step);
    if (unit != Char.Dollar || found == 0 || flags != 0 || spec.valueFrom != NEXT_ARGUMENT) {
      spec.width = found;
      break;
    }
    // The number was a position, so the flags are still to come.
    spec.valueFrom = found;
    unit = unitAt((format += step), step);
  }
  spec.flags = flags;

  if (unit == Char.Dot) {
    format += step;
    if (unitAt(format, step) == Char.Star) {
      format = parseSource(format + step, step);
      spec.precisionFrom = found;
    } else {
      format = parseNumber(format, step);
      spec.precision = found;
    }
    unit = unitAt(format, step);
  }

  if (unit - Char.d > u32(Char.g - Char.d) && unit != Char.s && unit != Char.x && unit != Char.c && unit != Char.u) {
    format = parseLength(format, step, unit);
    unit = unitAt(format, step);
  }
  spec.conversion = unit;
  return format;
}

function parseLength(format: Ptr, step: Size, unit: u32): Ptr {
  const next = format + step;
  switch (unit) {
    case Char.h:
    case Char.l: {
      const isDoubled = unitAt(next, step) == unit;
      if (unit == Char.h) spec.length = isDoubled ? Length.Char : Length.Short;
      else spec.length = isDoubled ? Length.LongLong : Length.Long;
      return isDoubled ? next + step : next;
    }
    case Char.q:
      if (IS_UCRT) return format;
      spec.length = Length.LongLong;
      return next;
    case Char.L:
    case Char.j:
      spec.length = Length.LongLong;
      return next;
    case Char.z:
    case Char.t:
      return next;
    case Char.Z:
      return IS_UCRT ? format : next;
    // The near and far pointers of 16-bit compilers.
    case Char.N:
    case Char.F:
      return hasOption(Option.LegacyMsvcrt) ? next : format;
    case Char.I:
    case Char.w:
      return parseBits(next, step, unit);
  }
  return format;
}

/** Microsoft's `I`, `I32`, `I64` and `w`, and C23's `wN` and `wfN`. */
function parseBits(format: Ptr, step: Size, letter: u32): Ptr {
  const isFast = letter == Char.w && unitAt(format, step) == Char.f && isDigit(unitAt(format + step, step));
  const end = parseNumber(isFast ? format + step : format, step);
  if (end == format) spec.length = letter == Char.w ? Length.Long : Length.Default;
  else if (found == 64) spec.length = Length.LongLong;
  else if (found == 16 && letter == Char.w) spec.length = isFast ? Length.Default : Length.Short;
  else if (found == 8 && letter == Char.w) spec.length = Length.Char;
  else if (found != 32) return format;
  return end;
}
