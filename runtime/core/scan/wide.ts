// The wide members of the scanf family. The console's read the same input as `stdin`.
import { UNLIMITED } from '../parse/input';
import { WIDE } from '../parse/strings';
import { standardStream, Stream } from '../stream/stream';
import { Ptr, Size, VaList } from '../types';
import { scanStream, scanString } from './engine';
import { PLAIN, SECURE } from './options';

export function wscanf(format: Ptr, args: VaList): i32 {
  return scanStream(WIDE, standardStream(0), format, args, PLAIN, 0);
}
export function fwscanf(stream: Stream, format: Ptr, args: VaList): i32 {
  return scanStream(WIDE, stream, format, args, PLAIN, 0);
}
export function swscanf(text: Ptr, format: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, UNLIMITED, format, args, PLAIN, 0);
}
export function _snwscanf(text: Ptr, most: Size, format: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, most, format, args, PLAIN, 0);
}
export function _wscanf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, standardStream(0), format, args, PLAIN, locale);
}
export function _fwscanf_l(stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, stream, format, args, PLAIN, locale);
}
export function _swscanf_l(text: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, UNLIMITED, format, args, PLAIN, locale);
}
export function _snwscanf_l(text: Ptr, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, most, format, args, PLAIN, locale);
}
export function wscanf_s(format: Ptr, args: VaList): i32 {
  return scanStream(WIDE, standardStream(0), format, args, SECURE, 0);
}
export function fwscanf_s(stream: Stream, format: Ptr, args: VaList): i32 {
  return scanStream(WIDE, stream, format, args, SECURE, 0);
}
export function swscanf_s(text: Ptr, format: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, UNLIMITED, format, args, SECURE, 0);
}
export function _snwscanf_s(text: Ptr, most: Size, format: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, most, format, args, SECURE, 0);
}
export function _wscanf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, standardStream(0), format, args, SECURE, locale);
}
export function _fwscanf_s_l(stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, stream, format, args, SECURE, locale);
}
export function _swscanf_s_l(text: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, UNLIMITED, format, args, SECURE, locale);
}
export function _snwscanf_s_l(text: Ptr, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(WIDE, text, most, format, args, SECURE, locale);
}

// What the inline functions of the headers call.
export function __stdio_common_vfwscanf(options: u64, stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, stream, format, args, u32(options), locale);
}
export function __stdio_common_vswscanf(
  options: u64,
  text: Ptr,
  most: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return scanString(WIDE, text, most, format, args, u32(options), locale);
}
export function __conio_common_vcwscanf(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(WIDE, standardStream(0), format, args, u32(options), locale);
}

export { wscanf as vwscanf, fwscanf as vfwscanf, swscanf as vswscanf };
export { wscanf_s as vwscanf_s, fwscanf_s as vfwscanf_s, swscanf_s as vswscanf_s };
export { wscanf as _cwscanf, _wscanf_l as _cwscanf_l };
export { wscanf_s as _cwscanf_s, _wscanf_s_l as _cwscanf_s_l };
