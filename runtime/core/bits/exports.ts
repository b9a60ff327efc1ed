// Hash functions call these in their inner loops.

export function _rotl(value: u32, count: i32): u32 {
  return rotl<u32>(value, count);
}

export function _rotr(value: u32, count: i32): u32 {
  return rotr<u32>(value, count);
}

export function _rotl64(value: u64, count: i32): u64 {
  return rotl<u64>(value, count);
}

export function _rotr64(value: u64, count: i32): u64 {
  return rotr<u64>(value, count);
}

export function _byteswap_ushort(value: u32): u32 {
  return bswap<u32>(value) >> 16;
}

export function _byteswap_ulong(value: u32): u32 {
  return bswap<u32>(value);
}

export function _byteswap_uint64(value: u64): u64 {
  return bswap<u64>(value);
}

export function ffs(value: i32): i32 {
  return value ? ctz(value) + 1 : 0;
}

export function ffsll(value: i64): i32 {
  return value ? i32(ctz(value)) + 1 : 0;
}

export function fls(value: i32): i32 {
  return 32 - clz(value);
}

export function flsll(value: i64): i32 {
  return 64 - i32(clz(value));
}

export { _rotl as _lrotl, _rotr as _lrotr, ffs as ffsl, fls as flsl };
