import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { Char } from './characters';
import { Failure, Flag, hasOption, job, Length, NEXT_ARGUMENT, NO_ARGUMENT, Option, spec } from './state';

const ALL_FLAGS = Flag.Space | Flag.Alternate | Flag.Group | Flag.Plus | Flag.Left | Flag.Zero;
const LONGEST_WIDE_SPEC: Size = 255;
const NARROWED: Ptr = memory.data(i32(LONGEST_WIDE_SPEC) + 1);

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
function parseNumber(format: Ptr): Ptr {
  let value: u64 = 0;
  for (let unit: u32; isDigit((unit = load<u8>(format))); format++) {
    value = value * 10 + (unit - Char.Zero);
    if (value > u64(i32.MAX_VALUE)) job.failure = Failure.Overflow;
  }
  found = i32(value);
  return format;
}

/** Reads `3$`, if it is there. */
function parseSource(format: Ptr): Ptr {
  const end = parseNumber(format);
  if (found > 0 && load<u8>(end) == Char.Dollar) return end + 1;
  found = NEXT_ARGUMENT;
  return format;
}

/** @inline */
function parseFlags(format: Ptr): Ptr {
  let flags = 0;
  for (let bit: u32; (bit = u32(load<u8>(format)) - Char.Space) <= 16 && (ALL_FLAGS >> bit) & 1; format++)
    flags |= 1 << bit;
  spec.flags = flags;
  return format;
}

/** Fills `spec` from the text after a percent sign, and gives the address of the conversion character. */
export function parseSpec(format: Ptr, step: Size): Ptr {
  const start = step == 1 ? format : narrowSpec(format);
  let at = parseSource(start);
  spec.valueFrom = found;
  at = parseFlags(at);
  spec.widthFrom = spec.precisionFrom = NO_ARGUMENT;
  spec.width = 0;
  spec.precision = -1;
  spec.length = Length.Default;

  if (load<u8>(at) == Char.Star) {
    at = parseSource(at + 1);
    spec.widthFrom = found;
  } else {
    at = parseNumber(at);
    spec.width = found;
  }
  if (load<u8>(at) == Char.Dot) {
    if (load<u8>(++at) == Char.Star) {
      at = parseSource(at + 1);
      spec.precisionFrom = found;
    } else {
      at = parseNumber(at);
      spec.precision = found;
    }
  }
  at = parseLength(at);
  spec.conversion = load<u8>(at);
  return format + (at - start) * step;
}

/** The same in one pass, for a narrow specification without stars or positions. What it gives may be such a sign. */
/** @inline */
export function parsePlainSpec(format: Ptr): Ptr {
  spec.width = spec.flags = 0;
  spec.precision = -1;
  spec.length = Length.Default;
  let unit = u32(load<u8>(format));
  if (unit < u32(Char.A)) {
    if (unit != Char.Dot) {
      format = parseNumber(parseFlags(format));
      spec.width = found;
    }
    if (load<u8>(format) == Char.Dot) {
      format = parseNumber(format + 1);
      spec.precision = found;
    }
    unit = load<u8>(format);
  }
  if (unit == Char.l || unit == Char.z) unit = load<u8>((format = parseLength(format)));
  spec.conversion = unit;
  return format;
}

/** Copies the start of a wide specification as bytes. Its conversion is its third letter at the latest. */
function narrowSpec(format: Ptr): Ptr {
  for (let index: Size = 0, letters = 0; index < LONGEST_WIDE_SPEC && letters < 3; index++) {
    const unit = u32(load<WChar>(format + index * sizeof<WChar>()));
    store<u8>(NARROWED + index, min<u32>(unit, 0xff));
    if (unit == 0) break;
    letters += i32(unit >= u32(Char.A));
  }
  return NARROWED;
}

function parseLength(format: Ptr): Ptr {
  const unit = u32(load<u8>(format));
  const next = format + 1;
  if (unit == Char.l || unit == Char.h) {
    const isDoubled = load<u8>(next) == unit;
    if (unit == Char.h) spec.length = isDoubled ? Length.Char : Length.Short;
    else spec.length = isDoubled ? Length.LongLong : Length.Long;
    return next + usize(isDoubled);
  }
  if (unit == Char.z || unit == Char.t || (!IS_UCRT && unit == Char.Z)) return next;
  if (unit == Char.L || unit == Char.j || (!IS_UCRT && unit == Char.q)) {
    spec.length = Length.LongLong;
    return next;
  }
  if (unit == Char.I || unit == Char.w) return parseBits(next, unit);
  // The near and far pointers of 16-bit compilers.
  return (unit == Char.N || unit == Char.F) && hasOption(Option.LegacyMsvcrt) ? next : format;
}

/** Microsoft's `I`, `I32`, `I64` and `w`, and C23's `wN` and `wfN`. */
function parseBits(format: Ptr, letter: u32): Ptr {
  const isFast = letter == Char.w && load<u8>(format) == Char.f && isDigit(load<u8>(format + 1));
  const end = parseNumber(format + usize(isFast));
  if (end == format) spec.length = letter == Char.w ? Length.Long : Length.Default;
  else if (found == 64) spec.length = Length.LongLong;
  else if (found == 16 && letter == Char.w) spec.length = isFast ? Length.Default : Length.Short;
  else if (found == 8 && letter == Char.w) spec.length = Length.Char;
  else if (found != 32) return format;
  return end;
}
