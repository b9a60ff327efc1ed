import { invalidParameter, setErrno, trap } from '../errno/errno';
import { IS_UCRT } from '../profile';
import { Ptr, Size } from '../types';
import { BUFFER_PADDING, BUFFERING_CHOSEN, FAILED, LARGEST_BUFFER, NARROW, READABLE } from './flags';
import { TRAITS, UNBUFFERED, WIDE, WRITABLE } from './flags';
import { __host_stream_traits } from './host';

/**
 * What a `FILE *` points at. Engines read and write the buffer directly, between the cursors. One pair at most
 * is apart, and `writeEnd` is 0 whenever the next call has more to do than to copy.
 * imports/stdio/stream.ts mirrors the layout.
 */
@unmanaged
export class Stream {
  readAt!: Ptr;
  readEnd!: Ptr;
  /** 0 while nothing waits to be written. */
  writeAt!: Ptr;
  writeEnd!: Ptr;
  /** The stream's own address plus one while it is open. Its plain address once it is closed. */
  seal!: Ptr;
  flags!: i32;
  buffer!: Ptr;
  capacity!: Size;
  /** How much of the buffer one transfer uses: `setvbuf`'s size. */
  size!: Size;
  /** The size of the last read, or 0 after a seek. */
  fetched!: Size;
  /** Where this call's output starts in the buffer. */
  callStart!: Ptr;
  /** A wide character to be read next, or 0: the second half of a pair, or one pushed back that has no bytes. */
  heldInput!: u32;
  /** The first half of a surrogate pair that is being written, or 0. */
  heldOutput!: u32;
  /** What `fgetln` returns, and its size in bytes. */
  line!: Ptr;
  lineCapacity!: Size;
  /** A larger buffer that `ungetc` had to allocate, or 0. */
  grownBuffer!: Ptr;
  /** The program's own read function, if it has one. The core calls it, since it may wait for the console. */
  reader!: u32;
  cookie!: Ptr;
}

const STREAM_SIZE: Size = offsetof<Stream>();
const STANDARD_STREAMS: Ptr = memory.data(3 * offsetof<Stream>(), 16);
const ERROR_BUFFER_SIZE = 4096;
// Static, so that a program can still print when its heap is full or damaged.
const STANDARD_BUFFERS: Ptr = memory.data(2 * LARGEST_BUFFER + ERROR_BUFFER_SIZE + BUFFER_PADDING, 16);

/** @inline */
export function standardStream(index: i32): Stream {
  return changetype<Stream>(STANDARD_STREAMS + index * STREAM_SIZE);
}

/** @inline */
export function addressOf(stream: Stream): Ptr {
  return changetype<Ptr>(stream);
}

/** @inline */
export function isOpen(stream: Stream): bool {
  return stream.seal == addressOf(stream) + 1;
}

/** Ends the run for a bad `FILE *`. False only for NULL in `ucrt`, when the invalid-parameter handler returns. */
export function isUsable(stream: Stream): bool {
  const address = addressOf(stream);
  if (address == 0) {
    const reason = 'the FILE * is NULL; check the result of fopen';
    if (IS_UCRT) invalidParameter(reason);
    else trap(reason);
    return false;
  }
  if (isOpen(stream)) return true;
  // Static data holds no addresses, so the standard streams are set up at their first use.
  const index = i32(stream != standardStream(0)) + i32(stream == standardStream(2));
  if (stream != standardStream(index)) {
    trap(stream.seal == address ? 'a FILE * was used after fclose' : 'a FILE * is not one that fopen gave');
  }
  stream.seal = address + 1;
  stream.flags = index == 0 ? READABLE : index == 1 ? WRITABLE : WRITABLE | UNBUFFERED | BUFFERING_CHOSEN;
  stream.buffer = STANDARD_BUFFERS + index * LARGEST_BUFFER;
  stream.size = stream.capacity = index == 2 ? ERROR_BUFFER_SIZE : LARGEST_BUFFER;
  return true;
}

/** Sets the error indicator, and gives false. */
export function fail(stream: Stream, errno: i32): bool {
  stream.flags |= FAILED;
  setErrno(errno);
  return false;
}

/** Gives an orientation to a stream without one. False if it has the other. */
export function orient(stream: Stream, wide: bool): bool {
  if (IS_UCRT) return true;
  if (stream.flags & (wide ? NARROW : WIDE)) return false;
  stream.flags |= wide ? WIDE : NARROW;
  return true;
}

export function refreshTraits(stream: Stream): void {
  const traits = __host_stream_traits(addressOf(stream));
  stream.flags = (stream.flags & ~TRAITS) | traits;
}
