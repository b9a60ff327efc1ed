import { constraintViolation, ERANGE } from '../errno/errno';
import { WChar } from '../profile';
import { EOF, Ptr, Size } from '../types';
import { AT_END, FAILED, READABLE } from './flags';
import { blockSize, WEOF } from './put';
import { beginRead, hasInput, pushBack, readBytes, refill } from './reading';
import { isOpen, isUsable, standardStream, Stream } from './state';
import { readWide, unreadWide } from './wide';

const VALUE: Ptr = memory.data(4, 4);

/** @inline */
function getByte(stream: Stream): i32 {
  const from = stream.readAt;
  if (from >= stream.readEnd) return getByteSlowly(stream);
  stream.readAt = from + 1;
  return load<u8>(from);
}

function getByteSlowly(stream: Stream): i32 {
  return beginRead(stream, false) ? readByte(stream) : EOF;
}

/** After `beginRead`. */
export function readByte(stream: Stream): i32 {
  return hasInput(stream) || refill(stream) ? load<u8>(stream.readAt++) : EOF;
}

export function fgetc(stream: Stream): i32 {
  return isOpen(stream) ? getByte(stream) : getByteSlowly(stream);
}

export function getchar(): i32 {
  return getByte(standardStream(0));
}

function beginPushBack(stream: Stream, wide: bool): bool {
  return isUsable(stream) && (stream.flags & READABLE) != 0 && beginRead(stream, wide);
}

export function ungetc(byte: i32, stream: Stream): i32 {
  return byte != EOF && beginPushBack(stream, false) && pushBack(stream, byte) ? byte & 0xff : EOF;
}

export function fread(to: Ptr, size: Size, count: Size, stream: Stream): Size {
  const total = blockSize(to, size, count);
  if (total == 0 || !beginRead(stream, false)) return 0;
  const read = readBytes(stream, to, total);
  return read == total ? count : read / size;
}

/** Asking for more than the buffer holds is a fault only if the stream has that much. */
export function fread_s(to: Ptr, capacity: Size, size: Size, count: Size, stream: Stream): Size {
  const total = blockSize(to, size, count);
  if (total == 0 || !beginRead(stream, false)) return 0;
  const read = readBytes(stream, to, min(total, capacity));
  if (read < capacity || read == total || !(hasInput(stream) || refill(stream))) return read / size;
  memory.fill(to, 0, capacity);
  constraintViolation('the buffer of fread_s is too small', ERANGE);
  return 0;
}

export function getw(stream: Stream): i32 {
  return fread(VALUE, 4, 1, stream) == 1 ? load<i32>(VALUE) : EOF;
}

export function fgetwc(stream: Stream): i32 {
  return beginRead(stream, true) ? readWide(stream) & WEOF : WEOF;
}

export function getwchar(): i32 {
  return fgetwc(standardStream(0));
}

export function ungetwc(given: i32, stream: Stream): i32 {
  const unit = i32(given as WChar);
  return unit != WEOF && beginPushBack(stream, true) && unreadWide(stream, unit) ? unit : WEOF;
}

export function feof(stream: Stream): bool {
  return isUsable(stream) && (stream.flags & AT_END) != 0;
}

export function ferror(stream: Stream): bool {
  return isUsable(stream) && (stream.flags & FAILED) != 0;
}

export function clearerr(stream: Stream): void {
  if (isUsable(stream)) stream.flags &= ~(AT_END | FAILED);
}
