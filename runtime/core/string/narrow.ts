// The `char` members of the string families.
import { Ptr, Size } from '../types';
import { append, appendCut, copyAndEnd, copyCut, copyPadded, duplicate, memmove } from './copy';
import { boundedLength, findLastUnit, findUnit, strlen } from './find';
import { findText } from './substring';
import { findAny, nextToken, skipRun } from './tokens';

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

export function strstr(text: Ptr, needle: Ptr): Ptr {
  return findText<u8>(text, needle);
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
