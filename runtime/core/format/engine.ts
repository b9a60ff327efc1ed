import { constraintViolation, EILSEQ, EINVAL, EOVERFLOW, getErrno, invalidParameter, setErrno } from '../errno/errno';
import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size, VaList } from '../types';
import { argumentAt, locateArguments } from './arguments';
import { Char, LOWER_CASE } from './characters';
import { writeWord } from './digits';
import { convertFloat } from './float';
import { __host_error_text } from './host';
import { convertInteger, convertPointer } from './integer';
import { parsePlainSpec, parseSpec, unitAt } from './parse';
import { BLOCK, hasBlock, makeSpace, putByte, putLong, putUnits } from './stage';
import { fail, Failure, Flag, hasFlag, hasOption, job, Length, NO_ARGUMENT, Option, Sink, spec, STAGE } from './state';
import { convertCharacter, convertCountedString, convertString, NULL_ZONE, putString } from './text';

let countsOutput: bool = !IS_UCRT;

export function _get_printf_count_output(): i32 {
  return i32(countsOutput);
}

export function _set_printf_count_output(enable: i32): i32 {
  const previous = i32(countsOutput);
  countsOutput = enable != 0;
  return previous;
}

/** @inline */
export function startJob(options: i32, sink: Sink, target: Ptr, capacity: Size, locale: Ptr, args: VaList): void {
  job.options = options;
  job.locale = locale;
  job.args = args;
  job.failure = Failure.None;
  job.hasPositions = false;
  job.sink = sink;
  job.target = target;
  job.capacity = capacity;
  job.delivered = 0;
}

/** Formats for the job that was started. The end of the output is still in the stage, up to the address it gives. */
/** @inline */
export function render(format: Ptr): Ptr {
  job.format = format;
  return hasOption(Option.Wide) ? renderAnything(STAGE, format) : renderCommon(format);
}

/** Takes a narrow format as far as it is an everyday one. */
function renderCommon(format: Ptr): Ptr {
  let at = STAGE;
  for (let unit: u32; (unit = load<u8>(format)) != 0; at = makeSpace(at)) {
    if (unit != Char.Percent) {
      at = putByte(at, unit);
      unit = load<u8>(++format);
      if (unit == Char.Percent || unit == 0 || !hasBlock(format)) continue;
      const length = copyUntil(at, format, Char.Percent);
      at += length;
      format += length;
      continue;
    }

    const next = load<u8>(format, 1);
    if (next == Char.d) {
      const value = load<i32>(nextWord());
      store<u8>(at, Char.Minus);
      at = writeWord(at + usize(value < 0), u32(abs(value)));
      format += 2;
      continue;
    }
    if (next == Char.c) {
      at = putByte(at, load<u8>(nextWord()));
      format += 2;
      continue;
    }
    if (next == Char.s) {
      const text = load<Ptr>(job.args);
      const length = text >= NULL_ZONE && hasBlock(text) ? copyUntil(at, text, 0) : BLOCK;
      if (length < BLOCK) {
        nextWord();
        at += length;
        format += 2;
        continue;
      }
    }

    const last = parsePlainSpec(format + 1);
    const conversion = spec.conversion;
    if (job.failure != Failure.None) break;
    if (conversion - Char.e < 3) at = convertFloat(at);
    else if (conversion == Char.s) at = convertString(at);
    else if (isInteger(conversion)) at = convertInteger(at);
    else if (conversion == Char.Percent) at = putByte(at, Char.Percent);
    else return renderAnything(at, format);
    if (job.failure != Failure.None) break;
    format = last + 1;
  }
  return at;
}

function renderAnything(at: Ptr, format: Ptr): Ptr {
  const step: Size = hasOption(Option.Wide) ? sizeof<WChar>() : 1;
  for (let unit: u32; (unit = unitAt(format, step)) != 0; format += step, at = makeSpace(at)) {
    if (unit != Char.Percent) {
      if (unit < 0x80 || step == 1) at = putByte(at, unit);
      else {
        // A whole run, so that a surrogate pair stays together.
        const start = format;
        while (load<WChar>(format + step) >= 0x80) format += step;
        at = putUnits(at, start, (format - start) / step + 1);
      }
      continue;
    }
    const first = format + step;
    format = parseSpec(first, step);
    if ((spec.valueFrom > 0 || spec.widthFrom > 0 || spec.precisionFrom > 0) && !job.hasPositions) {
      if (IS_UCRT && hasOption(Option.Secure)) fail(Failure.BadFormat);
      locateArguments(job.format, step);
      parseSpec(first, step);
    }
    if (job.failure == Failure.None) takeStars();
    if (job.failure == Failure.None) at = convert(at, first - step, format, step);
    if (job.failure != Failure.None || spec.conversion == 0) break;
  }
  return at;
}

/** @inline */
function isInteger(conversion: u32): bool {
  const letter = conversion | LOWER_CASE;
  return (
    conversion == Char.d || letter == Char.x || conversion == Char.u || conversion == Char.i || conversion == Char.o
  );
}

/** @inline */
function nextWord(): Ptr {
  const at = job.args;
  job.args = at + 4;
  return at;
}

/** Copies a block, and gives how much of it comes before a terminator or the given byte. */
/** @inline */
function copyUntil(to: Ptr, from: Ptr, stop: u32): Size {
  const block = v128.load(from);
  v128.store(to, block);
  const stops = v128.or(i8x16.eq(block, i8x16.splat(0)), i8x16.eq(block, i8x16.splat(i8(stop))));
  return ctz(i8x16.bitmask(stops) | (1 << i32(BLOCK)));
}

function takeStars(): void {
  if (spec.widthFrom != NO_ARGUMENT) {
    const width = load<i32>(argumentAt(spec.widthFrom, 4));
    if (width < 0) spec.flags |= Flag.Left;
    if (width == i32.MIN_VALUE) fail(Failure.Overflow);
    spec.width = abs(width);
  }
  if (spec.precisionFrom != NO_ARGUMENT) spec.precision = max(load<i32>(argumentAt(spec.precisionFrom, 4)), -1);
}

/** Writes the specification that runs from `first` to `last`. */
function convert(at: Ptr, first: Ptr, last: Ptr, step: Size): Ptr {
  const conversion = spec.conversion;
  const letter = conversion | LOWER_CASE;
  if (isInteger(conversion)) return convertInteger(at);
  if (letter == Char.a || letter - Char.e < 3) return convertFloat(at);
  if (letter == Char.s) return convertString(at);
  if (letter == Char.c) return convertCharacter(at);
  const isChecked = hasOption(Option.Secure | Option.Positional);
  if (conversion == Char.Percent) return putByte(at, Char.Percent);
  if (conversion == Char.p) return convertPointer(at);
  if (conversion == Char.n) return storeCount(at);
  if (IS_UCRT && conversion == Char.Z) return convertCountedString(at);
  // Windows lacks these, so its programs may well say "5% more" or "10% bonus".
  if (!IS_UCRT || !(isChecked || hasFlag(Flag.Space))) {
    if (conversion == Char.b || conversion == Char.B) return convertInteger(at);
    if (conversion == Char.m) return putString(at, __host_error_text(getErrno()), false);
  }
  if (isChecked || (!IS_UCRT && conversion == 0)) fail(Failure.BadFormat);
  if (job.failure != Failure.None || conversion == 0) return at;
  // Of a specification that means nothing, the UCRT prints the last character and glibc all.
  if (IS_UCRT) first = last;
  return step == 1 ? putLong(at, first, last - first + 1) : putUnits(at, first, (last - first) / step + 1);
}

function storeCount(at: Ptr): Ptr {
  const to = load<Ptr>(argumentAt(spec.valueFrom, 4));
  const count = job.delivered + (at - STAGE);
  if (!countsOutput || (!IS_UCRT && hasOption(Option.Secure))) fail(Failure.CountOutput);
  else if (spec.length == Length.Char) store<u8>(to, count);
  else if (spec.length == Length.Short) store<u16>(to, count);
  else if (spec.length == Length.LongLong) store<u64>(to, count);
  else store<u32>(to, count);
  return at;
}

/** Reports a bad parameter as the function's kind asks, and gives -1. */
export function reject(options: i32, reason: string, code: i32 = EINVAL): i32 {
  if (options & Option.Secure) constraintViolation(reason, code);
  else invalidParameter(reason, code);
  return -1;
}

/** Reports a job's failure and gives -1. A handler may print, so this comes after all else. */
export function reportFailure(options: i32, failure: Failure): i32 {
  if (failure == Failure.BadFormat) return reject(options, 'the format is not valid');
  if (failure == Failure.CountOutput) return reject(options, '%n is turned off');
  if (!IS_UCRT && failure == Failure.NullString) return reject(options, 'the argument of %s is NULL');
  if (failure != Failure.Output) setErrno(failure == Failure.Encoding ? EILSEQ : EOVERFLOW);
  return -1;
}
