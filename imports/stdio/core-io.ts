import { HOLDS_UTF8 } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size, Waiting } from '../../runtime/host/imports.ts';
import { waitWithErrno, withErrno } from '../errno/errno.ts';
import type { Stream } from './stream.ts';
import { Streams } from './streams.ts';

/** What the core's streams ask of their channels. */
export default function coreIoImports(guest: Guest): Imports {
  const streamAt = (address: Pointer): Stream => guest.use(Streams).getChecked(address);

  function* read(address: Pointer, to: Pointer, size: Size): Waiting<Int> {
    const { channel } = streamAt(address);
    if (!channel.read) return 0;
    // A program may ask for more than its memory holds, knowing that the file is small.
    return yield* channel.read(guest.memory.from(to).subarray(0, size >>> 0));
  }

  function write(address: Pointer, from: Pointer, size: Size): Int {
    const stream = streamAt(address);
    return stream.channel.write(guest.memory.bytes(from, size >>> 0), stream.has(HOLDS_UTF8));
  }

  return {
    *__host_read(address: Pointer, to: Pointer, size: Size) {
      return yield* waitWithErrno(guest, -1, read(address, to, size));
    },
    __host_write: (address: Pointer, from: Pointer, size: Size) =>
      withErrno(guest, -1, () => write(address, from, size)),
    __host_stream_traits: (address: Pointer) => streamAt(address).channel.traits(),
    __host_flush_files: () => [...guest.use(Streams).opened.values()].filter((stream) => !stream.flush()).length === 0,
    __host_release_input: (address: Pointer) => streamAt(address).releaseInput(),
  };
}
