import type { Guest } from '../../runtime/host/guest.ts';
import {
  NULL,
  type Imports,
  type Int,
  type Pointer,
  type Size,
  type Value,
  type Waiting,
} from '../../runtime/host/imports.ts';
import { flushStandardStreams } from '../console/console-file.ts';
import { ErrnoError, setErrno, waitWithErrno, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { descriptorOf, positionResults, zeroOrFailure, type PositionResult } from './calls.ts';
import type { Descriptor } from './descriptor.ts';
import { Descriptors } from './descriptors.ts';
import { SEEK_CUR, SEEK_END, SEEK_SET } from './open-file.ts';
import { PIECE } from './translation.ts';

/** Reading, writing and seeking, which work on any descriptor and so load no file system. */
export default function transferImports(guest: Guest): Imports {
  const { asLong, asLongLong, asOffset } = positionResults(guest);

  function checkBuffer(descriptor: Descriptor, at: Pointer, size: Size): void {
    if (guest.isUcrt) {
      if (size !== 0 && at === NULL) throw invalidParameter(guest, 'the buffer is NULL');
      if (size < 0) throw invalidParameter(guest, 'the count is above INT_MAX');
      if (descriptor.isUnicode && size % 2) throw invalidParameter(guest, 'the count is odd in a Unicode mode');
    } else if (size < 0 || (size !== 0 && at === NULL)) throw new ErrnoError('EFAULT');
  }

  function* readInto(number: Int, to: Pointer, size: Size): Waiting<Int> {
    const descriptor = descriptorOf(guest, number);
    if (!descriptor.isSeekable && descriptor.isTerminal()) flushStandardStreams(guest);
    checkBuffer(descriptor, to, size);
    // Natively a size larger than the buffer does no harm while the file is short.
    const buffer = size === 0 ? new Uint8Array() : guest.memory.from(to).subarray(0, size);
    let count = yield* descriptor.read(buffer);
    // Translation goes piece by piece, but a program that asks for a whole file expects it from one call.
    const comesInPieces = descriptor.mode !== 'binary' && descriptor.isSeekable;
    for (let more = count; comesInPieces && size > PIECE && more > 0 && count < size; count += more) {
      more = yield* descriptor.read(buffer.subarray(count));
    }
    return count;
  }

  function* read(number: Int, to: Pointer, size: Size): Waiting<Int> {
    return yield* waitWithErrno(guest, -1, readInto(number, to, size));
  }

  const write = (number: Int, from: Pointer, size: Size): Int =>
    withErrno(guest, -1, () => {
      const descriptor = descriptorOf(guest, number);
      checkBuffer(descriptor, from, size);
      return descriptor.write(guest.memory.bytes(from, size));
    });

  function lengthOf(descriptor: Descriptor): number {
    const { file } = descriptor;
    if (!file.seek) throw new ErrnoError('ESPIPE');
    const position = file.seek(0, SEEK_CUR);
    const length = file.seek(0, SEEK_END);
    file.seek(position, SEEK_SET);
    return length;
  }

  const seeker = (result: PositionResult) => (number: Int, offset: Value, whence: Int) =>
    result(() => descriptorOf(guest, number).seek(Number(offset), whence));
  const teller = (result: PositionResult) => (number: Int) =>
    result(() => descriptorOf(guest, number).seek(0, SEEK_CUR));
  const measurer = (result: PositionResult) => (number: Int) => result(() => lengthOf(descriptorOf(guest, number)));

  const eof = (number: Int): Int =>
    withErrno(guest, -1, () => {
      const descriptor = descriptorOf(guest, number);
      return Number(descriptor.isAtEndOfText || descriptor.positionOfUnread(0) >= lengthOf(descriptor));
    });

  const close = (number: Int): Int =>
    zeroOrFailure(guest, () => {
      descriptorOf(guest, number);
      guest.use(Descriptors).close(number);
    });

  const isatty = (number: Int): Int =>
    withErrno(guest, 0, () => {
      const descriptor = descriptorOf(guest, number);
      // Windows gives its flag for a device.
      if (descriptor.isTerminal()) return guest.isUcrt ? 0x40 : 1;
      if (!guest.isUcrt) setErrno(guest, 'ENOTTY');
      return 0;
    });

  return {
    read,
    _read: read,
    write,
    _write: write,
    close,
    _close: close,
    isatty,
    _isatty: isatty,
    lseek: seeker(asOffset),
    _lseek: seeker(asLong),
    _lseeki64: seeker(asLongLong),
    tell: teller(asLong),
    _tell: teller(asLong),
    _telli64: teller(asLongLong),
    filelength: measurer(asLong),
    _filelength: measurer(asLong),
    _filelengthi64: measurer(asLongLong),
    eof,
    _eof: eof,
  };
}
