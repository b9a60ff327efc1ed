// The narrow members of the scanf family. The console's read the same input as `stdin`.
import { UNLIMITED } from '../parse/input';
import { NARROW } from '../parse/strings';
import { standardStream, Stream } from '../stream/stream';
import { Ptr, Size, VaList } from '../types';
import { scanStream, scanString } from './engine';
import { PLAIN, SECURE } from './options';

export function scanf(format: Ptr, args: VaList): i32 {
  return scanStream(NARROW, standardStream(0), format, args, PLAIN, 0);
}
export function fscanf(stream: Stream, format: Ptr, args: VaList): i32 {
  return scanStream(NARROW, stream, format, args, PLAIN, 0);
}
export function sscanf(text: Ptr, format: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, UNLIMITED, format, args, PLAIN, 0);
}
export function _snscanf(text: Ptr, most: Size, format: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, most, format, args, PLAIN, 0);
}
export function _scanf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, standardStream(0), format, args, PLAIN, locale);
}
export function _fscanf_l(stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, stream, format, args, PLAIN, locale);
}
export function _sscanf_l(text: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, UNLIMITED, format, args, PLAIN, locale);
}
export function _snscanf_l(text: Ptr, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, most, format, args, PLAIN, locale);
}
export function scanf_s(format: Ptr, args: VaList): i32 {
  return scanStream(NARROW, standardStream(0), format, args, SECURE, 0);
}
export function fscanf_s(stream: Stream, format: Ptr, args: VaList): i32 {
  return scanStream(NARROW, stream, format, args, SECURE, 0);
}
export function sscanf_s(text: Ptr, format: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, UNLIMITED, format, args, SECURE, 0);
}
export function _snscanf_s(text: Ptr, most: Size, format: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, most, format, args, SECURE, 0);
}
export function _scanf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, standardStream(0), format, args, SECURE, locale);
}
export function _fscanf_s_l(stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, stream, format, args, SECURE, locale);
}
export function _sscanf_s_l(text: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, UNLIMITED, format, args, SECURE, locale);
}
export function _snscanf_s_l(text: Ptr, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanString(NARROW, text, most, format, args, SECURE, locale);
}

// What the inline functions of the headers call.
export function __stdio_common_vfscanf(options: u64, stream: Stream, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, stream, format, args, u32(options), locale);
}
export function __stdio_common_vsscanf(
  options: u64,
  text: Ptr,
  most: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return scanString(NARROW, text, most, format, args, u32(options), locale);
}
export function __conio_common_vcscanf(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return scanStream(NARROW, standardStream(0), format, args, u32(options), locale);
}

export { scanf as vscanf, fscanf as vfscanf, sscanf as vsscanf };
export { scanf_s as vscanf_s, fscanf_s as vfscanf_s, sscanf_s as vsscanf_s };
export { scanf as _cscanf, _scanf_l as _cscanf_l, scanf as cscanf };
export { scanf_s as _cscanf_s, _scanf_s_l as _cscanf_s_l };
