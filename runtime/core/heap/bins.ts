// Free chunks, in doubly linked lists by size: a list for each small size, then eight for each power of two.
import { Ptr, Size } from '../types';
import { AFTER_FREE, AFTER_TINY, FREE, GRAIN, setSize, setState, sizeOf } from './chunk';

const BIN_COUNT: u32 = 256;
const HEADS: Ptr = memory.data(256 * 4, 4);
/** A bit for each list that is not empty. */
const FILLED: Ptr = memory.data(256 / 8, 8);

const NEXT: usize = 0;
const PREVIOUS: usize = 4;

function binOf(size: Size): u32 {
  if (size < 1024) return u32(size) >> 4;
  const power = 31 - clz(u32(size));
  return 64 + (power - 10) * 8 + ((u32(size) >> (power - 3)) & 7);
}

function toggleFilled(bin: u32): void {
  const word = FILLED + (bin >> 6) * 8;
  store<u64>(word, load<u64>(word) ^ (u64(1) << u64(bin)));
}

/** Makes a free chunk. Both its neighbours are in use. */
export function addFree(chunk: Ptr, size: Size): void {
  setSize(chunk, size, 0);
  setState(chunk, FREE);
  const after = chunk + size;
  store<Size>(after - 12, size);
  setSize(after, sizeOf(after), size == GRAIN ? AFTER_FREE | AFTER_TINY : AFTER_FREE);
  const bin = binOf(size);
  const head = load<Ptr>(HEADS + bin * 4);
  store<Ptr>(chunk, head, NEXT);
  store<Ptr>(chunk, 0, PREVIOUS);
  if (head != 0) store<Ptr>(head, chunk, PREVIOUS);
  else toggleFilled(bin);
  store<Ptr>(HEADS + bin * 4, chunk);
}

export function removeFree(chunk: Ptr): void {
  const next = load<Ptr>(chunk, NEXT);
  const previous = load<Ptr>(chunk, PREVIOUS);
  if (next != 0) store<Ptr>(next, previous, PREVIOUS);
  if (previous != 0) {
    store<Ptr>(previous, next, NEXT);
    return;
  }
  const bin = binOf(sizeOf(chunk));
  store<Ptr>(HEADS + bin * 4, next);
  if (next == 0) toggleFilled(bin);
}

/** A free chunk of at least this size, still in its list, or 0. */
export function findFree(size: Size): Ptr {
  let bin = binOf(size);
  // Only a few of its own list are tried, to bound the time: any chunk of a later list fits.
  let candidate = load<Ptr>(HEADS + bin * 4);
  for (let tries = 0; candidate != 0 && tries < 4; tries++) {
    if (sizeOf(candidate) >= size) return candidate;
    candidate = load<Ptr>(candidate, NEXT);
  }
  for (bin++; bin < BIN_COUNT; bin = (bin | 63) + 1) {
    const later = load<u64>(FILLED + (bin >> 6) * 8) >> u64(bin);
    if (later != 0) return load<Ptr>(HEADS + (bin + u32(ctz(later))) * 4);
  }
  return 0;
}
