import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Value } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { descriptorOf, requireFlags, zeroOrFailure } from './calls.ts';
import type { Descriptor } from './descriptor.ts';
import { Descriptors } from './descriptors.ts';
import { SEEK_CUR, SEEK_SET } from './open-file.ts';
import { O_RDONLY, O_RDWR, O_WRONLY, openFlags } from './open-flags.ts';
import { setTextMode } from './text-modes.ts';

const COMMANDS = {
  F_DUPFD: 0,
  F_GETFD: 1,
  F_SETFD: 2,
  F_GETFL: 3,
  F_SETFL: 4,
  F_GETLK: 5,
  F_SETLK: 6,
  F_SETLKW: 7,
  F_DUPFD_CLOEXEC: 1030,
};
const FD_CLOEXEC = 1;
const [F_RDLCK, F_WRLCK, F_UNLCK] = [0, 1, 2];
const [F_ULOCK, F_TEST] = [0, 3];
/** Offsets in `struct flock`. */
const FLOCK = { type: 0, whence: 2, start: 8, length: 16 };

/** Duplicating descriptors, and `fcntl`. */
export default function controlImports(guest: Guest): Imports {
  const { memory } = guest;
  const flags = openFlags(guest);

  function copy(original: Descriptor, number: Int, closeOnExec: boolean): Int {
    const descriptor = guest.use(Descriptors).place(number, original.opening);
    descriptor.closeOnExec = closeOnExec;
    setTextMode(guest, descriptor, original.mode);
    return number;
  }

  function copyFrom(original: Descriptor, least: Int, closeOnExec: boolean): Int {
    if (least < 0) throw new ErrnoError('EINVAL');
    return copy(original, guest.use(Descriptors).freeNumber(least), closeOnExec);
  }

  const dup = (number: Int): Int => withErrno(guest, -1, () => copyFrom(descriptorOf(guest, number), 0, false));

  const dup2 = (givesNumber: boolean) => (from: Int, to: Int) =>
    withErrno(guest, -1, () => {
      const original = descriptorOf(guest, from);
      if (guest.isUcrt && to < 0) throw invalidParameter(guest, 'the new descriptor is negative', 'EBADF');
      if (from !== to) copy(original, to, false);
      return givesNumber ? to : 0;
    });

  /** Record locks belong to the process and there is no other, so each one that is well formed is granted. */
  function requireLockable({ file, access }: Descriptor, type: Int, whence: Int, start: number, length: number): void {
    const position = file.seek?.(0, SEEK_CUR) ?? 0;
    const origin = file.seek?.(0, whence) ?? 0;
    file.seek?.(position, SEEK_SET);
    if (type < F_RDLCK || type > F_UNLCK || origin + start + Math.min(length, 0) < 0) throw new ErrnoError('EINVAL');
    if ((type === F_RDLCK && !access.read) || (type === F_WRLCK && !access.write)) throw new ErrnoError('EBADF');
  }

  function lockRecord(descriptor: Descriptor, lock: Pointer, onlyAsks: boolean): Int {
    const type = memory.i16(lock + FLOCK.type);
    if (onlyAsks && type !== F_RDLCK && type !== F_WRLCK) throw new ErrnoError('EINVAL');
    const [start, length] = [FLOCK.start, FLOCK.length].map((field) => Number(memory.i64(lock + field)));
    requireLockable(descriptor, onlyAsks ? F_UNLCK : type, memory.i16(lock + FLOCK.whence), start, length);
    if (onlyAsks) memory.set16(lock + FLOCK.type, F_UNLCK);
    return 0;
  }

  function control(descriptor: Descriptor, command: Int, argument: () => Int): Int {
    const { access } = descriptor;
    switch (command) {
      case COMMANDS.F_DUPFD:
      case COMMANDS.F_DUPFD_CLOEXEC:
        return copyFrom(descriptor, argument(), command === COMMANDS.F_DUPFD_CLOEXEC);
      case COMMANDS.F_GETFD:
        return descriptor.closeOnExec ? FD_CLOEXEC : 0;
      case COMMANDS.F_SETFD:
        descriptor.closeOnExec = (argument() & FD_CLOEXEC) !== 0;
        return 0;
      case COMMANDS.F_GETFL: {
        const direction = access.write ? (access.read ? O_RDWR : O_WRONLY) : O_RDONLY;
        return direction | (access.append ? flags.append : 0) | (access.nonBlocking ? flags.nonBlocking : 0);
      }
      case COMMANDS.F_SETFL:
        access.append = (argument() & flags.append) !== 0;
        access.nonBlocking = (argument() & flags.nonBlocking) !== 0;
        return 0;
      case COMMANDS.F_GETLK:
      case COMMANDS.F_SETLK:
      case COMMANDS.F_SETLKW:
        return lockRecord(descriptor, argument(), command === COMMANDS.F_GETLK);
      default:
        throw new ErrnoError('EINVAL');
    }
  }

  return {
    dup,
    _dup: dup,
    dup2: dup2(!guest.isUcrt),
    _dup2: dup2(false),
    dup3: (from: Int, to: Int, given: Int) =>
      withErrno(guest, -1, () => {
        requireFlags(given, flags.closeOnExec);
        if (from === to) throw new ErrnoError('EINVAL');
        return copy(guest.use(Descriptors).get(from), to, given !== 0);
      }),
    fcntl: (number: Int, command: Int, rest: Pointer) =>
      withErrno(guest, -1, () => control(guest.use(Descriptors).get(number), command, () => memory.i32(rest))),
    lockf: (number: Int, command: Int, length: Value) =>
      zeroOrFailure(guest, () => {
        const descriptor = guest.use(Descriptors).get(number);
        if (command < F_ULOCK || command > F_TEST) throw new ErrnoError('EINVAL');
        const type = command === F_ULOCK || command === F_TEST ? F_UNLCK : F_WRLCK;
        requireLockable(descriptor, type, SEEK_CUR, 0, Number(length));
      }),
  };
}
