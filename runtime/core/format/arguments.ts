import { IS_UCRT } from '../profile';
import { Ptr, Size } from '../types';
import { Char, LOWER_CASE } from './characters';
import { parseSpec, unitAt } from './parse';
import { fail, Failure, job, Length, MOST_POSITIONS, NEXT_ARGUMENT, POSITIONS, spec } from './state';

/** The address of the next argument, or of the one at a position. */
/** @inline */
export function argumentAt(source: i32, size: Size): Ptr {
  if (job.hasPositions) return positionedArgument(source);
  const at = (job.args + size - 1) & -size;
  job.args = at + size;
  return at;
}

function positionedArgument(position: i32): Ptr {
  return load<Ptr>(POSITIONS + (position - 1) * 4);
}

/** @inline */
export function isLongDouble(): bool {
  return !IS_UCRT && spec.length == Length.LongLong;
}

/** @inline */
function bitOf(letter: Char): u32 {
  return 1 << (letter - Char.a);
}

/** The size of the argument that `spec` converts, or 0. */
function valueSize(): Size {
  const letter = (spec.conversion | LOWER_CASE) - Char.a;
  const bit = letter < 26 ? 1 << letter : 0;
  if (bit & (bitOf(Char.a) | bitOf(Char.e) | bitOf(Char.f) | bitOf(Char.g))) return isLongDouble() ? 16 : 8;
  if (bit & (bitOf(Char.b) | bitOf(Char.d) | bitOf(Char.i) | bitOf(Char.o) | bitOf(Char.u) | bitOf(Char.x)))
    return spec.length == Length.LongLong ? 8 : 4;
  return bit & (bitOf(Char.c) | bitOf(Char.n) | bitOf(Char.p) | bitOf(Char.s) | bitOf(Char.z)) ? 4 : 0;
}

let highestPosition: i32 = 0;

function notePosition(position: i32, size: Size): void {
  if (position == 0 || size == 0) return;
  if (position == NEXT_ARGUMENT || position > MOST_POSITIONS) {
    fail(Failure.BadFormat);
    return;
  }
  for (; highestPosition < position; highestPosition++) store<Size>(POSITIONS + highestPosition * 4, 0);
  const slot = POSITIONS + (position - 1) * 4;
  if (load<Size>(slot) != 0 && load<Size>(slot) != size) fail(Failure.BadFormat);
  store<Size>(slot, size);
}

/** Finds every argument of a format with positions. Where one lies depends on the sizes of all before it. */
export function locateArguments(format: Ptr, step: Size): void {
  highestPosition = 0;
  for (let unit: u32; (unit = unitAt(format, step)) != 0; format += step) {
    if (unit != Char.Percent) continue;
    format = parseSpec(format + step, step);
    if (spec.conversion == 0) break;
    notePosition(spec.widthFrom, 4);
    notePosition(spec.precisionFrom, 4);
    notePosition(spec.valueFrom, valueSize());
  }
  for (let slot = POSITIONS; slot < POSITIONS + highestPosition * 4; slot += 4) {
    // Like glibc, take an argument that the format skips for an int.
    if (IS_UCRT && load<Size>(slot) == 0) fail(Failure.BadFormat);
    store<Ptr>(slot, argumentAt(NEXT_ARGUMENT, max<Size>(load<Size>(slot), 4)));
  }
  job.hasPositions = true;
}
