import { EBADF } from '../errno/errno';
import { allocate, release } from '../heap/heap';
import { IS_UCRT } from '../profile';
import { Ptr, Size } from '../types';
import { copyBytes } from './bytes';
import {
  AT_END,
  BUFFER_PADDING,
  FAILED,
  FIRST_FETCH,
  READABLE,
  TERMINAL,
  TYPED_LINES,
  UNBUFFERED,
  UNICODE,
} from './flags';
import { __host_read } from './host';
import { addressOf, fail, isOpen, isUsable, orient, refreshTraits, Stream } from './state';
import { flush, flushPrompt } from './writing';

/** @inline */
export function hasInput(stream: Stream): bool {
  return stream.readAt < stream.readEnd;
}

/** Starts a call that reads, as `beginWrite` does. */
/** @inline */
export function beginRead(stream: Stream, wide: bool): bool {
  return (!wide && isOpen(stream) && hasInput(stream)) || prepareToRead(stream, wide);
}

function prepareToRead(stream: Stream, wide: bool): bool {
  if (!isUsable(stream) || !orient(stream, wide)) return false;
  if (!(stream.flags & READABLE)) return fail(stream, EBADF);
  if (hasInput(stream)) return true;
  refreshTraits(stream);
  return flush(stream);
}

/** Called when `readAt` has reached `readEnd`. Leaves at least a byte, or gives false and sets an indicator. */
export function refill(stream: Stream): bool {
  const smallest: Size = IS_UCRT && stream.flags & UNICODE ? 2 : 1;
  const size = readsExactly(stream) ? smallest : min(max<Size>(2 * stream.fetched, FIRST_FETCH), stream.size);
  stream.fetched = size;
  const count = receive(stream, stream.buffer, size);
  if (count == 0) return false;
  stream.readAt = stream.buffer;
  stream.readEnd = stream.buffer + count;
  return true;
}

/** An unbuffered stream reads no more than it needs. But it takes a typed line whole, so that it can drop the rest. */
function readsExactly(stream: Stream): bool {
  return (stream.flags & (UNBUFFERED | TYPED_LINES)) == UNBUFFERED;
}

function receive(stream: Stream, to: Ptr, size: Size): Size {
  // The end is final, but a Windows console goes on after Ctrl-Z.
  if (stream.flags & AT_END && !(IS_UCRT && stream.flags & TERMINAL)) return 0;
  flushPrompt(stream);
  const count = stream.reader
    ? call_indirect<i32>(stream.reader, stream.cookie, to, size)
    : __host_read(addressOf(stream), to, size);
  if (count > 0) return min<Size>(count, size);
  stream.flags |= count == 0 ? AT_END : FAILED;
  return 0;
}

/** After `beginRead`. Gives the count of bytes, which falls short at the end of the file or on an error. */
export function readBytes(stream: Stream, to: Ptr, count: Size): Size {
  let done: Size = 0;
  while (done < count) {
    let step = count - done;
    if (!hasInput(stream) && (step >= stream.size || readsExactly(stream))) {
      step = receive(stream, to + done, step);
      if (step == 0) break;
    } else {
      if (!hasInput(stream) && !refill(stream)) break;
      step = min(step, stream.readEnd - stream.readAt);
      copyBytes(to + done, stream.readAt, step);
      stream.readAt += step;
    }
    done += step;
  }
  return done;
}

/** Puts a byte before the unread ones. Only memory limits how many. */
export function pushBack(stream: Stream, byte: i32): bool {
  if (stream.readAt <= stream.buffer && !makeRoomBefore(stream)) return false;
  store<u8>(--stream.readAt, byte);
  stream.flags &= ~AT_END;
  return true;
}

/** Moves the unread bytes to the end of the buffer, or of a larger one. */
function makeRoomBefore(stream: Stream): bool {
  const unread = stream.readEnd - stream.readAt;
  let replaced: Ptr = 0;
  if (unread == stream.capacity) {
    const grown = allocate(2 * unread + BUFFER_PADDING);
    if (grown == 0) return false;
    replaced = stream.grownBuffer;
    stream.buffer = stream.grownBuffer = grown;
    stream.capacity = 2 * unread;
  }
  stream.readEnd = stream.buffer + stream.capacity;
  memory.copy(stream.readEnd - unread, stream.readAt, unread);
  stream.readAt = stream.readEnd - unread;
  release(replaced);
  return true;
}
