import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError } from '../errno/errno.ts';
import { requireFlags, zeroOrFailure } from '../lowio/calls.ts';
import { changeableAt, changeableOf, type Changeable } from './attributes.ts';
import { AT_FDCWD, AT_SYMLINK_NOFOLLOW } from './calls.ts';
import { MAY_WRITE } from './file-system.ts';
import { toNanoseconds } from './memory-node.ts';
import { NANOSECONDS } from './status-layouts.ts';

const UTIME_NOW = 0x3fffffff;
const UTIME_OMIT = 0x3ffffffe;

/** Reads the access time (0) or the time of change (1) of a pair. Undefined keeps it as it is. */
type TimeReader = (pair: Pointer, index: number) => bigint | undefined;

/** `utime` and its kin, which differ in how they name a file and how they write a time. */
export default function fileTimeImports(guest: Guest): Imports {
  const { narrow, wide, memory } = guest;
  const now = (): bigint => toNanoseconds(guest.platform.now());

  function withFraction(at: Pointer, nanosecondsInUnit: number): bigint {
    const fraction = BigInt(memory.i32(at + 8) * nanosecondsInUnit);
    if (fraction < 0n || fraction >= NANOSECONDS) throw new ErrnoError('EINVAL');
    return memory.i64(at) * NANOSECONDS + fraction;
  }

  const seconds32: TimeReader = (pair, index) => BigInt(memory.i32(pair + 4 * index)) * NANOSECONDS;
  const seconds64: TimeReader = (pair, index) => memory.i64(pair + 8 * index) * NANOSECONDS;
  const timeval: TimeReader = (pair, index) => withFraction(pair + 16 * index, 1000);
  const timespec: TimeReader = (pair, index) => {
    const fraction = memory.i32(pair + 16 * index + 8);
    return fraction === UTIME_OMIT ? undefined : fraction === UTIME_NOW ? now() : withFraction(pair + 16 * index, 1);
  };

  const setTimes = (find: () => Changeable, read: TimeReader, pair: Pointer): Int =>
    zeroOrFailure(guest, () => {
      const [accessed, modified] = [0, 1].map((index) => (pair === NULL ? now() : read(pair, index)));
      const target = find();
      const before = target.status();
      if (guest.isUcrt && (before.kind === 'directory' || !(before.permissions & MAY_WRITE)))
        throw new ErrnoError('EACCES');
      target.change({ accessed: accessed ?? before.accessed, modified: modified ?? before.modified });
    });

  const byPath =
    (text: GuestText, read: TimeReader, follow = true) =>
    (path: Pointer, pair: Pointer) =>
      setTimes(() => changeableAt(guest, text, AT_FDCWD, path, follow), read, pair);
  const byDescriptor = (read: TimeReader) => (number: Int, pair: Pointer) =>
    setTimes(() => changeableOf(guest, number), read, pair);

  return {
    utime: byPath(narrow, seconds64),
    _utime: byPath(narrow, seconds64),
    _utime32: byPath(narrow, seconds32),
    _utime64: byPath(narrow, seconds64),
    _wutime: byPath(wide, seconds64),
    _wutime32: byPath(wide, seconds32),
    _wutime64: byPath(wide, seconds64),
    _futime: byDescriptor(seconds64),
    _futime32: byDescriptor(seconds32),
    _futime64: byDescriptor(seconds64),
    utimes: byPath(narrow, timeval),
    lutimes: byPath(narrow, timeval, false),
    futimes: byDescriptor(timeval),
    futimens: byDescriptor(timespec),
    utimensat(directory: Int, path: Pointer, pair: Pointer, flags: Int) {
      const find = (): Changeable => {
        requireFlags(flags, AT_SYMLINK_NOFOLLOW);
        return changeableAt(guest, narrow, directory, path, flags === 0);
      };
      return setTimes(find, timespec, pair);
    },
  };
}
