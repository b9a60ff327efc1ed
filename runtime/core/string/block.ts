// What the SIMD loops share.
import { Ptr, Size } from '../types';

export const BLOCK: Size = 16;
/** Long loops take four blocks at a step. */
export const STRIDE: Size = 64;
const PAGE: Size = 0x10000;

/** Memory ends on a page boundary, so a load that stays on its page cannot trap where a byte loop would not. */
/** @inline */
export function staysOnPage(at: Ptr, size: Size): bool {
  return (at & (PAGE - 1)) <= PAGE - size;
}

/** The bytes from `at` to the end of its page. */
/** @inline */
export function restOfPage(at: Ptr): Size {
  return PAGE - (at & (PAGE - 1));
}

/** A bit for each byte that the two have in common, the first byte's lowest. */
/** @inline */
export function equalBits(left: v128, right: v128): i32 {
  return i8x16.bitmask(i8x16.eq(left, right));
}

/** @inline */
export function zeroBits(bytes: v128): i32 {
  return equalBits(bytes, i8x16.splat(0));
}

/** @inline */
export function unitAt<T>(text: Ptr, index: Size): u32 {
  return u32(load<T>(text + (index << alignof<T>())));
}

/** The address `count` units after `text`. */
/** @inline */
export function advance<T>(text: Ptr, count: Size): Ptr {
  return text + (count << alignof<T>());
}
