import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { BLOCK, equalBits, restOfPage, staysOnPage, STRIDE, unitAt, zeroBits } from './block';

/** Programs test for 1 and -1 on Windows, and print the difference on Linux. */
/** @inline */
function order(left: i32, right: i32): i32 {
  return IS_UCRT ? i32(left > right) - i32(left < right) : left - right;
}

/** @inline */
function orderAt(left: Ptr, right: Ptr, index: Size): i32 {
  return order(load<u8>(left + index), load<u8>(right + index));
}

export function memcmp(left: Ptr, right: Ptr, count: Size): i32 {
  let index: Size = 0;
  for (; count - index >= BLOCK; index += BLOCK) {
    const different = equalBits(v128.load(left + index), v128.load(right + index)) ^ 0xffff;
    if (different != 0) return orderAt(left, right, index + ctz(different));
  }
  for (; index < count; index++) {
    if (load<u8>(left + index) != load<u8>(right + index)) return orderAt(left, right, index);
  }
  return 0;
}

/** A zero for each byte where two strings differ or end. */
/** @inline */
function agreement(left: Ptr, right: Ptr): v128 {
  const bytes = v128.load(left);
  return v128.and(bytes, i8x16.eq(bytes, v128.load(right)));
}

/** @inline */
function strideAgrees(left: Ptr, right: Ptr): bool {
  const front = i8x16.min_u(agreement(left, right), agreement(left + 16, right + 16));
  const back = i8x16.min_u(agreement(left + 32, right + 32), agreement(left + 48, right + 48));
  return i8x16.all_true(i8x16.min_u(front, back));
}

export function strcmp(left: Ptr, right: Ptr): i32 {
  if (load<u8>(left) != load<u8>(right)) return orderAt(left, right, 0);
  if (!staysOnPage(left, 2 * BLOCK) || !staysOnPage(right, 2 * BLOCK)) return strncmp(left, right, usize.MAX_VALUE);
  let stops = zeroBits(agreement(left, right));
  if (stops == 0) stops = zeroBits(agreement(left + BLOCK, right + BLOCK)) << i32(BLOCK);
  return stops != 0 ? orderAt(left, right, ctz(stops)) : strncmp(left + 2 * BLOCK, right + 2 * BLOCK, usize.MAX_VALUE);
}

export function strncmp(left: Ptr, right: Ptr, most: Size): i32 {
  let index: Size = 0;
  while (index < most) {
    const end = index + min(restOfPage(left + index), restOfPage(right + index));
    if (end - index < BLOCK) {
      const byte = load<u8>(left + index);
      if (byte == 0 || byte != load<u8>(right + index)) break;
      index++;
      continue;
    }
    const stops = zeroBits(agreement(left + index, right + index));
    if (stops != 0) {
      index += ctz(stops);
      break;
    }
    index += BLOCK;
    const limit = min(end, most);
    while (index + STRIDE <= limit && strideAgrees(left + index, right + index)) index += STRIDE;
  }
  return index < most ? orderAt(left, right, index) : 0;
}

export function compareWide(left: Ptr, right: Ptr, most: Size, stopsAtEnd: bool): i32 {
  for (let index: Size = 0; index < most; index++) {
    const leftUnit = i32(unitAt<WChar>(left, index));
    const rightUnit = i32(unitAt<WChar>(right, index));
    if (leftUnit != rightUnit) return leftUnit < rightUnit ? -1 : 1;
    if (leftUnit == 0 && stopsAtEnd) break;
  }
  return 0;
}
