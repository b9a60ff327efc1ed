import { Ptr, Size } from '../../../types';
import { fromInt, NARROW_UNIT, toCheckedText, toText, WIDE_UNIT } from '../../radix';

export function _itoa(value: i32, to: Ptr, radix: i32): Ptr {
  return toText(fromInt(value, radix), true, to, NARROW_UNIT, radix);
}
export function _itoa_s(value: i32, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(fromInt(value, radix), true, to, size, NARROW_UNIT, radix);
}
export function _ultoa(value: u32, to: Ptr, radix: i32): Ptr {
  return toText(value, false, to, NARROW_UNIT, radix);
}
export function _ultoa_s(value: u32, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, false, to, size, NARROW_UNIT, radix);
}
export function _i64toa(value: u64, to: Ptr, radix: i32): Ptr {
  return toText(value, true, to, NARROW_UNIT, radix);
}
export function _i64toa_s(value: u64, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, true, to, size, NARROW_UNIT, radix);
}
export function _ui64toa(value: u64, to: Ptr, radix: i32): Ptr {
  return toText(value, false, to, NARROW_UNIT, radix);
}
export function _ui64toa_s(value: u64, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, false, to, size, NARROW_UNIT, radix);
}
export function _itow(value: i32, to: Ptr, radix: i32): Ptr {
  return toText(fromInt(value, radix), true, to, WIDE_UNIT, radix);
}
export function _itow_s(value: i32, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(fromInt(value, radix), true, to, size, WIDE_UNIT, radix);
}
export function _ultow(value: u32, to: Ptr, radix: i32): Ptr {
  return toText(value, false, to, WIDE_UNIT, radix);
}
export function _ultow_s(value: u32, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, false, to, size, WIDE_UNIT, radix);
}
export function _i64tow(value: u64, to: Ptr, radix: i32): Ptr {
  return toText(value, true, to, WIDE_UNIT, radix);
}
export function _i64tow_s(value: u64, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, true, to, size, WIDE_UNIT, radix);
}
export function _ui64tow(value: u64, to: Ptr, radix: i32): Ptr {
  return toText(value, false, to, WIDE_UNIT, radix);
}
export function _ui64tow_s(value: u64, to: Ptr, size: Size, radix: i32): i32 {
  return toCheckedText(value, false, to, size, WIDE_UNIT, radix);
}

export { _itoa as itoa, _itoa as _ltoa, _itoa as ltoa, _ultoa as ultoa, _itoa_s as _ltoa_s };
export { _itow as _ltow, _itow_s as _ltow_s };
