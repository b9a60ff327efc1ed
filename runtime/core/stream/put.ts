import { invalidParameter } from '../errno/errno';
import { IS_UCRT, WChar } from '../profile';
import { lengthOf } from '../string/find';
import { EOF, Ptr, Size } from '../types';
import { isGiven } from './arguments';
import { UNICODE } from './flags';
import { isOpen, standardStream, Stream } from './state';
import { writeWide } from './wide';
import { beginWrite, endWrite, makeRoom, NEWLINE, writeBytes, writeSome } from './writing';

export const WEOF: i32 = IS_UCRT ? 0xffff : -1;
const VALUE: Ptr = memory.data(4, 4);

/** @inline */
function putByte(byte: i32, stream: Stream): i32 {
  const to = stream.writeAt;
  if (to >= stream.writeEnd) return putByteSlowly(byte, stream);
  store<u8>(to, byte);
  stream.writeAt = to + 1;
  return byte & 0xff;
}

function putByteSlowly(byte: i32, stream: Stream): i32 {
  if (!beginWrite(stream, false)) return EOF;
  return finish(stream, writeByte(stream, byte)) ? byte & 0xff : EOF;
}

function writeByte(stream: Stream, byte: i32): bool {
  if (stream.writeAt == stream.writeEnd && !makeRoom(stream)) return false;
  store<u8>(stream.writeAt++, byte);
  return true;
}

function finish(stream: Stream, written: bool): bool {
  return endWrite(stream) && written;
}

export function fputc(byte: i32, stream: Stream): i32 {
  return isOpen(stream) ? putByte(byte, stream) : putByteSlowly(byte, stream);
}

export function putchar(byte: i32): i32 {
  return putByte(byte, standardStream(1));
}

export function fputs(text: Ptr, stream: Stream): i32 {
  if (!isGiven(text) || !beginWrite(stream, false)) return EOF;
  return finish(stream, writeBytes(stream, text, lengthOf<u8>(text))) ? i32(!IS_UCRT) : EOF;
}

export function puts(text: Ptr): i32 {
  const stream = standardStream(1);
  if (!isGiven(text) || !beginWrite(stream, false)) return EOF;
  const length = lengthOf<u8>(text);
  if (!finish(stream, writeBytes(stream, text, length) && writeByte(stream, NEWLINE))) return EOF;
  return IS_UCRT ? 0 : i32(length + 1);
}

/** The size of a block of items, or 0 if it has none or cannot exist. */
/** @inline */
export function blockSize(block: Ptr, size: Size, count: Size): Size {
  const total = u64(size) * count;
  if (total == 0 || !isGiven(block)) return 0;
  if (total <= u32.MAX_VALUE) return usize(total);
  invalidParameter('size * count does not fit in a size_t');
  return 0;
}

export function fwrite(from: Ptr, size: Size, count: Size, stream: Stream): Size {
  const total = blockSize(from, size, count);
  if (total == 0 || !beginWrite(stream, false)) return 0;
  if (IS_UCRT && stream.flags & UNICODE && total & 1) {
    endWrite(stream);
    invalidParameter('a stream in a Unicode mode was given an odd number of bytes');
    return 0;
  }
  const written = writeSome(stream, from, total);
  if (!endWrite(stream)) return 0;
  return written == total ? count : written / size;
}

export function putw(value: i32, stream: Stream): i32 {
  store<i32>(VALUE, value);
  if (fwrite(VALUE, 4, 1, stream) != 1) return EOF;
  return IS_UCRT ? value : 0;
}

export function fputwc(unit: i32, stream: Stream): i32 {
  if (!beginWrite(stream, true)) return WEOF;
  store<WChar>(VALUE, unit);
  return finish(stream, writeWide(stream, VALUE, 1, true)) ? i32(unit as WChar) : WEOF;
}

export function putwchar(unit: i32): i32 {
  return fputwc(unit, standardStream(1));
}

function putWideText(text: Ptr, stream: Stream, newlines: Size): bool {
  if (!isGiven(text) || !beginWrite(stream, true)) return false;
  const written = writeWide(stream, text, lengthOf<WChar>(text), true);
  store<WChar>(VALUE, NEWLINE);
  return finish(stream, written && writeWide(stream, VALUE, newlines));
}

export function fputws(text: Ptr, stream: Stream): i32 {
  return putWideText(text, stream, 0) ? i32(!IS_UCRT) : EOF;
}

export function putws(text: Ptr): i32 {
  return putWideText(text, standardStream(1), 1) ? 0 : WEOF;
}
