// Finding one character, or the end of a string.
import { Ptr, Size } from '../types';
import { advance, BLOCK, equalBits, staysOnPage, STRIDE, unitAt, zeroBits } from './block';

// Every load here is aligned or checked, so it lies on the page of a byte that a plain loop would read.

export function strlen(text: Ptr): Size {
  let block = text & ~(BLOCK - 1);
  let found = zeroBits(v128.load(block)) >>> i32(text - block);
  if (found != 0) return ctz(found);
  while (true) {
    block += BLOCK;
    found = zeroBits(v128.load(block));
    if (found != 0) return block + ctz(found) - text;
    if ((block & (STRIDE - 1)) != STRIDE - BLOCK) continue;
    while (i8x16.all_true(leastOfStride(block + BLOCK))) block += STRIDE;
  }
}

/** @inline */
function leastOfStride(at: Ptr): v128 {
  const front = i8x16.min_u(v128.load(at), v128.load(at, 16));
  return i8x16.min_u(front, i8x16.min_u(v128.load(at, 32), v128.load(at, 48)));
}

export function memchr(from: Ptr, byte: i32, count: Size): Ptr {
  if (count == 0) return 0;
  const wanted = i8x16.splat(i8(byte));
  if (staysOnPage(from, BLOCK)) {
    const index: Size = ctz(equalBits(v128.load(from), wanted));
    if (index < count && index < BLOCK) return from + index;
    if (count <= BLOCK) return 0;
  }
  // The count may be far more than there is memory, as long as the byte is there.
  const last = from + min(count - 1, ~from);
  let block = from & ~(BLOCK - 1);
  let found = equalBits(v128.load(block), wanted) & (-1 << i32(from - block));
  while (found == 0) {
    block += BLOCK;
    if ((block & (STRIDE - 1)) == 0) while (block <= last && !strideHas(block, wanted)) block += STRIDE;
    if (block > last) return 0;
    found = equalBits(v128.load(block), wanted);
  }
  const at = block + ctz(found);
  return at <= last ? at : 0;
}

/** @inline */
function strideHas(at: Ptr, wanted: v128): bool {
  const front = v128.or(i8x16.eq(v128.load(at), wanted), i8x16.eq(v128.load(at, 16), wanted));
  const back = v128.or(i8x16.eq(v128.load(at, 32), wanted), i8x16.eq(v128.load(at, 48), wanted));
  return i8x16.bitmask(v128.or(front, back)) != 0;
}

export function memrchr(from: Ptr, byte: i32, count: Size): Ptr {
  const wanted = i8x16.splat(i8(byte));
  for (; count >= BLOCK; count -= BLOCK) {
    const found = equalBits(v128.load(from + count - BLOCK), wanted);
    if (found != 0) return from + count + (BLOCK - 1) - clz(found);
  }
  while (count-- > 0) if (load<u8>(from + count) == u8(byte)) return from + count;
  return 0;
}

export function strchrnul(text: Ptr, byte: i32): Ptr {
  const wanted = i8x16.splat(i8(byte));
  let block = text & ~(BLOCK - 1);
  let found = stopBits(block, wanted) & (-1 << i32(text - block));
  while (found == 0) {
    block += BLOCK;
    found = stopBits(block, wanted);
  }
  return block + ctz(found);
}

/** @inline */
function stopBits(block: Ptr, wanted: v128): i32 {
  const bytes = v128.load(block);
  return zeroBits(i8x16.min_u(bytes, v128.xor(bytes, wanted)));
}

/** The index of a unit among the first `count`, or `count`. */
export function indexOfUnit<T>(from: Ptr, unit: u32, count: Size): Size {
  if (sizeof<T>() == 1) {
    const at = memchr(from, unit, count);
    return at != 0 ? at - from : count;
  }
  let index: Size = 0;
  while (index < count && unitAt<T>(from, index) != unit) index++;
  return index;
}

/** @inline */
export function boundedLength<T>(text: Ptr, most: Size): Size {
  return indexOfUnit<T>(text, 0, most);
}

/** @inline */
export function lengthOf<T>(text: Ptr): Size {
  return sizeof<T>() == 1 ? strlen(text) : indexOfUnit<T>(text, 0, usize.MAX_VALUE);
}

export function findUnitOrEnd<T>(text: Ptr, unit: u32): Ptr {
  if (sizeof<T>() == 1) return strchrnul(text, unit);
  while (load<T>(text) != 0 && u32(load<T>(text)) != unit) text += sizeof<T>();
  return text;
}

export function findUnit<T>(text: Ptr, unit: u32): Ptr {
  const at = findUnitOrEnd<T>(text, unit);
  return load<T>(at) == <T>unit ? at : 0;
}

export function findLastUnit<T>(text: Ptr, unit: u32): Ptr {
  let count = lengthOf<T>(text) + 1;
  if (sizeof<T>() == 1) return memrchr(text, unit, count);
  while (count-- > 0) if (unitAt<T>(text, count) == unit) return advance<T>(text, count);
  return 0;
}
