import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer, Value } from '../../runtime/host/imports.ts';

/** `time_t` in one of its two widths. */
export interface TimeType {
  bytes: 4 | 8;
  /** The last second that the UCRT converts. */
  latest: bigint;
  read(guest: Guest, at: Pointer): bigint;
  write(guest: Guest, at: Pointer, seconds: number): void;
  toResult(seconds: bigint | number): Value;
}

export const TIME_32: TimeType = {
  bytes: 4,
  latest: 0x7fffd27fn,
  read: ({ memory }, at) => BigInt(memory.i32(at)),
  write: ({ memory }, at, seconds) => memory.set32(at, seconds),
  toResult: Number,
};

export const TIME_64: TimeType = {
  bytes: 8,
  latest: 0x793582affn,
  read: ({ memory }, at) => memory.i64(at),
  write: ({ memory }, at, seconds) => memory.set64(at, seconds),
  toResult: BigInt,
};
