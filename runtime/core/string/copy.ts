import { malloc } from '../heap/heap';
import { Ptr, Size } from '../types';
import { advance } from './block';
import { boundedLength, lengthOf } from './find';

/** `memory.copy` leaves wasm in most engines, which costs more than a short copy itself. */
export function memmove(to: Ptr, from: Ptr, count: Size): Ptr {
  if (count > 32) memory.copy(to, from, count);
  else if (count >= 16) moveEnds<v128>(to, from, count);
  else if (count >= 8) moveEnds<u64>(to, from, count);
  else if (count >= 4) moveEnds<u32>(to, from, count);
  else if (count >= 2) moveEnds<u16>(to, from, count);
  else if (count == 1) store<u8>(to, load<u8>(from));
  return to;
}

/** Moves between one and two words, as a first and a last that may overlap. */
/** @inline */
function moveEnds<Word>(to: Ptr, from: Ptr, count: Size): void {
  const last = load<Word>(from + count - sizeof<Word>());
  store<Word>(to, load<Word>(from));
  store<Word>(to + count - sizeof<Word>(), last);
}

export function memset(to: Ptr, byte: i32, count: Size): Ptr {
  memory.fill(to, u8(byte), count);
  return to;
}

/** Copies `count` units, ends the string, and gives its end. */
export function copyAndEnd<T>(to: Ptr, from: Ptr, count: Size): Ptr {
  const end = advance<T>(memmove(to, from, count << alignof<T>()), count);
  store<T>(end, 0);
  return end;
}

/** Fills a field of `size` units with the text and then zeros. Gives the text's end. */
export function copyPadded<T>(to: Ptr, from: Ptr, size: Size): Ptr {
  const length = boundedLength<T>(from, size);
  const end = advance<T>(memmove(to, from, length << alignof<T>()), length);
  memory.fill(end, 0, (size - length) << alignof<T>());
  return end;
}

/** Copies as much as fits in `size` units with a terminator. Gives the length of the whole. */
export function copyCut<T>(to: Ptr, from: Ptr, size: Size): Size {
  const length = lengthOf<T>(from);
  if (size > 0) copyAndEnd<T>(to, from, min(length, size - 1));
  return length;
}

export function appendCut<T>(to: Ptr, from: Ptr, size: Size): Size {
  const used = boundedLength<T>(to, size);
  return used + copyCut<T>(advance<T>(to, used), from, size - used);
}

export function append<T>(to: Ptr, from: Ptr, count: Size): Ptr {
  copyAndEnd<T>(advance<T>(to, lengthOf<T>(to)), from, count);
  return to;
}

export function duplicate<T>(text: Ptr, length: Size): Ptr {
  const copy = malloc((length + 1) << alignof<T>());
  if (copy != 0) copyAndEnd<T>(copy, text, length);
  return copy;
}
