import type { Size } from '../../runtime/host/imports.ts';

const IMPOSSIBLE_SIZE = 0xffff_ffff;

/** A size too large for a `size_t` becomes a request that must fail. */
export function clampSize(size: number): number {
  return Math.min(size, IMPOSSIBLE_SIZE);
}

export function arraySize(count: Size, size: Size): number {
  return clampSize((count >>> 0) * (size >>> 0));
}

export function isPowerOfTwo(value: Size): boolean {
  return value !== 0 && (value & (value - 1)) === 0;
}
