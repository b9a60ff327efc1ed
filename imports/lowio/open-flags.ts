import type { Guest } from '../../runtime/host/guest.ts';
import type { Int } from '../../runtime/host/imports.ts';

export const O_RDONLY = 0;
export const O_WRONLY = 1;
export const O_RDWR = 2;
export const O_ACCMODE = 3;

/** The `O_` flags of <fcntl.h>. */
const POSIX = {
  create: 0x40,
  exclusive: 0x80,
  truncate: 0x200,
  append: 0x400,
  nonBlocking: 0x800,
  directory: 0x10000,
  noFollow: 0x20000,
  closeOnExec: 0x80000,
  text: 0x1000000,
  binary: 0x2000000,
  marked: 0x4000000,
  utf16: 0x8000000,
  utf8: 0x10000000,
  temporary: 0x20000000,
};

export type OpenFlags = typeof POSIX;

const UCRT: OpenFlags = {
  append: 0x8,
  temporary: 0x40,
  closeOnExec: 0x80,
  create: 0x100,
  truncate: 0x200,
  exclusive: 0x400,
  text: 0x4000,
  binary: 0x8000,
  marked: 0x10000,
  utf16: 0x20000,
  utf8: 0x40000,
  nonBlocking: 0x100000,
  directory: 0x200000,
  noFollow: 0x400000,
};

const MODES = ['binary', 'utf8', 'utf16', 'marked', 'text'] as const;

export function openFlags(guest: Guest): OpenFlags {
  return guest.isUcrt ? UCRT : POSIX;
}

/** The text mode among some flags. */
export function modeIn(guest: Guest, flags: Int): (typeof MODES)[number] | undefined {
  return MODES.find((mode) => flags & openFlags(guest)[mode]);
}
