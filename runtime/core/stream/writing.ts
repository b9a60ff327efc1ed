import { EBADF } from '../errno/errno';
import { IS_UCRT } from '../profile';
import { EOF, Ptr, Size } from '../types';
import { copyBytes, offsetOfByte } from './bytes';
import { BUFFERING_CHOSEN, CONSOLE, FAILED, HOLDS_UTF8, LEGACY_CONSOLE, LINE_BUFFERED, READABLE } from './flags';
import { TERMINAL, UNBUFFERED, WIDE, WIDE_UNITS, WRITABLE } from './flags';
import { __host_flush_files, __host_release_input, __host_write } from './host';
import { addressOf, fail, isOpen, isUsable, orient, refreshTraits, standardStream, Stream } from './state';

export const NEWLINE = 10;

/** Starts a call that writes. False if the stream is NULL, not writable or oriented the other way. */
/** @inline */
export function beginWrite(stream: Stream, wide: bool): bool {
  return (!wide && isOpen(stream) && stream.writeEnd != 0) || prepareToWrite(stream, wide);
}

function prepareToWrite(stream: Stream, wide: bool): bool {
  if (!isUsable(stream) || !orient(stream, wide)) return false;
  if (!(stream.flags & WRITABLE)) return fail(stream, EBADF);
  if (stream.readEnd != 0) {
    // C asks for a seek between reading and writing, but programs leave it out.
    __host_release_input(addressOf(stream));
    stream.readAt = stream.readEnd = 0;
  }
  if (stream.writeAt == 0) {
    refreshTraits(stream);
    if (!(stream.flags & BUFFERING_CHOSEN)) {
      stream.flags = stream.flags & TERMINAL ? stream.flags | LINE_BUFFERED : stream.flags & ~LINE_BUFFERED;
    }
    openBuffer(stream);
  }
  if (wide && (stream.flags & (LEGACY_CONSOLE | WIDE_UNITS)) == LEGACY_CONSOLE) {
    makeRoom(stream);
    stream.flags |= HOLDS_UTF8;
  }
  stream.callStart = stream.writeAt;
  stream.writeEnd = stream.buffer + stream.size;
  return true;
}

function openBuffer(stream: Stream): void {
  stream.callStart = stream.writeAt = stream.buffer;
  stream.writeEnd = stream.buffer + stream.size;
}

/** Called when `writeAt` has reached `writeEnd`. Leaves room for at least a byte, or gives false. */
export function makeRoom(stream: Stream): bool {
  const flushed = flush(stream);
  openBuffer(stream);
  return flushed;
}

/** Ends a call that writes: an unbuffered or line-buffered stream is flushed. False on failure. */
/** @inline */
export function endWrite(stream: Stream): bool {
  return !(stream.flags & (LINE_BUFFERED | UNBUFFERED | WIDE | HOLDS_UTF8)) || finishWrite(stream);
}

function finishWrite(stream: Stream): bool {
  stream.writeEnd = 0;
  const count = stream.writeAt - stream.callStart;
  const hasLine = stream.flags & LINE_BUFFERED && offsetOfByte(stream.callStart, count, NEWLINE) < count;
  const succeeded = !(hasLine || stream.flags & (UNBUFFERED | HOLDS_UTF8)) || flush(stream);
  stream.flags &= ~HOLDS_UTF8;
  return succeeded;
}

/** Between `beginWrite` and `endWrite`. */
export function writeBytes(stream: Stream, from: Ptr, count: Size): bool {
  return writeSome(stream, from, count) == count;
}

/** The same, giving the count of bytes that the stream took. */
export function writeSome(stream: Stream, from: Ptr, count: Size): Size {
  if (count > stream.writeEnd - stream.writeAt) {
    if (!makeRoom(stream)) return 0;
    if (count >= stream.size) return send(stream, from, count);
  }
  const to = stream.writeAt;
  copyBytes(to, from, count);
  stream.writeAt = to + count;
  return count;
}

/** Writes what waits in the buffer. What cannot be written is lost. */
export function flush(stream: Stream): bool {
  const end = stream.writeAt;
  stream.writeAt = stream.writeEnd = 0;
  return end == 0 || send(stream, stream.buffer, end - stream.buffer) == end - stream.buffer;
}

function send(stream: Stream, from: Ptr, count: Size): Size {
  flushPrompt(stream);
  let sent: Size = 0;
  while (sent < count) {
    const step = __host_write(addressOf(stream), from + sent, count - sent);
    if (step <= 0) {
      stream.flags |= FAILED;
      break;
    }
    sent += step;
  }
  return sent;
}

/** What was printed comes out before another stream uses the console, so that the order holds. */
export function flushPrompt(stream: Stream): void {
  const output = standardStream(1);
  if (stream.flags & output.flags & CONSOLE && stream != output) flush(output);
}

export function fflush(address: Ptr): i32 {
  if (address == 0) {
    // stdout goes first, in case the function behind a cookie stream traps, and again, in case it prints.
    let flushed = flush(standardStream(1));
    flushed = __host_flush_files() && flushed;
    for (let index = 0; index < 3; index++) flushed = flush(standardStream(index)) && flushed;
    return flushed ? 0 : EOF;
  }
  const stream = changetype<Stream>(address);
  isUsable(stream);
  // Windows leaves the buffer of a file alone.
  if (stream.readEnd != 0 && stream.flags & (IS_UCRT ? TERMINAL : READABLE)) __host_release_input(address);
  return flush(stream) ? 0 : EOF;
}
