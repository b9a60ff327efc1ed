import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Waiting } from '../../runtime/host/imports.ts';
import { ERRNO_NUMBERS, type ErrnoName } from './numbers.ts';

/** A failure that C learns of through `errno`. Any other exception ends the run. */
export class ErrnoError extends Error {
  constructor(readonly code: ErrnoName) {
    super(code);
  }
}

export function errnoNumber(guest: Guest, name: ErrnoName): Int {
  return ERRNO_NUMBERS[name][guest.isUcrt ? 1 : 0];
}

export function getErrno(guest: Guest): Int {
  return guest.memory.i32(guest.core._errno());
}

/** Returns the number that it stored. */
export function setErrno(guest: Guest, name: ErrnoName): Int {
  const number = errnoNumber(guest, name);
  guest.memory.set32(guest.core._errno(), number);
  return number;
}

function record(guest: Guest, error: unknown): Int {
  if (!(error instanceof ErrnoError)) throw error;
  return setErrno(guest, error.code);
}

/** For a function that reports failure by a special result. */
export function withErrno<T>(guest: Guest, failure: T, action: () => T): T {
  try {
    return action();
  } catch (error) {
    record(guest, error);
    return failure;
  }
}

/** The same, for work that may pause. */
export function* waitWithErrno<T>(guest: Guest, failure: T, work: Waiting<T>): Waiting<T> {
  try {
    return yield* work;
  } catch (error) {
    record(guest, error);
    return failure;
  }
}

/** For a function that returns an `errno_t`. */
export function asErrnoResult(guest: Guest, action: () => void): Int {
  try {
    action();
    return 0;
  } catch (error) {
    return record(guest, error);
  }
}
