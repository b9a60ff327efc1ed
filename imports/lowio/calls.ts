import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Value } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import type { Descriptor } from './descriptor.ts';
import { Descriptors } from './descriptors.ts';

const LONG_MAX = 0x7fffffff;

/** For a function that gives 0, or -1 with `errno`. */
export function zeroOrFailure(guest: Guest, action: () => void): Int {
  return withErrno(guest, -1, () => (action(), 0));
}

/** The descriptor that a function was given. On Windows a bad one is an invalid parameter. */
export function descriptorOf(guest: Guest, number: Int): Descriptor {
  const descriptor = guest.use(Descriptors).find(number);
  if (descriptor) return descriptor;
  throw guest.isUcrt
    ? invalidParameter(guest, `the descriptor ${number} is not open`, 'EBADF')
    : new ErrnoError('EBADF');
}

/** Turns work that gives a position into a C result. */
export type PositionResult = (work: () => number) => Value;

/** For results of type `long`, `long long` and `off_t`. */
export function positionResults(guest: Guest): Record<'asLong' | 'asLongLong' | 'asOffset', PositionResult> {
  const asLongLong: PositionResult = (work) => BigInt(withErrno(guest, -1, work));
  const asLong: PositionResult = (work) =>
    withErrno(guest, -1, () => {
      const position = work();
      if (position > LONG_MAX) throw new ErrnoError('EINVAL');
      return position;
    });
  return { asLong, asLongLong, asOffset: guest.isUcrt ? asLong : asLongLong };
}

export function requireFlags(flags: Int, known: Int): void {
  if (flags & ~known) throw new ErrnoError('EINVAL');
}
