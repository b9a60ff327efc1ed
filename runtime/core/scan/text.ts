// %c, %s and %[.
import { EILSEQ, ENOMEM, setErrno } from '../errno/errno';
import { free, realloc } from '../heap/heap';
import { decodeCharacter, decoded, encodeCharacter, INCOMPLETE, localeOf } from '../locale/locale';
import { Char } from '../parse/characters';
import { input, isSpace, peek, skip, UNLIMITED } from '../parse/input';
import { IS_UCRT, WChar } from '../profile';
import { memmove } from '../string/copy';
import { EOF, Ptr, Size } from '../types';
import { isInSet } from './format';
import { Outcome } from './options';

const CHARACTER: Ptr = memory.data(4, 4);
const HIGH_SURROGATE: u32 = 0xd800;
const LOW_SURROGATE: u32 = 0xdc00;

/**
 * Reads up to `width` characters into `target`, which has room for `room` bytes, or is 0 to drop them.
 * If `allocates`, the target is a pointer, which gets a new block. A scanset lies from `set` to `setEnd`.
 */
/** @inline */
export function scanText(
  conversion: i32,
  set: Ptr,
  setEnd: Ptr,
  width: Size,
  toWide: bool,
  target: Ptr,
  room: Size,
  allocates: bool,
): Outcome {
  const unitSize: Size = toWide ? sizeof<WChar>() : 1;
  const terminator: Size = conversion == Char.C ? 0 : unitSize;
  let buffer = allocates ? 0 : target;
  if (allocates) room = 0;
  let used: Size = 0;
  let count: Size = 0;
  let outcome = Outcome.Matched;
  // %s, and sets such as %[^\n], end at one character and can be copied in runs.
  const isAllButOne = set != 0 && setEnd - set == 2 && load<u8>(set) == Char.Caret;
  const stop = toWide || input.isWide ? -1 : conversion == Char.S ? 0 : isAllButOne ? i32(load<u8>(set, 1)) : -1;
  while (count < width) {
    if (stop >= 0 && buffer != 0 && used < room) {
      const copied = copyRun(buffer + used, min(width - count, room - used - 1), conversion == Char.S ? 0x20 : 0, stop);
      used += copied;
      count += copied;
      if (count == width) break;
    }
    const unit = peek();
    if (unit == EOF || (conversion == Char.S ? isSpace(unit) : set != 0 && !isInSet(unit, set, setEnd))) break;
    skip();
    count++;
    store<u32>(CHARACTER, unit);
    const size = toWide == input.isWide || unit < 0x80 ? unitSize : toWide ? widen(unit) : narrow(unit);
    if (size == 0) {
      setErrno(EILSEQ);
      outcome = Outcome.NoInput;
      break;
    }
    if (target == 0) continue;
    if (size + terminator > room - used) {
      const larger = allocates ? realloc(buffer, 2 * room + 32) : 0;
      if (larger == 0) {
        if (IS_UCRT) setErrno(ENOMEM);
        outcome = Outcome.Mismatch;
        // Annex K consumes the whole field, and Windows stops here.
        if (IS_UCRT || allocates) break;
        continue;
      }
      buffer = larger;
      room = 2 * room + 32;
    }
    if (size == 1) store<u8>(buffer + used, load<u8>(CHARACTER));
    else memmove(buffer + used, CHARACTER, size);
    used += size;
  }

  if (count == 0) return peek() == EOF ? Outcome.NoInput : Outcome.Mismatch;
  if (outcome == Outcome.Matched && conversion == Char.C && count < width) outcome = Outcome.Mismatch;
  if (target == 0) return outcome;
  if (outcome != Outcome.Matched) {
    if (allocates) free(buffer);
    else if (room >= unitSize && room != UNLIMITED) storeZero(buffer, toWide);
    return outcome;
  }
  if (terminator != 0) storeZero(buffer + used, toWide);
  if (allocates) store<Ptr>(target, buffer);
  return outcome;
}

function storeZero(at: Ptr, isWide: bool): void {
  if (isWide) store<WChar>(at, 0);
  else store<u8>(at, 0);
}

/** Copies the ASCII characters that lie ready in narrow input, while they are above `floor` and are not `stop`. */
function copyRun(to: Ptr, most: Size, floor: i32, stop: i32): Size {
  const from = input.at;
  const limit = min(most, input.end - from);
  let count: Size = 0;
  for (; count < limit; count++) {
    const byte = i32(load<i8>(from + count));
    if (byte <= floor || byte == stop) break;
    store<u8>(to + count, byte);
  }
  input.at = from + count;
  return count;
}

// These two finish reading a character, and leave its other form in CHARACTER. They give its size, or 0.

function widen(first: i32): Size {
  const locale = localeOf(input.locale);
  let bytes = u32(first);
  let size = decodeCharacter(locale, CHARACTER, 1);
  for (let count = 1; size == INCOMPLETE && peek() != EOF; count++) {
    bytes |= peek() << (8 * count);
    skip();
    store<u32>(CHARACTER, bytes);
    size = decodeCharacter(locale, CHARACTER, count + 1);
  }
  if (size < 0) return 0;
  if (!IS_UCRT || decoded <= 0xffff) {
    store<u32>(CHARACTER, decoded);
    return sizeof<WChar>();
  }
  store<u16>(CHARACTER, HIGH_SURROGATE + ((decoded - 0x10000) >> 10));
  store<u16>(CHARACTER, LOW_SURROGATE + (decoded & 0x3ff), 2);
  return 4;
}

function narrow(unit: u32): Size {
  if (IS_UCRT && unit >> 10 == HIGH_SURROGATE >> 10 && u32(peek()) >> 10 == LOW_SURROGATE >> 10) {
    unit = 0x10000 + ((unit - HIGH_SURROGATE) << 10) + (peek() - LOW_SURROGATE);
    skip();
  }
  return max(0, encodeCharacter(localeOf(input.locale), CHARACTER, unit));
}
