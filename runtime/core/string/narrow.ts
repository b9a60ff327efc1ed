// The `char` members of the string families.
import { Ptr, Size } from '../types';
import { canTokenize, copyMemory, copyString, Form } from './checked';
import { append, appendCut, copyAndEnd, copyCut, copyPadded, duplicate, memmove } from './copy';
import { boundedLength, findLastUnit, findUnit, strlen } from './find';
import { compareIgnoringCase } from './letter-case';
import { findAny, nextToken, skipRun } from './tokens';

const ALL: Size = usize.MAX_VALUE;
const TOKEN_STATE: Ptr = memory.data(4, 4);

export function strnlen(text: Ptr, most: Size): Size {
  return boundedLength<u8>(text, most);
}
export function strchr(text: Ptr, byte: i32): Ptr {
  return findUnit<u8>(text, byte);
}
export function strrchr(text: Ptr, byte: i32): Ptr {
  return findLastUnit<u8>(text, byte);
}
export function strspn(text: Ptr, set: Ptr): Size {
  return skipRun<u8>(text, set, true) - text;
}
export function strcspn(text: Ptr, set: Ptr): Size {
  return skipRun<u8>(text, set, false) - text;
}
export function strpbrk(text: Ptr, set: Ptr): Ptr {
  return findAny<u8>(text, set);
}
export function strtok(text: Ptr, delimiters: Ptr): Ptr {
  return nextToken<u8>(text, delimiters, TOKEN_STATE);
}
export function strtok_r(text: Ptr, delimiters: Ptr, state: Ptr): Ptr {
  return nextToken<u8>(text, delimiters, state);
}
export function mempcpy(to: Ptr, from: Ptr, count: Size): Ptr {
  return memmove(to, from, count) + count;
}
export function strcpy(to: Ptr, from: Ptr): Ptr {
  return memmove(to, from, strlen(from) + 1);
}
export function stpcpy(to: Ptr, from: Ptr): Ptr {
  return copyAndEnd<u8>(to, from, strlen(from));
}
export function strncpy(to: Ptr, from: Ptr, size: Size): Ptr {
  copyPadded<u8>(to, from, size);
  return to;
}
export function stpncpy(to: Ptr, from: Ptr, size: Size): Ptr {
  return copyPadded<u8>(to, from, size);
}
export function strcat(to: Ptr, from: Ptr): Ptr {
  return append<u8>(to, from, strlen(from));
}
export function strncat(to: Ptr, from: Ptr, most: Size): Ptr {
  return append<u8>(to, from, strnlen(from, most));
}
export function strlcpy(to: Ptr, from: Ptr, size: Size): Size {
  return copyCut<u8>(to, from, size);
}
export function strlcat(to: Ptr, from: Ptr, size: Size): Size {
  return appendCut<u8>(to, from, size);
}
export function strdup(text: Ptr): Ptr {
  return text != 0 ? duplicate<u8>(text, strlen(text)) : 0;
}
export function strndup(text: Ptr, most: Size): Ptr {
  return duplicate<u8>(text, strnlen(text, most));
}
export function strcasecmp(left: Ptr, right: Ptr): i32 {
  return compareIgnoringCase<u8>(left, right, ALL, true, 0);
}
export function strcasecmp_l(left: Ptr, right: Ptr, locale: Ptr): i32 {
  return compareIgnoringCase<u8>(left, right, ALL, true, locale);
}
export function strncasecmp(left: Ptr, right: Ptr, most: Size): i32 {
  return compareIgnoringCase<u8>(left, right, most, true, 0);
}
export function strncasecmp_l(left: Ptr, right: Ptr, most: Size, locale: Ptr): i32 {
  return compareIgnoringCase<u8>(left, right, most, true, locale);
}
export function strnlen_s(text: Ptr, most: Size): Size {
  return text != 0 ? strnlen(text, most) : 0;
}
export function strcpy_s(to: Ptr, size: Size, from: Ptr): i32 {
  return copyString(to, size, from, ALL, Form.Copy, 1);
}
export function strncpy_s(to: Ptr, size: Size, from: Ptr, most: Size): i32 {
  return copyString(to, size, from, most, Form.Counted, 1);
}
export function strcat_s(to: Ptr, size: Size, from: Ptr): i32 {
  return copyString(to, size, from, ALL, Form.Append, 1);
}
export function strncat_s(to: Ptr, size: Size, from: Ptr, most: Size): i32 {
  return copyString(to, size, from, most, Form.Append | Form.Counted, 1);
}
export function memcpy_s(to: Ptr, size: Size, from: Ptr, count: Size): i32 {
  return copyMemory(to, size, from, count, false, 1);
}
export function memmove_s(to: Ptr, size: Size, from: Ptr, count: Size): i32 {
  return copyMemory(to, size, from, count, true, 1);
}
export function strtok_s(text: Ptr, delimiters: Ptr, state: Ptr): Ptr {
  return canTokenize(text, delimiters, state) ? nextToken<u8>(text, delimiters, state) : 0;
}
export function _memicmp(left: Ptr, right: Ptr, count: Size): i32 {
  return compareIgnoringCase<u8>(left, right, count, false, 0);
}
export function _memicmp_l(left: Ptr, right: Ptr, count: Size, locale: Ptr): i32 {
  return compareIgnoringCase<u8>(left, right, count, false, locale);
}
export function bzero(to: Ptr, count: Size): void {
  memory.fill(to, 0, count);
}
export function bcopy(from: Ptr, to: Ptr, count: Size): void {
  memmove(to, from, count);
}
