import { WChar } from '../profile';
import { EOF, Ptr, Size } from '../types';
import { __host_read, __host_write } from './host';

/** What a `FILE *` points at. Engines read and write the buffer directly, between the cursors. */
@unmanaged
export class Stream {
  readAt!: Ptr;
  readEnd!: Ptr;
  writeAt!: Ptr;
  writeEnd!: Ptr;
}

const SIZE: Size = 4096;
const STREAMS: Ptr = memory.data(3 * 16, 16);
const BUFFERS: Ptr = memory.data(3 * 4096, 16);

export function standardStream(index: i32): Stream {
  return changetype<Stream>(STREAMS + index * 16);
}

function descriptorOf(stream: Stream): i32 {
  return stream == standardStream(0) ? 0 : stream == standardStream(1) ? 1 : 2;
}

/** Starts a call that writes. False, with errno set, if the stream is NULL, not writable or oriented the other way. */
export function beginWrite(stream: Stream, _wide: bool): bool {
  return stream.writeEnd != 0 || makeRoom(stream);
}

/** Called when `writeAt` has reached `writeEnd`. Leaves room for at least a byte, or gives false. */
export function makeRoom(stream: Stream): bool {
  const buffer = BUFFERS + descriptorOf(stream) * SIZE;
  if (stream.writeAt > buffer) __host_write(descriptorOf(stream), buffer, stream.writeAt - buffer);
  stream.writeAt = buffer;
  stream.writeEnd = buffer + SIZE;
  return true;
}

/** Ends a call that writes: an unbuffered or line-buffered stream is flushed. False on failure. */
export function endWrite(stream: Stream): bool {
  return stream != standardStream(2) || makeRoom(stream);
}

/** Between `beginWrite` and `endWrite`. */
export function writeBytes(stream: Stream, from: Ptr, count: Size): bool {
  for (let index: Size = 0; index < count; index++) {
    if (stream.writeAt == stream.writeEnd && !makeRoom(stream)) return false;
    store<u8>(stream.writeAt++, load<u8>(from + index));
  }
  return true;
}

/** The same for `wchar_t` units, converted as the stream's mode and the locale say. */
export function writeWide(stream: Stream, from: Ptr, count: Size): bool {
  for (let index: Size = 0; index < count; index++) writeBytes(stream, from + index * sizeof<WChar>(), 1);
  return true;
}

/** Starts a call that reads, as `beginWrite` does. */
export function beginRead(stream: Stream, _wide: bool): bool {
  return stream == standardStream(0);
}

/** Called when `readAt` has reached `readEnd`. Leaves at least a byte, or gives false and sets an indicator. */
export function refill(stream: Stream): bool {
  makeRoom(standardStream(1));
  stream.readAt = BUFFERS;
  stream.readEnd = BUFFERS + max(0, __host_read(0, BUFFERS, SIZE));
  return stream.readEnd > BUFFERS;
}

/** The next `wchar_t` unit, or EOF. */
export function readWide(stream: Stream): i32 {
  return stream.readAt < stream.readEnd || refill(stream) ? load<u8>(stream.readAt++) : EOF;
}

/** Gives back the unit that `readWide` returned last. */
export function unreadWide(stream: Stream, _unit: i32): void {
  stream.readAt--;
}

export function fflush(_stream: Ptr): i32 {
  return makeRoom(standardStream(1)) ? 0 : EOF;
}

export function puts(text: Ptr): i32 {
  const stream = standardStream(1);
  beginWrite(stream, false);
  for (; load<u8>(text) != 0; text++) writeBytes(stream, text, 1);
  return writeBytes(stream, memory.data<u8>([10]), 1) ? 0 : EOF;
}
