// The `wchar_t` members of the string families.
import { WChar } from '../profile';
import { Ptr, Size } from '../types';
import { advance } from './block';
import { canTokenize, copyMemory, copyString, Form } from './checked';
import { compareWide } from './compare';
import { append, copyAndEnd, copyPadded, duplicate, memmove } from './copy';
import { boundedLength, findLastUnit, findUnit, indexOfUnit, lengthOf } from './find';
import { compareIgnoringCase } from './letter-case';
import { findText } from './substring';
import { findAny, nextToken, skipRun } from './tokens';

const ALL: Size = usize.MAX_VALUE;
const TOKEN_STATE: Ptr = memory.data(4, 4);

export function wcslen(text: Ptr): Size {
  return lengthOf<WChar>(text);
}
export function wcsnlen(text: Ptr, most: Size): Size {
  return boundedLength<WChar>(text, most);
}
export function wcschr(text: Ptr, unit: u32): Ptr {
  return findUnit<WChar>(text, unit);
}
export function wcsrchr(text: Ptr, unit: u32): Ptr {
  return findLastUnit<WChar>(text, unit);
}
export function wmemchr(from: Ptr, unit: u32, count: Size): Ptr {
  const index = indexOfUnit<WChar>(from, unit, count);
  return index < count ? advance<WChar>(from, index) : 0;
}
export function wcsstr(text: Ptr, needle: Ptr): Ptr {
  return findText<WChar>(text, needle);
}
export function wcsspn(text: Ptr, set: Ptr): Size {
  return (skipRun<WChar>(text, set, true) - text) >> alignof<WChar>();
}
export function wcscspn(text: Ptr, set: Ptr): Size {
  return (skipRun<WChar>(text, set, false) - text) >> alignof<WChar>();
}
export function wcspbrk(text: Ptr, set: Ptr): Ptr {
  return findAny<WChar>(text, set);
}
export function wcstok(text: Ptr, delimiters: Ptr, state: Ptr): Ptr {
  return nextToken<WChar>(text, delimiters, state != 0 ? state : TOKEN_STATE);
}
export function wcscmp(left: Ptr, right: Ptr): i32 {
  return compareWide(left, right, ALL, true);
}
export function wcsncmp(left: Ptr, right: Ptr, most: Size): i32 {
  return compareWide(left, right, most, true);
}
export function wmemcmp(left: Ptr, right: Ptr, count: Size): i32 {
  return compareWide(left, right, count, false);
}
export function wmemmove(to: Ptr, from: Ptr, count: Size): Ptr {
  return memmove(to, from, count << alignof<WChar>());
}
export function wmemset(to: Ptr, unit: u32, count: Size): Ptr {
  for (let index: Size = 0; index < count; index++) store<WChar>(advance<WChar>(to, index), unit);
  return to;
}
export function wcscpy(to: Ptr, from: Ptr): Ptr {
  copyAndEnd<WChar>(to, from, wcslen(from));
  return to;
}
export function wcsncpy(to: Ptr, from: Ptr, size: Size): Ptr {
  copyPadded<WChar>(to, from, size);
  return to;
}
export function wcscat(to: Ptr, from: Ptr): Ptr {
  return append<WChar>(to, from, wcslen(from));
}
export function wcsncat(to: Ptr, from: Ptr, most: Size): Ptr {
  return append<WChar>(to, from, wcsnlen(from, most));
}
export function wcsdup(text: Ptr): Ptr {
  return text != 0 ? duplicate<WChar>(text, wcslen(text)) : 0;
}
export function wcscasecmp(left: Ptr, right: Ptr): i32 {
  return compareIgnoringCase<WChar>(left, right, ALL, true, 0);
}
export function wcscasecmp_l(left: Ptr, right: Ptr, locale: Ptr): i32 {
  return compareIgnoringCase<WChar>(left, right, ALL, true, locale);
}
export function wcsncasecmp(left: Ptr, right: Ptr, most: Size): i32 {
  return compareIgnoringCase<WChar>(left, right, most, true, 0);
}
export function wcsncasecmp_l(left: Ptr, right: Ptr, most: Size, locale: Ptr): i32 {
  return compareIgnoringCase<WChar>(left, right, most, true, locale);
}
export function wcsnlen_s(text: Ptr, most: Size): Size {
  return text != 0 ? wcsnlen(text, most) : 0;
}
export function wcscpy_s(to: Ptr, size: Size, from: Ptr): i32 {
  return copyString(to, size, from, ALL, Form.Copy, sizeof<WChar>());
}
export function wcsncpy_s(to: Ptr, size: Size, from: Ptr, most: Size): i32 {
  return copyString(to, size, from, most, Form.Counted, sizeof<WChar>());
}
export function wcscat_s(to: Ptr, size: Size, from: Ptr): i32 {
  return copyString(to, size, from, ALL, Form.Append, sizeof<WChar>());
}
export function wcsncat_s(to: Ptr, size: Size, from: Ptr, most: Size): i32 {
  return copyString(to, size, from, most, Form.Append | Form.Counted, sizeof<WChar>());
}
export function wmemcpy_s(to: Ptr, size: Size, from: Ptr, count: Size): i32 {
  return copyMemory(to, size, from, count, false, sizeof<WChar>());
}
export function wmemmove_s(to: Ptr, size: Size, from: Ptr, count: Size): i32 {
  return copyMemory(to, size, from, count, true, sizeof<WChar>());
}
export function wcstok_s(text: Ptr, delimiters: Ptr, state: Ptr): Ptr {
  return canTokenize(text, delimiters, state) ? nextToken<WChar>(text, delimiters, state) : 0;
}
