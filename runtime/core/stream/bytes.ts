import { Ptr, Size } from '../types';

/** As `memory.copy` for blocks that do not overlap. That leaves the engine's code, which costs a short copy dear. */
export function copyBytes(to: Ptr, from: Ptr, count: Size): void {
  if (count > 256) {
    memory.copy(to, from, count);
  } else if (count >= 16) {
    const last = count - 16;
    for (let at: Size = 0; at < last; at += 16) v128.store(to + at, v128.load(from + at));
    v128.store(to + last, v128.load(from + last));
  } else if (count >= 8) {
    store<u64>(to, load<u64>(from));
    store<u64>(to + count - 8, load<u64>(from + count - 8));
  } else if (count >= 4) {
    store<u32>(to, load<u32>(from));
    store<u32>(to + count - 4, load<u32>(from + count - 4));
  } else if (count > 0) {
    store<u8>(to, load<u8>(from));
    store<u8>(to + (count >> 1), load<u8>(from + (count >> 1)));
    store<u8>(to + count - 1, load<u8>(from + count - 1));
  }
}

/** The offset of a byte in a stream's buffer, which is padded for this. `count` or more if it is not there. */
/** @inline */
export function offsetOfByte(from: Ptr, count: Size, byte: i32): Size {
  const wanted = i8x16.splat(i8(byte));
  let at: Size = 0;
  for (; at < count; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(from + at), wanted));
    if (found != 0) return at + ctz(found);
  }
  return at;
}
