import { IS_UCRT } from '../profile';
import { Ptr, Size, VaList } from '../types';

/** The UCRT's options word, and above it what the name of a function says. */
export const enum Option {
  LegacyTermination = 1,
  StandardTermination = 2,
  LegacyWideSpecifiers = 4,
  LegacyMsvcrt = 8,
  ThreeDigitExponents = 0x10,
  StandardRounding = 0x20,
  Public = 0x3f,
  Wide = 0x100,
  /** An `_s` function. */
  Secure = 0x200,
  /** A `_p` function. */
  Positional = 0x400,
  AnnexK = 0x800,
}

export const NARROW: i32 = Option.StandardRounding | (IS_UCRT ? Option.LegacyWideSpecifiers : 0);
export const WIDE: i32 = NARROW | Option.Wide;
export const SECURE: i32 = Option.Secure;
export const POSITIONAL: i32 = Option.Positional;
export const COUNTED: i32 = Option.StandardTermination;
export const UNTERMINATED: i32 = Option.LegacyTermination;

export const enum Flag {
  // Each of these six is the bit of its character, counted from the space.
  Space = 1,
  Alternate = 0x8,
  Group = 0x80,
  Plus = 0x800,
  Left = 0x2000,
  Zero = 0x10000,
}

export const enum Length {
  Default,
  Char,
  Short,
  Long,
  LongLong,
}

export const enum Sink {
  Memory,
  Stream,
  Console,
  Descriptor,
}

export const enum Failure {
  None,
  /** The sink has set errno. */
  Output,
  Encoding,
  Overflow,
  BadFormat,
  CountOutput,
  NullString,
}

/** An argument that is not there, and one that is simply the next. Others are positions from 1. */
export const NO_ARGUMENT: i32 = 0;
export const NEXT_ARGUMENT: i32 = -1;

/** One call of the formatter. */
@unmanaged
export class Job {
  options!: i32;
  format!: Ptr;
  locale!: Ptr;
  args!: VaList;
  failure!: Failure;
  hasPositions!: bool;
  sink!: Sink;
  /** An address, a stream or a descriptor. */
  target!: Ptr;
  /** How many units fit in memory. */
  capacity!: Size;
  /** Units that have left the stage, kept or not. */
  delivered!: Size;
}

/** One conversion specification. */
@unmanaged
export class Spec {
  flags!: i32;
  width!: i32;
  /** Negative if there is none. */
  precision!: i32;
  length!: Length;
  conversion!: u32;
  valueFrom!: i32;
  widthFrom!: i32;
  precisionFrom!: i32;
}

/** The number 0.DIGITS × 10^point. Past `count` the digits are zeros. */
@unmanaged
export class Decimal {
  digits!: Ptr;
  count!: i32;
  point!: i32;
}

export const STAGE_SIZE: Size = 1024;
export const MOST_POSITIONS: i32 = IS_UCRT ? 100 : 4096;
/** The stage may be overrun by this much between two checks. */
const STAGE_SLACK: Size = 256;
/** The longest exact expansion of the widest floating type, and room to load past it. */
const DIGITS_SIZE: Size = IS_UCRT ? 896 : 11776;
const WIDENED_SIZE: Size = (STAGE_SIZE + STAGE_SLACK) * 4;

// All that a call keeps is in one block, so that a nested call can set it aside.
export const STATE_SIZE: Size = 128 + STAGE_SIZE + STAGE_SLACK + WIDENED_SIZE + DIGITS_SIZE + MOST_POSITIONS * 4;
export const STATE: Ptr = memory.data(i32(STATE_SIZE), 16);
export const job = changetype<Job>(STATE);
export const spec = changetype<Spec>(STATE + 48);
export const decimal = changetype<Decimal>(STATE + 80);
/** Room for a character or two. */
export const CHARACTER: Ptr = STATE + 96;
export const STAGE: Ptr = STATE + 128;
export const STAGE_END: Ptr = STAGE + STAGE_SIZE;
export const WIDENED: Ptr = STAGE_END + STAGE_SLACK;
export const DIGITS: Ptr = WIDENED + WIDENED_SIZE;
export const POSITIONS: Ptr = DIGITS + DIGITS_SIZE;

/** @inline */
export function hasOption(option: i32): bool {
  return (job.options & option) != 0;
}

/** @inline */
export function hasFlag(flag: i32): bool {
  return (spec.flags & flag) != 0;
}

/** The first failure counts, and ends the call at the next conversion. */
export function fail(failure: Failure): void {
  if (job.failure == Failure.None) job.failure = failure;
}
