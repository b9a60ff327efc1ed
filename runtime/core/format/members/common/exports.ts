// What the inline functions of the ucrt headers call.
import { Ptr, Size, VaList } from '../../../types';
import { printCutting, printSecurely, printWhole } from '../../buffers';
import { printToConsole, printToStream } from '../../print';
import { Option, POSITIONAL, SECURE } from '../../state';

function narrow(options: u64): i32 {
  return i32(options) & Option.Public;
}
function wide(options: u64): i32 {
  return narrow(options) | Option.Wide;
}

export function __stdio_common_vfprintf(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(narrow(options), stream, format, locale, args);
}
export function __stdio_common_vfprintf_s(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(narrow(options) | SECURE, stream, format, locale, args);
}
export function __stdio_common_vfprintf_p(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(narrow(options) | POSITIONAL, stream, format, locale, args);
}
export function __conio_common_vcprintf(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(narrow(options), format, locale, args);
}
export function __conio_common_vcprintf_s(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(narrow(options) | SECURE, format, locale, args);
}
export function __conio_common_vcprintf_p(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(narrow(options) | POSITIONAL, format, locale, args);
}
export function __stdio_common_vsprintf(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printCutting(narrow(options), to, size, format, locale, args);
}
export function __stdio_common_vsprintf_s(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printWhole(narrow(options), to, size, format, locale, args);
}
export function __stdio_common_vsprintf_p(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printCutting(narrow(options) | POSITIONAL, to, size, format, locale, args);
}
export function __stdio_common_vsnprintf_s(
  options: u64,
  to: Ptr,
  size: Size,
  most: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printSecurely(narrow(options), to, size, most, format, locale, args);
}
export function __stdio_common_vfwprintf(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(wide(options), stream, format, locale, args);
}
export function __stdio_common_vfwprintf_s(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(wide(options) | SECURE, stream, format, locale, args);
}
export function __stdio_common_vfwprintf_p(options: u64, stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(wide(options) | POSITIONAL, stream, format, locale, args);
}
export function __conio_common_vcwprintf(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(wide(options), format, locale, args);
}
export function __conio_common_vcwprintf_s(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(wide(options) | SECURE, format, locale, args);
}
export function __conio_common_vcwprintf_p(options: u64, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(wide(options) | POSITIONAL, format, locale, args);
}
export function __stdio_common_vswprintf(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printCutting(wide(options), to, size, format, locale, args);
}
export function __stdio_common_vswprintf_s(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printWhole(wide(options), to, size, format, locale, args);
}
export function __stdio_common_vswprintf_p(
  options: u64,
  to: Ptr,
  size: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printCutting(wide(options) | POSITIONAL, to, size, format, locale, args);
}
export function __stdio_common_vsnwprintf_s(
  options: u64,
  to: Ptr,
  size: Size,
  most: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  return printSecurely(wide(options), to, size, most, format, locale, args);
}
