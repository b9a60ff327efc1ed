import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size, Value, Waiting } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, getErrno, waitWithErrno, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { OpenDirectory } from '../fs/open-directory.ts';
import { RegularFile } from '../fs/regular-file.ts';
import { SharedFiles } from '../fs/shared-files.ts';
import { descriptorOf, zeroOrFailure } from './calls.ts';
import { Descriptors } from './descriptors.ts';

const POSIX_FADV_NOREUSE = 5;

/** What only a file with a position and a size can do. */
export default function storageImports(guest: Guest): Imports {
  function positioned(number: Int, direction: 'read' | 'write', offset: Value): RegularFile | undefined {
    if (offset < 0) throw new ErrnoError('EINVAL');
    const { file, access, isSeekable } = guest.use(Descriptors).get(number);
    if (!isSeekable) throw new ErrnoError('ESPIPE');
    if (!access[direction]) throw new ErrnoError('EBADF');
    return file instanceof RegularFile ? file : undefined;
  }

  function* readAt(number: Int, to: Pointer, size: Size, offset: Value): Waiting<Int> {
    const file = positioned(number, 'read', offset);
    const buffer = guest.memory.bytes(to, size);
    return file ? file.readAt(buffer, Number(offset)) : yield* guest.use(Descriptors).get(number).file.read(buffer);
  }

  function writeAt(number: Int, from: Pointer, size: Size, offset: Value): Int {
    const file = positioned(number, 'write', offset);
    const bytes = guest.memory.bytes(from, size);
    return file ? file.writeAt(bytes, Number(offset)) : guest.use(Descriptors).get(number).file.write(bytes);
  }

  function resize(number: Int, size: Value, refusal: 'EACCES' | 'EINVAL'): void {
    const { file, access } = descriptorOf(guest, number);
    if (size < 0)
      throw refusal === 'EACCES' ? invalidParameter(guest, 'the size is negative') : new ErrnoError('EINVAL');
    if (!access.write || !(file instanceof RegularFile)) throw new ErrnoError(refusal);
    file.resize(Number(size));
  }

  const chsize = (number: Int, size: Int): Int => zeroOrFailure(guest, () => resize(number, size, 'EACCES'));

  const fsync = (number: Int): Int =>
    zeroOrFailure(guest, () => {
      const { file } = descriptorOf(guest, number);
      if (file instanceof RegularFile) file.sync();
      else if (!(file instanceof OpenDirectory)) throw new ErrnoError(guest.isUcrt ? 'EBADF' : 'EINVAL');
    });

  /** For a function that gives the error's number and leaves `errno` alone. */
  function asErrorNumber(action: () => void): Int {
    const before = getErrno(guest);
    const result = asErrnoResult(guest, action);
    guest.memory.set32(guest.core._errno(), before);
    return result;
  }

  return {
    *pread(number: Int, to: Pointer, size: Size, offset: Value) {
      return yield* waitWithErrno(guest, -1, readAt(number, to, size, offset));
    },
    pwrite: (number: Int, from: Pointer, size: Size, offset: Value) =>
      withErrno(guest, -1, () => writeAt(number, from, size, offset)),
    ftruncate: (number: Int, size: Value) => zeroOrFailure(guest, () => resize(number, size, 'EINVAL')),
    chsize,
    _chsize: chsize,
    _chsize_s: (number: Int, size: bigint) => asErrnoResult(guest, () => resize(number, size, 'EACCES')),
    fsync,
    fdatasync: fsync,
    _commit: fsync,
    sync(): void {
      for (const file of guest.use(SharedFiles).openings()) asErrorNumber(() => file.sync());
    },
    posix_fallocate: (number: Int, offset: Value, length: Value) =>
      asErrorNumber(() => {
        const file = positioned(number, 'write', offset);
        if (length <= 0) throw new ErrnoError('EINVAL');
        if (!file) throw new ErrnoError('ENODEV');
        const end = Number(offset) + Number(length);
        if (end > file.status().size) file.resize(end);
      }),
    /** Advice changes no result, so it is only checked. */
    posix_fadvise: (number: Int, _offset: Value, length: Value, advice: Int) =>
      asErrorNumber(() => {
        if (!guest.use(Descriptors).get(number).isSeekable) throw new ErrnoError('ESPIPE');
        if (length < 0 || advice < 0 || advice > POSIX_FADV_NOREUSE) throw new ErrnoError('EINVAL');
      }),
  };
}
