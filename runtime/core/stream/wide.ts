import { EILSEQ } from '../errno/errno';
import { decodeCharacter, decoded, encodeCharacter, INCOMPLETE, INVALID, localeOf } from '../locale/locale';
import { CODE_PAGE_UTF8, Locale, LONGEST_CHARACTER } from '../locale/locale';
import { IS_UCRT, WChar } from '../profile';
import { EOF, Ptr, Size } from '../types';
import { AT_END, CONSOLE, HOLDS_UTF8, LEGACY_CONSOLE, WIDE_UNITS } from './flags';
import { hasInput, pushBack, readBytes, refill } from './reading';
import { fail, Stream } from './state';
import { writeBytes } from './writing';

const HIGH_SURROGATE: u32 = 0xd800;
const LOW_SURROGATE: u32 = 0xdc00;
const QUESTION_MARK: u32 = 0x3f;
const CHARACTER: Ptr = memory.data(8, 4);
const UTF8_LOCALE: Ptr = memory.data(offsetof<Locale>(), 4);

function isSurrogate(unit: u32, half: u32): bool {
  return IS_UCRT && (unit & 0xfc00) == half;
}

function joinPair(high: u32, low: u32): u32 {
  return 0x10000 + ((high - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
}

/** The console speaks UTF-8, whatever the locale. */
function encodingOf(stream: Stream): Locale {
  if ((stream.flags & (CONSOLE | LEGACY_CONSOLE)) != CONSOLE && !(stream.flags & HOLDS_UTF8)) return localeOf(0);
  const utf8 = changetype<Locale>(UTF8_LOCALE);
  utf8.codePage = CODE_PAGE_UTF8;
  return utf8;
}

/**
 * As `writeBytes`, for `wchar_t` units, converted as the stream's mode and the locale say. A character that the
 * locale lacks is an error if `isStrict`, and else a question mark, as `fwprintf` has it on Windows and in glibc.
 */
export function writeWide(stream: Stream, from: Ptr, count: Size, isStrict: bool = false): bool {
  if (stream.flags & WIDE_UNITS) return writeBytes(stream, from, count * sizeof<WChar>());
  const encoding = encodingOf(stream);
  for (let index: Size = 0; index < count; index++) {
    let character: u32 = load<WChar>(from + index * sizeof<WChar>());
    if (IS_UCRT && stream.heldOutput != 0) {
      const high = stream.heldOutput;
      stream.heldOutput = 0;
      if (!isSurrogate(character, LOW_SURROGATE)) return fail(stream, EILSEQ);
      character = joinPair(high, character);
    } else if (isSurrogate(character, HIGH_SURROGATE) && encoding.codePage == CODE_PAGE_UTF8) {
      stream.heldOutput = character;
      continue;
    }
    let size = encodeCharacter(encoding, CHARACTER, character);
    if (size == INVALID) {
      if (isStrict) return fail(stream, EILSEQ);
      size = encodeCharacter(encoding, CHARACTER, QUESTION_MARK);
    }
    if (!writeBytes(stream, CHARACTER, size)) return false;
  }
  return true;
}

/** The next `wchar_t` unit, or EOF. */
export function readWide(stream: Stream): i32 {
  const held = stream.heldInput;
  if (held != 0) {
    stream.heldInput = 0;
    return held;
  }
  if (stream.flags & WIDE_UNITS) {
    return readBytes(stream, CHARACTER, sizeof<WChar>()) == sizeof<WChar>() ? load<WChar>(CHARACTER) : EOF;
  }
  if (!readCharacter(stream)) return EOF;
  if (!IS_UCRT || decoded <= 0xffff) return decoded;
  stream.heldInput = LOW_SURROGATE + (decoded & 0x3ff);
  return HIGH_SURROGATE + ((decoded - 0x10000) >> 10);
}

/** Leaves the code point in `decoded`. A bad sequence costs its first byte, so that a program can read on. */
function readCharacter(stream: Stream): bool {
  // The bytes wait in a local, since the function behind a cookie stream may read wide text too.
  let bytes: u32 = 0;
  let count = 0;
  let size = INCOMPLETE;
  while (size == INCOMPLETE && count < LONGEST_CHARACTER && (hasInput(stream) || refill(stream))) {
    bytes |= u32(load<u8>(stream.readAt++)) << (8 * count++);
    store<u32>(CHARACTER, bytes);
    size = decodeCharacter(encodingOf(stream), CHARACTER, count);
  }
  if (size >= 0) return true;
  if (count == 0) return false;
  if (size == INVALID) while (--count > 0) pushBack(stream, bytes >> (8 * count));
  return fail(stream, EILSEQ);
}

/** Gives a unit back, as bytes where it can, so that narrow calls and `ftell` see it too. */
export function unreadWide(stream: Stream, unit: i32): bool {
  let character = u32(unit);
  if (stream.heldInput != 0) {
    if (!isSurrogate(character, HIGH_SURROGATE) || !isSurrogate(stream.heldInput, LOW_SURROGATE)) return false;
    character = joinPair(character, stream.heldInput);
  }
  store<WChar>(CHARACTER, character);
  let size = stream.flags & WIDE_UNITS ? sizeof<WChar>() : encodeCharacter(encodingOf(stream), CHARACTER, character);
  if (size == INVALID) {
    if (stream.heldInput != 0) return false;
    stream.heldInput = character;
    stream.flags &= ~AT_END;
    return true;
  }
  stream.heldInput = 0;
  while (size > 0) if (!pushBack(stream, load<u8>(CHARACTER + --size))) return false;
  return true;
}
