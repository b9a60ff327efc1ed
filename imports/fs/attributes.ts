import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import type { Attributes, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { descriptorOf } from '../lowio/calls.ts';
import { findAt } from './calls.ts';
import { FileSystem } from './file-system.ts';
import { OpenDirectory } from './open-directory.ts';
import { RegularFile } from './regular-file.ts';

/** What `chmod` and `utime` act on, whether it was given by path or by descriptor. */
export interface Changeable {
  status(): FileStatus;
  change(attributes: Attributes): void;
}

export function changeableAt(guest: Guest, text: GuestText, directory: Int, path: Pointer, follow = true): Changeable {
  const place = findAt(guest, text, directory, path, follow);
  return { status: () => place.status, change: (attributes) => guest.use(FileSystem).change(place, attributes) };
}

export function changeableOf(guest: Guest, number: Int): Changeable {
  const { file } = descriptorOf(guest, number);
  if (file instanceof RegularFile || file instanceof OpenDirectory) return file;
  throw new ErrnoError('EPERM');
}
