import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { ErrnoError } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';
import type { ErrnoName } from '../errno/numbers.ts';

/** The buffer that an `_s` function was given. Making one checks it. */
export class CheckedBuffer {
  readonly size: number;

  constructor(
    private readonly guest: Guest,
    private readonly start: Pointer,
    size: Size,
  ) {
    this.size = size >>> 0;
    if (start === NULL || size === 0) throw constraintViolation(guest, 'the buffer is NULL or has no size');
  }

  /** Empties the buffer. Throw the result. */
  violation(reason: string, code: ErrnoName = 'EINVAL'): ErrnoError {
    this.guest.memory.set8(this.start, 0);
    return constraintViolation(this.guest, reason, code);
  }

  checkTerminated(): void {
    if (this.guest.narrow.length(this.start, this.size) === this.size)
      throw this.violation('the string has no terminator');
  }
}
