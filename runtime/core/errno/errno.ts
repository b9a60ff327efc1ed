import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { __host_invalid_parameter, __host_trap } from './host';

export const EBADF: i32 = 9;
export const ENOMEM: i32 = 12;
export const EINVAL: i32 = 22;
export const ENOSPC: i32 = 28;
export const ESPIPE: i32 = 29;
export const ERANGE: i32 = 34;
export const EILSEQ: i32 = IS_UCRT ? 42 : 84;
export const EOVERFLOW: i32 = IS_UCRT ? 132 : 75;
export const STRUNCATE: i32 = IS_UCRT ? 80 : 280;

const ERRNO: Ptr = memory.data(4, 4);

export function _errno(): Ptr {
  return ERRNO;
}

export function getErrno(): i32 {
  return load<i32>(ERRNO);
}

export function setErrno(code: i32): i32 {
  store<i32>(ERRNO, code);
  return code;
}

/** Calls the invalid-parameter handler and, if that returns, sets `errno` and gives the code. */
export function invalidParameter(reason: string, code: i32 = EINVAL): i32 {
  __host_invalid_parameter(changetype<usize>(reason), code, false);
  return setErrno(code);
}

/** The same for an `_s` function, which Annex K's handler hears of too. */
export function constraintViolation(reason: string, code: i32 = EINVAL): i32 {
  __host_invalid_parameter(changetype<usize>(reason), code, true);
  return setErrno(code);
}

/** Ends the run for a mistake that would crash a native program. */
export function trap(message: string): void {
  __host_trap(changetype<usize>(message));
  unreachable();
}
