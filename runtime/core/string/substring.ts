import { Ptr, Size } from '../types';
import { advance, BLOCK, equalBits, staysOnPage, unitAt, zeroBits } from './block';
import { memcmp } from './compare';
import { boundedLength, findUnit, lengthOf } from './find';

/** Tries only the places where the needle's first and last bytes both match. */
export function memmem(text: Ptr, length: Size, needle: Ptr, needleLength: Size): Ptr {
  if (needleLength == 0) return text;
  if (needleLength > length) return 0;
  const span = needleLength - 1;
  const first = v128.load8_splat(needle);
  const last = v128.load8_splat(needle + span);
  const places = length - span;
  let wasted: Size = 0;
  let index: Size = 0;
  for (; index < places; index += BLOCK) {
    const at = text + index;
    if (places - index < BLOCK && !staysOnPage(at + span, BLOCK)) break;
    let candidates = equalBits(v128.load(at), first) & equalBits(v128.load(at + span), last);
    for (; candidates != 0; candidates &= candidates - 1) {
      const place = index + ctz(candidates);
      if (place >= places) return 0;
      if (memcmp(text + place, needle, span) == 0) return text + place;
      wasted += span;
    }
    // Repetitive text would make this quadratic.
    if (wasted >> 4 > index + needleLength) break;
  }
  return index < places ? findByHash<u8>(text + index, length - index, needle, needleLength) : 0;
}

/** One pass that looks for the needle's first two bytes, and for the end. The hard cases go to `findText`. */
export function strstr(text: Ptr, needle: Ptr): Ptr {
  if (load<u8>(needle) == 0) return text;
  if (load<u8>(needle, 1) == 0) return findUnit<u8>(text, load<u8>(needle));
  const first = v128.load8_splat(needle);
  const second = v128.load8_splat(needle, 1);
  let wasted: Size = 0;
  let at = text;
  for (; staysOnPage(at, BLOCK + 1); at += BLOCK) {
    const bytes = v128.load(at);
    const mismatch = v128.or(v128.xor(bytes, first), v128.xor(v128.load(at, 1), second));
    for (let stops = zeroBits(i8x16.min_u(bytes, mismatch)); stops != 0; stops &= stops - 1) {
      const place = at + ctz(stops);
      if (load<u8>(place) == 0) return 0;
      let length: Size = 2;
      while (load<u8>(needle + length) != 0 && load<u8>(needle + length) == load<u8>(place + length)) length++;
      if (load<u8>(needle + length) == 0) return place;
      wasted += length;
      if (wasted > place - text + 64) return findText<u8>(place, needle);
    }
  }
  return findText<u8>(at, needle);
}

const HASH_BASE: u32 = 0x01000193;

/** Rabin and Karp's search, for a needle that is not empty. */
function findByHash<T>(text: Ptr, length: Size, needle: Ptr, needleLength: Size): Ptr {
  if (needleLength > length) return 0;
  let hash: u32 = 0;
  let wanted: u32 = 0;
  let leavingWeight: u32 = 1;
  for (let index: Size = 0; index < needleLength; index++) {
    wanted = wanted * HASH_BASE + unitAt<T>(needle, index);
    hash = hash * HASH_BASE + unitAt<T>(text, index);
    leavingWeight *= HASH_BASE;
  }
  while (hash != wanted || memcmp(text, needle, needleLength << alignof<T>()) != 0) {
    if (length-- == needleLength) return 0;
    hash = hash * HASH_BASE + unitAt<T>(text, needleLength) - leavingWeight * unitAt<T>(text, 0);
    text += sizeof<T>();
  }
  return text;
}

/** Searches in growing windows, so that an early match does not pay for the length of the whole text. */
export function findText<T>(text: Ptr, needle: Ptr): Ptr {
  const needleLength = lengthOf<T>(needle);
  if (needleLength == 0) return text;
  let step: Size = 256 + needleLength;
  while (true) {
    const window = step + needleLength - 1;
    const length = boundedLength<T>(text, window);
    const found =
      sizeof<T>() == 1 ? memmem(text, length, needle, needleLength) : findByHash<T>(text, length, needle, needleLength);
    if (found != 0 || length < window) return found;
    text = advance<T>(text, step);
    step = min(2 * step, 0x4000 + needleLength);
  }
}
