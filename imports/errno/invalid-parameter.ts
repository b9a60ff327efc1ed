import { Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, errnoNumber } from './errno.ts';
import type { ErrnoName } from './numbers.ts';

export class ParameterHandlers {
  global: Pointer = NULL;
  threadLocal: Pointer = NULL;
  /** Annex K's. */
  constraint: Pointer = NULL;
}

/** What Windows does where a program has no handler. */
export function endForInvalidParameter(reason: string): Ending {
  return new Ending(3, 'none', { kind: 'abort', message: `invalid parameter: ${reason}` });
}

/** Calls the program's handler. Without one, `ucrt` ends the program as Windows does, and `posix` goes on. */
export function reportInvalidParameter(guest: Guest, reason: string, errno: number, isConstraint: boolean): void {
  const { global, threadLocal, constraint } = guest.use(ParameterHandlers);
  if (isConstraint && constraint) guest.functionAt(constraint)(guest.narrow.constant(reason), NULL, errno);
  // As in a release build of the UCRT, the handler gets no details.
  else if (threadLocal || global) guest.functionAt(threadLocal || global)(NULL, NULL, NULL, 0, 0);
  else if (guest.isUcrt) throw endForInvalidParameter(reason);
}

/** Throw the result. The reason reads like "the path is NULL". */
export function invalidParameter(guest: Guest, reason: string, code: ErrnoName = 'EINVAL'): ErrnoError {
  reportInvalidParameter(guest, reason, errnoNumber(guest, code), false);
  return new ErrnoError(code);
}

/** The same for an `_s` function, which Annex K's handler hears of too. */
export function constraintViolation(guest: Guest, reason: string, code: ErrnoName = 'EINVAL'): ErrnoError {
  reportInvalidParameter(guest, reason, errnoNumber(guest, code), true);
  return new ErrnoError(code);
}
