// Reading a format, which is as wide as the input.
import { Char } from '../parse/characters';
import { input } from '../parse/input';
import { IS_UCRT, WChar } from '../profile';
import { Ptr } from '../types';

/** @inline */
export function formatUnit(at: Ptr): i32 {
  return input.isWide ? i32(load<WChar>(at)) : i32(load<u8>(at));
}

/** @inline */
export function formatStep(): usize {
  return input.isWide ? sizeof<WChar>() : 1;
}

export const enum Length {
  Default,
  Char,
  Short,
  /** Also Microsoft's w. */
  Long,
  LongLong,
}

/** What `readModifiers` found between a % and its conversion letter. */
export let argumentNumber: u32 = 0;
export let isSuppressed = false;
export let isGrouped = false;
export let allocates = false;
export let width: u32 = 0;
export let length = Length.Default;

let cursor: Ptr = 0;

function take(unit: i32): bool {
  if (formatUnit(cursor) != unit) return false;
  cursor += formatStep();
  return true;
}

function takeNumber(): u32 {
  let value: u32 = 0;
  for (; u32(formatUnit(cursor) - Char.Zero) < 10; cursor += formatStep()) {
    value = u32(min<u64>(u64(value) * 10 + formatUnit(cursor) - Char.Zero, i32.MAX_VALUE));
  }
  return value;
}

/** Gives the address of the conversion letter. */
export function readModifiers(at: Ptr): Ptr {
  cursor = at;
  argumentNumber = 0;
  isSuppressed = isGrouped = false;
  width = 0;
  if (formatUnit(at) < Char.UpperC) {
    width = takeNumber();
    if (formatUnit(cursor) < Char.UpperC) takeFlags();
  }
  allocates = formatUnit(cursor) == Char.M;
  if (allocates) cursor += formatStep();
  length = takeLength();
  return cursor;
}

/** What looked like the width may turn out to number the argument. */
function takeFlags(): void {
  if (take(Char.Dollar)) argumentNumber = width;
  else if (width != 0) return;
  isGrouped = take(Char.Quote);
  isSuppressed = take(Char.Star);
  if (take(Char.Quote)) isGrouped = true;
  width = takeNumber();
}

function takeLength(): Length {
  const unit = formatUnit(cursor);
  cursor += formatStep();
  switch (unit) {
    case Char.H:
      return take(Char.H) ? Length.Char : Length.Short;
    case Char.L:
      return take(Char.L) ? Length.LongLong : Length.Long;
    case Char.UpperL:
    case Char.J:
    case Char.Q:
      return Length.LongLong;
    case Char.Z:
    case Char.T:
      return Length.Long;
    case Char.UpperI:
      return takeNumber() == 64 ? Length.LongLong : Length.Default;
    case Char.W: {
      // The fastest types of <stdint.h> are the exact ones.
      take(Char.F);
      const bits = takeNumber();
      if (bits == 16) return Length.Short;
      return bits == 8 ? Length.Char : bits == 64 ? Length.LongLong : Length.Long;
    }
  }
  cursor -= formatStep();
  return Length.Default;
}

/** The address of the ] that closes a scanset, given the address after its [. Gives 0 if there is none. */
export function endOfSet(at: Ptr): Ptr {
  const step = formatStep();
  if (formatUnit(at) == Char.Caret) at += step;
  // The first member may be a ].
  do {
    if (formatUnit(at) == 0) return 0;
    at += step;
  } while (formatUnit(at) != Char.CloseBracket);
  return at;
}

export function isInSet(unit: i32, at: Ptr, end: Ptr): bool {
  const step = formatStep();
  const isNegated = formatUnit(at) == Char.Caret;
  if (isNegated) at += step;
  // The unit before a dash, if it can start a range.
  let low = -1;
  for (; at < end; at += step) {
    const member = formatUnit(at);
    if (member == Char.Minus && low >= 0 && at + step < end) {
      const high = formatUnit(at + step);
      // Windows reads z-a as a-z, and glibc as three characters. Only in glibc does a-c-e have two ranges.
      if (IS_UCRT || low <= high) {
        if (unit >= min(low, high) && unit <= max(low, high)) break;
        low = IS_UCRT ? -1 : high;
        at += step;
        continue;
      }
    }
    if (member == unit) break;
    low = member;
  }
  return at < end != isNegated;
}
