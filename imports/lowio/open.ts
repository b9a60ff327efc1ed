import type { Guest } from '../../runtime/host/guest.ts';
import type { Int } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { Access, TextMode } from './open-file.ts';

export interface OpenRequest extends Access {
  create?: boolean;
  /** With `create`: the file must be new. */
  exclusive?: boolean;
  truncate?: boolean;
  /** The file is removed when it is closed. */
  temporary?: boolean;
  closeOnExec?: boolean;
  /**
   * `_fmode` decides without it, and `posix` ignores it. `unicode` is `ccs=UNICODE` and `_O_WTEXT`.
   * In the three Unicode modes a byte-order mark overrides it, is skipped, and is written to an empty file.
   */
  mode?: TextMode | 'unicode';
  /** Of a new file, before the umask. 0666 without it. */
  permissions?: number;
  /** One of the `_SH_` constants. `_SH_DENYNO` without it. */
  share?: number;
}

/** Gives the new descriptor. */
export function openPath(_guest: Guest, _path: string, _request: OpenRequest): Int {
  throw new ErrnoError('ENOENT');
}

/** A new binary file for reading and writing, which goes when it is closed: `tmpfile`. */
export function openTemporary(guest: Guest): Int {
  return openPath(guest, '/tmp/tmpfile', { read: true, write: true, create: true, temporary: true, mode: 'binary' });
}
