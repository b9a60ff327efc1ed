import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { FileSystem, type Existing, type Lookup, type Resolved } from './file-system.ts';
import { LONGEST_PATH } from './memory-volume.ts';
import { OpenDirectory } from './open-directory.ts';
import { toWindows } from './windows-paths.ts';

export const AT_FDCWD = -100;
export const AT_SYMLINK_NOFOLLOW = 0x100;

export function readPath(guest: Guest, text: GuestText, path: Pointer): string {
  if (path === NULL) throw guest.isUcrt ? invalidParameter(guest, 'the path is NULL') : new ErrnoError('EFAULT');
  // A character takes four units at most, so what is cut here is still too long.
  return text.read(path, 4 * (LONGEST_PATH + 1));
}

/** The lookup of an `at` function. */
export function lookupAt(guest: Guest, directory: Int, path: string, follow: boolean): Lookup {
  if (directory === AT_FDCWD || path.startsWith('/')) return { follow };
  const { file } = guest.use(Descriptors).get(directory);
  if (!(file instanceof OpenDirectory)) throw new ErrnoError('ENOTDIR');
  return { follow, base: file.path };
}

/** What a path argument leads to. */
export function findAt(guest: Guest, text: GuestText, directory: Int, path: Pointer, follow = true): Existing {
  const written = readPath(guest, text, path);
  return guest.use(FileSystem).find(written, lookupAt(guest, directory, written, follow));
}

/** The name itself, for a function that makes, removes or moves one. */
export function nameAt(guest: Guest, text: GuestText, directory: Int, path: Pointer): Resolved {
  const written = readPath(guest, text, path);
  return guest.use(FileSystem).resolve(written, lookupAt(guest, directory, written, false));
}

/** A plain path, as the profile writes it. */
export function showPath(guest: Guest, path: string): string {
  return guest.isUcrt ? toWindows(path) : path || '/';
}

/** Puts a result in the program's buffer or, without one, in a new block of at least `capacity` units. */
export function deliver(guest: Guest, text: GuestText, result: string, buffer: Pointer, capacity: number): Pointer {
  const size = Math.max(capacity, text.encode(result).length + 1) * text.unit;
  const to = buffer || (size < 2 ** 31 ? guest.core.malloc(size) : NULL);
  if (!to) throw new ErrnoError('ENOMEM');
  if (!text.write(to, result, buffer ? capacity : Infinity)) throw new ErrnoError('ERANGE');
  return to;
}
