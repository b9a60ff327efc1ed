// The members of the family that print to a stream or the console.
import { Ptr, VaList } from '../../../types';
import { printToConsole, printToOutput, printToStream } from '../../print';
import { NARROW, POSITIONAL, SECURE, WIDE } from '../../state';

export function printf(format: Ptr, args: VaList): i32 {
  return printToOutput(NARROW, format, 0, args);
}
export function _printf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(NARROW, format, locale, args);
}
export function printf_s(format: Ptr, args: VaList): i32 {
  return printToOutput(NARROW | SECURE, format, 0, args);
}
export function _printf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(NARROW | SECURE, format, locale, args);
}
export function _printf_p(format: Ptr, args: VaList): i32 {
  return printToOutput(NARROW | POSITIONAL, format, 0, args);
}
export function _printf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(NARROW | POSITIONAL, format, locale, args);
}
export function fprintf(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(NARROW, stream, format, 0, args);
}
export function _fprintf_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(NARROW, stream, format, locale, args);
}
export function fprintf_s(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(NARROW | SECURE, stream, format, 0, args);
}
export function _fprintf_s_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(NARROW | SECURE, stream, format, locale, args);
}
export function _fprintf_p(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(NARROW | POSITIONAL, stream, format, 0, args);
}
export function _fprintf_p_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(NARROW | POSITIONAL, stream, format, locale, args);
}
export function _cprintf(format: Ptr, args: VaList): i32 {
  return printToConsole(NARROW, format, 0, args);
}
export function _cprintf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(NARROW, format, locale, args);
}
export function _cprintf_s(format: Ptr, args: VaList): i32 {
  return printToConsole(NARROW | SECURE, format, 0, args);
}
export function _cprintf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(NARROW | SECURE, format, locale, args);
}
export function _cprintf_p(format: Ptr, args: VaList): i32 {
  return printToConsole(NARROW | POSITIONAL, format, 0, args);
}
export function _cprintf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(NARROW | POSITIONAL, format, locale, args);
}
export function wprintf(format: Ptr, args: VaList): i32 {
  return printToOutput(WIDE, format, 0, args);
}
export function _wprintf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(WIDE, format, locale, args);
}
export function wprintf_s(format: Ptr, args: VaList): i32 {
  return printToOutput(WIDE | SECURE, format, 0, args);
}
export function _wprintf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(WIDE | SECURE, format, locale, args);
}
export function _wprintf_p(format: Ptr, args: VaList): i32 {
  return printToOutput(WIDE | POSITIONAL, format, 0, args);
}
export function _wprintf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToOutput(WIDE | POSITIONAL, format, locale, args);
}
export function fwprintf(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(WIDE, stream, format, 0, args);
}
export function _fwprintf_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(WIDE, stream, format, locale, args);
}
export function fwprintf_s(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(WIDE | SECURE, stream, format, 0, args);
}
export function _fwprintf_s_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(WIDE | SECURE, stream, format, locale, args);
}
export function _fwprintf_p(stream: Ptr, format: Ptr, args: VaList): i32 {
  return printToStream(WIDE | POSITIONAL, stream, format, 0, args);
}
export function _fwprintf_p_l(stream: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(WIDE | POSITIONAL, stream, format, locale, args);
}
export function _cwprintf(format: Ptr, args: VaList): i32 {
  return printToConsole(WIDE, format, 0, args);
}
export function _cwprintf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(WIDE, format, locale, args);
}
export function _cwprintf_s(format: Ptr, args: VaList): i32 {
  return printToConsole(WIDE | SECURE, format, 0, args);
}
export function _cwprintf_s_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(WIDE | SECURE, format, locale, args);
}
export function _cwprintf_p(format: Ptr, args: VaList): i32 {
  return printToConsole(WIDE | POSITIONAL, format, 0, args);
}
export function _cwprintf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToConsole(WIDE | POSITIONAL, format, locale, args);
}

// A variadic function gets a va_list as its last parameter, so each is its own v form.
export { printf as vprintf };
export { _printf_l as _vprintf_l };
export { printf_s as vprintf_s };
export { _printf_s_l as _vprintf_s_l };
export { _printf_p as _vprintf_p };
export { _printf_p_l as _vprintf_p_l };
export { fprintf as vfprintf };
export { _fprintf_l as _vfprintf_l };
export { fprintf_s as vfprintf_s };
export { _fprintf_s_l as _vfprintf_s_l };
export { _fprintf_p as _vfprintf_p };
export { _fprintf_p_l as _vfprintf_p_l };
export { _cprintf as _vcprintf };
export { _cprintf_l as _vcprintf_l };
export { _cprintf_s as _vcprintf_s };
export { _cprintf_s_l as _vcprintf_s_l };
export { _cprintf_p as _vcprintf_p };
export { _cprintf_p_l as _vcprintf_p_l };
export { wprintf as vwprintf };
export { _wprintf_l as _vwprintf_l };
export { wprintf_s as vwprintf_s };
export { _wprintf_s_l as _vwprintf_s_l };
export { _wprintf_p as _vwprintf_p };
export { _wprintf_p_l as _vwprintf_p_l };
export { fwprintf as vfwprintf };
export { _fwprintf_l as _vfwprintf_l };
export { fwprintf_s as vfwprintf_s };
export { _fwprintf_s_l as _vfwprintf_s_l };
export { _fwprintf_p as _vfwprintf_p };
export { _fwprintf_p_l as _vfwprintf_p_l };
export { _cwprintf as _vcwprintf };
export { _cwprintf_l as _vcwprintf_l };
export { _cwprintf_s as _vcwprintf_s };
export { _cwprintf_s_l as _vcwprintf_s_l };
export { _cwprintf_p as _vcwprintf_p };
export { _cwprintf_p_l as _vcwprintf_p_l };
