// The members of the family that print into memory, or only count.
import { Ptr, Size, VaList } from '../../../types';
import { countOutput, printBounded, printCutting, printSecurely, printWhole, UNBOUNDED } from '../../buffers';
import { COUNTED, NARROW, POSITIONAL, UNTERMINATED, WIDE } from '../../state';

export function sprintf(to: Ptr, format: Ptr, args: VaList): i32 {
  return printBounded(NARROW, to, UNBOUNDED, format, 0, args);
}
export function _sprintf_l(to: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printBounded(NARROW, to, UNBOUNDED, format, locale, args);
}
export function snprintf(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printCutting(NARROW | COUNTED, to, size, format, 0, args);
}
export function sprintf_s(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printWhole(NARROW, to, size, format, 0, args);
}
export function _sprintf_s_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printWhole(NARROW, to, size, format, locale, args);
}
export function _sprintf_p(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printBounded(NARROW | POSITIONAL, to, size, format, 0, args);
}
export function _sprintf_p_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printBounded(NARROW | POSITIONAL, to, size, format, locale, args);
}
export function _snprintf(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printCutting(NARROW | UNTERMINATED, to, size, format, 0, args);
}
export function _snprintf_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printCutting(NARROW | UNTERMINATED, to, size, format, locale, args);
}
export function _snprintf_s(to: Ptr, size: Size, most: Size, format: Ptr, args: VaList): i32 {
  return printSecurely(NARROW, to, size, most, format, 0, args);
}
export function _snprintf_s_l(to: Ptr, size: Size, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printSecurely(NARROW, to, size, most, format, locale, args);
}
export function _scprintf(format: Ptr, args: VaList): i32 {
  return countOutput(NARROW, format, 0, args);
}
export function _scprintf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return countOutput(NARROW, format, locale, args);
}
export function _scprintf_p(format: Ptr, args: VaList): i32 {
  return countOutput(NARROW | POSITIONAL, format, 0, args);
}
export function _scprintf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return countOutput(NARROW | POSITIONAL, format, locale, args);
}
export function swprintf(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printBounded(WIDE, to, size, format, 0, args);
}
export function _swprintf_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printBounded(WIDE, to, size, format, locale, args);
}
export function _swprintf(to: Ptr, format: Ptr, args: VaList): i32 {
  return printBounded(WIDE, to, UNBOUNDED, format, 0, args);
}
export function __swprintf_l(to: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printBounded(WIDE, to, UNBOUNDED, format, locale, args);
}
export function swprintf_s(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printWhole(WIDE, to, size, format, 0, args);
}
export function _swprintf_s_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printWhole(WIDE, to, size, format, locale, args);
}
export function _swprintf_p(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printBounded(WIDE | POSITIONAL, to, size, format, 0, args);
}
export function _swprintf_p_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printBounded(WIDE | POSITIONAL, to, size, format, locale, args);
}
export function _snwprintf(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printCutting(WIDE | UNTERMINATED, to, size, format, 0, args);
}
export function _snwprintf_l(to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printCutting(WIDE | UNTERMINATED, to, size, format, locale, args);
}
export function _snwprintf_s(to: Ptr, size: Size, most: Size, format: Ptr, args: VaList): i32 {
  return printSecurely(WIDE, to, size, most, format, 0, args);
}
export function _snwprintf_s_l(to: Ptr, size: Size, most: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printSecurely(WIDE, to, size, most, format, locale, args);
}
export function _scwprintf(format: Ptr, args: VaList): i32 {
  return countOutput(WIDE, format, 0, args);
}
export function _scwprintf_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return countOutput(WIDE, format, locale, args);
}
export function _scwprintf_p(format: Ptr, args: VaList): i32 {
  return countOutput(WIDE | POSITIONAL, format, 0, args);
}
export function _scwprintf_p_l(format: Ptr, locale: Ptr, args: VaList): i32 {
  return countOutput(WIDE | POSITIONAL, format, locale, args);
}

// A variadic function gets a va_list as its last parameter, so each is its own v form.
export { sprintf as vsprintf };
export { _sprintf_l as _vsprintf_l };
export { snprintf as vsnprintf };
export { sprintf_s as vsprintf_s };
export { _sprintf_s_l as _vsprintf_s_l };
export { _sprintf_p as _vsprintf_p };
export { _sprintf_p_l as _vsprintf_p_l };
export { _snprintf as _vsnprintf };
export { _snprintf_l as _vsnprintf_l };
export { _snprintf_s as _vsnprintf_s };
export { _snprintf_s_l as _vsnprintf_s_l };
export { _scprintf as _vscprintf };
export { _scprintf_l as _vscprintf_l };
export { _scprintf_p as _vscprintf_p };
export { _scprintf_p_l as _vscprintf_p_l };
export { swprintf as vswprintf };
export { _swprintf_l as _vswprintf_l };
export { _swprintf as _vswprintf };
export { __swprintf_l as __vswprintf_l };
export { swprintf_s as vswprintf_s };
export { _swprintf_s_l as _vswprintf_s_l };
export { _swprintf_p as _vswprintf_p };
export { _swprintf_p_l as _vswprintf_p_l };
export { _snwprintf as _vsnwprintf };
export { _snwprintf_l as _vsnwprintf_l };
export { _snwprintf_s as _vsnwprintf_s };
export { _snwprintf_s_l as _vsnwprintf_s_l };
export { _scwprintf as _vscwprintf };
export { _scwprintf_l as _vscwprintf_l };
export { _scwprintf_p as _vscwprintf_p };
export { _scwprintf_p_l as _vscwprintf_p_l };
