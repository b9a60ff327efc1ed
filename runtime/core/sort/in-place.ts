// A stable sort for when memory has run out. It merges by rotating.
import { Ptr, Size } from '../types';
import { Call, compare } from './compare';

export function sortInPlace(base: Ptr, count: Size, size: Size, call: Call, comparison: u32, context: Ptr): void {
  if (count < 2) return;
  const half = count >> 1;
  sortInPlace(base, half, size, call, comparison, context);
  sortInPlace(base + half * size, count - half, size, call, comparison, context);
  merge(base, half, count, size, call, comparison, context);
}

/** Finds the tail of the first run and the head of the second that belong across the middle, and exchanges them. */
function merge(base: Ptr, split: Size, count: Size, size: Size, call: Call, comparison: u32, context: Ptr): void {
  if (split == 0 || split == count) return;
  const middle = count >> 1;
  const mirror = middle + split;
  let start = split > middle ? mirror - count : 0;
  let limit = min(split, middle);
  while (start < limit) {
    const probe = (start + limit) >> 1;
    if (compare(call, comparison, context, base + probe * size, base + (mirror - 1 - probe) * size) > 0) limit = probe;
    else start = probe + 1;
  }
  const end = mirror - start;
  reverse(base + start * size, base + split * size);
  reverse(base + split * size, base + end * size);
  reverse(base + start * size, base + end * size);
  merge(base, start, middle, size, call, comparison, context);
  merge(base + middle * size, end - middle, count - middle, size, call, comparison, context);
}

function reverse(from: Ptr, end: Ptr): void {
  for (end--; from < end; from++, end--) {
    const byte = load<u8>(from);
    store<u8>(from, load<u8>(end));
    store<u8>(end, byte);
  }
}
