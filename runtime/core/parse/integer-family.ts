import { IS_UCRT } from '../profile';
import { Ptr } from '../types';
import { NARROW, parseInteger, parseNarrowInteger, Type, WIDE } from './strings';

export function strtol(text: Ptr, end: Ptr, base: i32): i32 {
  return i32(parseNarrowInteger(text, end, base, Type.Long));
}
export function strtol_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): i32 {
  return i32(parseInteger(text, NARROW, end, base, Type.Long, locale));
}
export function strtoul(text: Ptr, end: Ptr, base: i32): u32 {
  return u32(parseInteger(text, NARROW, end, base, Type.UnsignedLong));
}
export function strtoul_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): u32 {
  return u32(parseInteger(text, NARROW, end, base, Type.UnsignedLong, locale));
}
export function strtoll(text: Ptr, end: Ptr, base: i32): i64 {
  return parseNarrowInteger(text, end, base, Type.LongLong);
}
export function strtoll_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): i64 {
  return parseInteger(text, NARROW, end, base, Type.LongLong, locale);
}
export function strtoull(text: Ptr, end: Ptr, base: i32): u64 {
  return parseInteger(text, NARROW, end, base, Type.UnsignedLongLong);
}
export function strtoull_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): u64 {
  return parseInteger(text, NARROW, end, base, Type.UnsignedLongLong, locale);
}
export function wcstol(text: Ptr, end: Ptr, base: i32): i32 {
  return i32(parseInteger(text, WIDE, end, base, Type.Long));
}
export function wcstol_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): i32 {
  return i32(parseInteger(text, WIDE, end, base, Type.Long, locale));
}
export function wcstoul(text: Ptr, end: Ptr, base: i32): u32 {
  return u32(parseInteger(text, WIDE, end, base, Type.UnsignedLong));
}
export function wcstoul_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): u32 {
  return u32(parseInteger(text, WIDE, end, base, Type.UnsignedLong, locale));
}
export function wcstoll(text: Ptr, end: Ptr, base: i32): i64 {
  return parseInteger(text, WIDE, end, base, Type.LongLong);
}
export function wcstoll_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): i64 {
  return parseInteger(text, WIDE, end, base, Type.LongLong, locale);
}
export function wcstoull(text: Ptr, end: Ptr, base: i32): u64 {
  return parseInteger(text, WIDE, end, base, Type.UnsignedLongLong);
}
export function wcstoull_l(text: Ptr, end: Ptr, base: i32, locale: Ptr): u64 {
  return parseInteger(text, WIDE, end, base, Type.UnsignedLongLong, locale);
}

/** `long` has 64 bits on most Linux machines, so there the result wraps around. */
export function atoi(text: Ptr): i32 {
  return i32(parseNarrowInteger(text, 0, 10, IS_UCRT ? Type.Long : Type.LongLong));
}
export function atol(text: Ptr): i32 {
  return strtol(text, 0, 10);
}
export function _atol_l(text: Ptr, locale: Ptr): i32 {
  return strtol_l(text, 0, 10, locale);
}
export function atoll(text: Ptr): i64 {
  return strtoll(text, 0, 10);
}
export function _atoll_l(text: Ptr, locale: Ptr): i64 {
  return strtoll_l(text, 0, 10, locale);
}
export function _wtol(text: Ptr): i32 {
  return wcstol(text, 0, 10);
}
export function _wtol_l(text: Ptr, locale: Ptr): i32 {
  return wcstol_l(text, 0, 10, locale);
}
export function _wtoll(text: Ptr): i64 {
  return wcstoll(text, 0, 10);
}
export function _wtoll_l(text: Ptr, locale: Ptr): i64 {
  return wcstoll_l(text, 0, 10, locale);
}
