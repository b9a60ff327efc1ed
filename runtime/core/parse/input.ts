// The text that scanf and the strto* functions read: a string or a stream, narrow or wide, with one unit of lookahead.
import { _isctype_l } from '../locale/ctype';
import { CODE_PAGE_C, encodeCharacter, localeOf } from '../locale/locale';
import { IS_UCRT, WChar } from '../profile';
import { readWide, refill, Stream, unreadWide } from '../stream/stream';
import { unitAt } from '../string/block';
import { EOF, Ptr, Size } from '../types';
import { CASE_BIT } from './characters';

export const UNLIMITED: Size = usize.MAX_VALUE;

@unmanaged
class Input {
  /** In narrow input, the address of the next byte. In wide input it only counts. */
  at!: Ptr;
  /** The bytes before this can be read directly, though a zero may end a string. It is 0 in wide input. */
  end!: Ptr;
  /** What `at` would have been at the start, had a stream's buffer never moved. */
  origin!: Ptr;
  /** The positions at which the whole input, and the current field, run out. */
  length!: Size;
  stop!: Size;
  /** The string or the stream. */
  source!: Ptr;
  /** As an `_l` function got it. */
  locale!: Ptr;
  /** The unit that was last read from a wide stream, and the count of units read. */
  held!: i32;
  taken!: Size;
  /** The position after the longest prefix that is a number. */
  numberEnd!: Size;
  isWide!: bool;
  isStream!: bool;
}

const INPUT: Ptr = memory.data(48, 16);
/** @inline */
export const input = changetype<Input>(INPUT);

/** @inline */
export function openString(text: Ptr, isWide: bool, locale: Ptr): void {
  open(text, isWide, false, locale);
  input.origin = input.at = text;
  input.end = isWide ? 0 : UNLIMITED;
}

/** After `beginRead`. */
/** @inline */
export function openStream(stream: Stream, isWide: bool, locale: Ptr): void {
  open(changetype<Ptr>(stream), isWide, true, locale);
  input.origin = input.at = stream.readAt;
  input.end = isWide ? 0 : stream.readEnd;
  input.taken = 0;
}

/** @inline */
function open(source: Ptr, isWide: bool, isStream: bool, locale: Ptr): void {
  input.source = source;
  input.isWide = isWide;
  input.isStream = isStream;
  input.locale = locale;
  input.stop = input.length = UNLIMITED;
}

/** Leaves the lookahead in the stream. */
/** @inline */
export function closeStream(): void {
  const stream = changetype<Stream>(input.source);
  if (!input.isWide) stream.readAt = input.at;
  else if (input.taken > position()) unreadWide(stream, input.held);
}

/** The count of units consumed. */
/** @inline */
export function position(): Size {
  return input.at - input.origin;
}

/** Makes the input seem to end after `width` more units. */
export function limitField(width: Size): void {
  const count = min(width, input.length - position());
  input.stop = position() + count;
  if (input.isWide) return;
  const end = input.isStream ? changetype<Stream>(input.source).readEnd : UNLIMITED;
  input.end = input.at + min(count, end - input.at);
}

/** The next unit, or EOF. */
export function peek(): i32 {
  const at = input.at;
  if (at < input.end) {
    const byte = load<u8>(at);
    return byte != 0 || input.isStream ? byte : EOF;
  }
  if (position() >= input.stop) return EOF;
  if (!input.isStream) {
    const unit = unitAt<WChar>(input.source, position());
    return unit != 0 ? unit : EOF;
  }
  return input.isWide && input.taken > position() ? input.held : fetch();
}

/** The same without a call, for the few places that every number passes. */
/** @inline */
export function peekQuickly(): i32 {
  const byte = input.at < input.end ? i32(load<u8>(input.at)) : 0;
  return byte != 0 ? byte : peek();
}

/** Consumes what `peek` gave. */
/** @inline */
export function skip(): void {
  input.at++;
}

function fetch(): i32 {
  const stream = changetype<Stream>(input.source);
  // A stream's own read function, or a signal handler, may parse something else meanwhile.
  const first = v128.load(INPUT);
  const second = v128.load(INPUT, 16);
  const third = v128.load(INPUT, 32);
  let unit = EOF;
  if (input.isWide) {
    unit = readWide(stream);
  } else {
    stream.readAt = input.at;
    if (refill(stream)) unit = load<u8>(stream.readAt);
  }
  v128.store(INPUT, first);
  v128.store(INPUT, second, 16);
  v128.store(INPUT, third, 32);

  const consumed = position();
  input.at = stream.readAt;
  input.origin = input.at - consumed;
  input.held = unit;
  // A terminal would wait again if it were asked again.
  if (unit == EOF) input.length = consumed;
  else input.taken++;
  limitField(input.stop - consumed);
  return unit;
}

export function accept(unit: i32): bool {
  if (peek() != unit) return false;
  skip();
  return true;
}

/** Takes a letter in either case, given the lower. */
export function acceptLetter(letter: i32): bool {
  if ((peek() | CASE_BIT) != letter) return false;
  skip();
  return true;
}

const ENCODED: Ptr = memory.data(4, 4);

/** Takes a character of the locale. If only its first bytes match, they are gone. */
export function acceptCharacter(codePoint: u32): bool {
  if (codePoint < 0x80 || input.isWide) return accept(codePoint);
  const length = encodeCharacter(localeOf(input.locale), ENCODED, codePoint);
  let bytes = load<u32>(ENCODED);
  for (let index = 0; index < length; index++, bytes >>= 8) if (!accept(bytes & 0xff)) return false;
  return length > 0;
}

/** @inline */
export function isAsciiSpace(unit: i32): bool {
  return unit == 0x20 || u32(unit - 9) < 5;
}

/** @inline */
export function isSpace(unit: i32): bool {
  return unit < 0x80 ? isAsciiSpace(unit) : isOtherSpace(unit);
}

function isOtherSpace(unit: i32): bool {
  const SPACE_CLASS = 0x8;
  if (!input.isWide) return _isctype_l(unit, SPACE_CLASS, input.locale) != 0;
  // Windows counts the spaces that do not break a line, and Unicode's spaces even in the C locale.
  if (unit == 0x85 || unit == 0xa0 || unit == 0x2007 || unit == 0x202f) return IS_UCRT;
  if (!IS_UCRT && localeOf(input.locale).codePage == CODE_PAGE_C) return false;
  return unit == 0x1680 || u32(unit - 0x2000) <= 10 || u32(unit - 0x2028) <= 1 || unit == 0x205f || unit == 0x3000;
}

/** Gives the unit after the white space. */
export function skipSpace(): i32 {
  while (true) {
    const unit = peekQuickly();
    if (!isSpace(unit)) return unit;
    skip();
  }
}
