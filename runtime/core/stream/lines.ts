import { constraintViolation, EINVAL, ENOMEM, ERANGE, invalidParameter, setErrno } from '../errno/errno';
import { realloc } from '../heap/heap';
import { IS_UCRT, WChar } from '../profile';
import { EOF, Ptr, Size } from '../types';
import { isGiven } from './arguments';
import { copyBytes, offsetOfByte } from './bytes';
import { FAILED } from './flags';
import { readByte } from './get';
import { beginRead, hasInput, refill } from './reading';
import { addressOf, fail, standardStream, Stream } from './state';
import { readWide } from './wide';
import { NEWLINE } from './writing';

/** As in glibc, where programs print it. */
const FIRST_LINE_CAPACITY: Size = 120;

export function fgets(to: Ptr, size: i32, stream: Stream): Ptr {
  if (!isRoom(to, size) || !beginRead(stream, false)) return 0;
  let at = to;
  for (let room: Size = size - 1; room > 0;) {
    if (!hasInput(stream) && !refill(stream)) {
      if (at == to) return 0;
      break;
    }
    const from = stream.readAt;
    const available = min(room, stream.readEnd - from);
    const offset = offsetOfByte(from, available, NEWLINE);
    const count = min(offset + 1, available);
    copyBytes(at, from, count);
    stream.readAt = from + count;
    at += count;
    if (offset < available) break;
    room -= count;
  }
  store<u8>(at, 0);
  return to;
}

/** @inline */
function isRoom(to: Ptr, size: i32): bool {
  if (size > 0) return isGiven(to);
  if (IS_UCRT) invalidParameter('the size of the line buffer is not positive');
  return false;
}

export function fgetws(to: Ptr, size: i32, stream: Stream): Ptr {
  if (!isRoom(to, size) || !beginRead(stream, true)) return 0;
  const earlierFailure = stream.flags & FAILED;
  stream.flags &= ~FAILED;
  let at = to;
  let unit = 0;
  while (--size > 0 && unit != NEWLINE && (unit = readWide(stream)) != EOF) {
    store<WChar>(at, unit);
    at += sizeof<WChar>();
  }
  const succeeded = !(stream.flags & FAILED) && (at > to || unit != EOF);
  stream.flags |= earlierFailure;
  if (at > to || succeeded) store<WChar>(at, 0);
  return succeeded ? to : 0;
}

/** Makes `*line` hold `needed` bytes. Doubling keeps a long line's time linear. */
function growLine(stream: Stream, line: Ptr, capacity: Ptr, needed: Size): bool {
  let size = max(needed, 2 * load<Size>(capacity));
  let grown = realloc(load<Ptr>(line), size);
  if (grown == 0) grown = realloc(load<Ptr>(line), (size = needed + (needed >> 3)));
  if (grown == 0) return fail(stream, ENOMEM);
  store<Ptr>(line, grown);
  store<Size>(capacity, size);
  return true;
}

export function getdelim(line: Ptr, capacity: Ptr, delimiter: i32, stream: Stream): i32 {
  if (line == 0 || capacity == 0) {
    setErrno(EINVAL);
    return EOF;
  }
  if (!beginRead(stream, false)) return EOF;
  if (load<Ptr>(line) == 0 || load<Size>(capacity) == 0) {
    store<Size>(capacity, 0);
    if (!growLine(stream, line, capacity, FIRST_LINE_CAPACITY)) return EOF;
  }
  let length: Size = 0;
  while (hasInput(stream) || refill(stream)) {
    const from = stream.readAt;
    const available = stream.readEnd - from;
    const offset = offsetOfByte(from, available, delimiter);
    const count = min(offset + 1, available);
    if (length + count >= load<Size>(capacity) && !growLine(stream, line, capacity, length + count + 1)) return EOF;
    copyBytes(load<Ptr>(line) + length, from, count);
    stream.readAt = from + count;
    length += count;
    if (offset < available) break;
  }
  if (length == 0) return EOF;
  store<u8>(load<Ptr>(line) + length, 0);
  return i32(length);
}

export function getline(line: Ptr, capacity: Ptr, stream: Stream): i32 {
  return getdelim(line, capacity, NEWLINE, stream);
}

/** @inline */
function ownLine(stream: Stream): Ptr {
  return addressOf(stream) + offsetof<Stream>('line');
}

/** @inline */
function ownCapacity(stream: Stream): Ptr {
  return addressOf(stream) + offsetof<Stream>('lineCapacity');
}

function lendLine(stream: Stream, length: Ptr, count: i32): Ptr {
  if (isGiven(length)) store<Size>(length, max(count, 0));
  return count > 0 ? stream.line : 0;
}

export function fgetln(stream: Stream, length: Ptr): Ptr {
  return lendLine(stream, length, getline(ownLine(stream), ownCapacity(stream), stream));
}

export function fgetwln(stream: Stream, length: Ptr): Ptr {
  let count = 0;
  if (beginRead(stream, true)) {
    for (let unit = 0; unit != NEWLINE && (unit = readWide(stream)) != EOF; count++) {
      const offset: Size = count * sizeof<WChar>();
      const needed = offset + 2 * sizeof<WChar>();
      if (needed > stream.lineCapacity && !growLine(stream, ownLine(stream), ownCapacity(stream), needed)) return 0;
      store<WChar>(stream.line + offset, unit);
      store<WChar>(stream.line + offset, 0, sizeof<WChar>());
    }
  }
  return lendLine(stream, length, count);
}

/** Reads all of a line of stdin, and stores what fits, without the newline. Gives its whole length, or EOF. */
function readInputLine(to: Ptr, capacity: Size, wide: bool): i32 {
  const stream = standardStream(0);
  if (!beginRead(stream, wide)) return EOF;
  let length: Size = 0;
  let unit: i32;
  for (; (unit = wide ? readWide(stream) : readByte(stream)) != EOF && unit != NEWLINE; length++) {
    if (length < capacity) storeUnit(to, length, unit, wide);
  }
  if (unit == EOF && length == 0) return EOF;
  if (length < capacity) storeUnit(to, length, 0, wide);
  return i32(length);
}

function storeUnit(text: Ptr, index: Size, unit: i32, wide: bool): void {
  if (wide) store<WChar>(text + index * sizeof<WChar>(), unit);
  else store<u8>(text + index, unit);
}

function getUnchecked(to: Ptr, wide: bool): Ptr {
  return isGiven(to) && readInputLine(to, u32.MAX_VALUE, wide) != EOF ? to : 0;
}

function getChecked(to: Ptr, capacity: Size, wide: bool): Ptr {
  if (to == 0 || capacity == 0) {
    constraintViolation('gets_s needs a buffer and its size');
    return 0;
  }
  const length = readInputLine(to, capacity, wide);
  if (length != EOF && usize(length) < capacity) return to;
  storeUnit(to, 0, 0, wide);
  if (length != EOF) constraintViolation('the line is too long for the buffer of gets_s', ERANGE);
  return 0;
}

export function gets(to: Ptr): Ptr {
  return getUnchecked(to, false);
}

export function getws(to: Ptr): Ptr {
  return getUnchecked(to, true);
}

export function gets_s(to: Ptr, capacity: Size): Ptr {
  return getChecked(to, capacity, false);
}

export function _getws_s(to: Ptr, capacity: Size): Ptr {
  return getChecked(to, capacity, true);
}
