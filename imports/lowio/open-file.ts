import type { Waiting } from '../../runtime/host/imports.ts';

export const SEEK_SET = 0;
export const SEEK_CUR = 1;
export const SEEK_END = 2;

/** Something open: a file, a device or the console. It carries plain bytes. Failures are `ErrnoError`s. */
export interface OpenFile {
  /** Gives 0 at the end. */
  read(into: Uint8Array): Waiting<number>;
  write(bytes: Uint8Array): number;
  isTerminal(): boolean;
  /** Gives the new position. The console has none. */
  seek?(offset: number, whence: number): number;
  /** Called when its last descriptor is closed. */
  close?(): void;
  /** The same console without the conversion of the program's code page, for the Unicode modes. */
  readonly utf8?: OpenFile;
}

/** What an opening allows. Duplicated descriptors share it. */
export interface Access {
  read: boolean;
  write: boolean;
  append?: boolean;
  nonBlocking?: boolean;
}

/** In `utf8` and `utf16` the caller reads and writes UTF-16 units. `posix` has only `binary`. */
export type TextMode = 'binary' | 'text' | 'utf8' | 'utf16';
