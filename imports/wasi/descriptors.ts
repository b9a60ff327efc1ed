import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import type { GuestMemory } from '../../runtime/host/memory.ts';
import type { FileStatus } from '../../runtime/platform/file-system.ts';
import { flushStandardStreams } from '../console/console-file.ts';
import { ErrnoError } from '../errno/errno.ts';
import { OpenDirectory } from '../fs/open-directory.ts';
import { RegularFile } from '../fs/regular-file.ts';
import { statusOfOpenFile } from '../fs/status.ts';
import type { Descriptor } from '../lowio/descriptor.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { SEEK_CUR } from '../lowio/open-file.ts';
import { call, FILE_TYPES, timesOf, waitingCall, writeStatus } from './call.ts';

export const Right = { read: 1n << 1n, seekAndTell: (1n << 2n) | (1n << 5n), write: 1n << 6n, all: (1n << 30n) - 1n };
export const Flag = { append: 1, nonBlocking: 4 };
const MOST_VECTORS = 1024;

/** WASI's `fd_*` calls, on the same descriptors as our own functions. */
export function descriptorCalls(guest: Guest, memory: GuestMemory, isMixed: boolean): Imports {
  const get = (number: Int): Descriptor => guest.use(Descriptors).get(number);
  const statusOf = (number: Int): FileStatus => statusOfOpenFile(get(number).file, number);

  function stored(number: Int, direction?: 'read' | 'write'): RegularFile {
    const { file, access } = get(number);
    if (direction && !access[direction]) throw new ErrnoError('EBADF');
    if (!(file instanceof RegularFile)) throw new ErrnoError(direction ? 'ESPIPE' : 'EINVAL');
    return file;
  }

  function buffersOf(vectors: Pointer, count: Size): Uint8Array[] {
    if (count >>> 0 > MOST_VECTORS) throw new ErrnoError('EINVAL');
    const bufferAt = (at: Pointer): Uint8Array => memory.bytes(memory.i32(at), memory.i32(at + 4));
    return Array.from({ length: count }, (_, index) => bufferAt(vectors + 8 * index)).filter(
      ({ length }) => length > 0,
    );
  }

  /** Moves one buffer after another, until one comes up short. */
  function transfer(buffers: Uint8Array[], move: (buffer: Uint8Array, done: number) => number): number {
    let done = 0;
    for (const buffer of buffers) {
      const count = move(buffer, done);
      done += count;
      if (count < buffer.length) break;
    }
    return done;
  }

  const size = (value: bigint): number => Number(BigInt.asUintN(64, value));
  const sync = call((number: Int) => get(number).file instanceof OpenDirectory || stored(number).sync());

  return {
    fd_read: waitingCall(function* (number: Int, vectors: Pointer, count: Size, result: Pointer) {
      const { file } = get(number);
      if (isMixed) flushStandardStreams(guest);
      let done = 0;
      for (const buffer of buffersOf(vectors, count)) {
        const read = yield* get(number).read(buffer);
        done += read;
        // A second read of the console would wait, although there is something to give.
        if (read < buffer.length || !(file instanceof RegularFile)) break;
      }
      memory.set32(result, done);
    }),
    fd_write: call((number: Int, vectors: Pointer, count: Size, result: Pointer) => {
      if (isMixed) flushStandardStreams(guest);
      memory.set32(
        result,
        transfer(buffersOf(vectors, count), (buffer) => get(number).write(buffer)),
      );
    }),
    fd_pread: call((number: Int, vectors: Pointer, count: Size, offset: bigint, result: Pointer) => {
      const file = stored(number, 'read');
      memory.set32(
        result,
        transfer(buffersOf(vectors, count), (buffer, done) => file.readAt(buffer, size(offset) + done)),
      );
    }),
    fd_pwrite: call((number: Int, vectors: Pointer, count: Size, offset: bigint, result: Pointer) => {
      const file = stored(number, 'write');
      memory.set32(
        result,
        transfer(buffersOf(vectors, count), (buffer, done) => file.writeAt(buffer, size(offset) + done)),
      );
    }),
    fd_seek: call((number: Int, offset: bigint, whence: Int, result: Pointer) =>
      memory.set64(result, get(number).seek(Number(offset), whence)),
    ),
    fd_tell: call((number: Int, result: Pointer) => memory.set64(result, get(number).seek(0, SEEK_CUR))),
    fd_close: call((number: Int) => guest.use(Descriptors).close(number)),
    fd_renumber: call((from: Int, to: Int) => get(to) && guest.use(Descriptors).renumber(from, to)),
    fd_sync: sync,
    fd_datasync: sync,
    fd_advise: call(get),
    fd_allocate: call((number: Int, offset: bigint, length: bigint) =>
      stored(number, 'write').resize(Math.max(statusOf(number).size, size(offset) + size(length))),
    ),

    fd_fdstat_get: call((number: Int, to: Pointer) => {
      const { access, isSeekable } = get(number);
      // Another C library writes each line at once only to a terminal, and only then stays in step with ours.
      const kind = isMixed && number === 1 && !isSeekable ? 'device' : statusOf(number).kind;
      const withheld =
        (isSeekable ? 0n : Right.seekAndTell) | (access.read ? 0n : Right.read) | (access.write ? 0n : Right.write);
      memory.set16(to, FILE_TYPES[kind]);
      memory.set16(to + 2, (access.append ? Flag.append : 0) | (access.nonBlocking ? Flag.nonBlocking : 0));
      memory.set64(to + 8, Right.all & ~withheld);
      memory.set64(to + 16, Right.all);
    }),
    fd_fdstat_set_flags: call((number: Int, flags: Int) =>
      Object.assign(get(number).access, { append: !!(flags & Flag.append), nonBlocking: !!(flags & Flag.nonBlocking) }),
    ),
    fd_fdstat_set_rights: call((number: Int) => {
      throw new ErrnoError(get(number) && 'ENOTSUP');
    }),
    fd_filestat_get: call((number: Int, to: Pointer) => writeStatus(memory, to, statusOf(number))),
    fd_filestat_set_size: call((number: Int, length: bigint) => stored(number, 'write').resize(size(length))),
    fd_filestat_set_times: call((number: Int, ...times: [bigint, bigint, Int]) => {
      const { file } = get(number);
      (file instanceof OpenDirectory ? file : stored(number)).change(
        timesOf(statusOf(number), times, guest.platform.now()),
      );
    }),
  };
}
