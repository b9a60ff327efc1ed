import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import type { FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { descriptorOf, requireFlags, zeroOrFailure } from '../lowio/calls.ts';
import type { OpenFile } from '../lowio/open-file.ts';
import { AT_FDCWD, AT_SYMLINK_NOFOLLOW, findAt } from './calls.ts';
import { Device } from './devices.ts';
import { OpenDirectory } from './open-directory.ts';
import { RegularFile } from './regular-file.ts';
import { WIDTHS, writePosixStatus, writeWindowsStatus, type Widths } from './status-layouts.ts';

/** `stat` and its kin. Without widths a function fills the profile's own `struct stat`. */
export default function statusImports(guest: Guest): Imports {
  const { narrow, wide, memory } = guest;
  const own = guest.isUcrt ? WIDTHS[''] : undefined;

  function store(to: Pointer, widths: Widths | undefined, status: FileStatus, path?: string): void {
    if (to === NULL) throw guest.isUcrt ? invalidParameter(guest, 'the buffer is NULL') : new ErrnoError('EFAULT');
    if (widths) writeWindowsStatus(memory, to, widths, status, path);
    else writePosixStatus(memory, to, status);
  }

  const statAt = (
    text: GuestText,
    widths: Widths | undefined,
    directory: Int,
    path: Pointer,
    to: Pointer,
    flags: Int,
  ): Int =>
    zeroOrFailure(guest, () => {
      requireFlags(flags, AT_SYMLINK_NOFOLLOW);
      const place = findAt(guest, text, directory, path, flags === 0);
      store(to, widths, place.status, place.path);
    });

  const stat = (text: GuestText, widths?: Widths) => (path: Pointer, to: Pointer) =>
    statAt(text, widths, AT_FDCWD, path, to, 0);

  const fstat = (widths?: Widths) => (number: Int, to: Pointer) =>
    zeroOrFailure(guest, () => {
      store(to, widths, statusOfOpenFile(descriptorOf(guest, number).file, number));
    });

  const imports: Imports = {
    stat: stat(narrow, own),
    fstat: fstat(own),
    lstat: (path: Pointer, to: Pointer) => statAt(narrow, own, AT_FDCWD, path, to, AT_SYMLINK_NOFOLLOW),
    fstatat: (directory: Int, path: Pointer, to: Pointer, flags: Int) =>
      statAt(narrow, own, directory, path, to, flags),
  };
  for (const [suffix, widths] of Object.entries(WIDTHS)) {
    imports[`_stat${suffix}`] = stat(narrow, widths);
    imports[`_wstat${suffix}`] = stat(wide, widths);
    imports[`_fstat${suffix}`] = fstat(widths);
  }
  return imports;
}

export function statusOfOpenFile(file: OpenFile, number: Int): FileStatus {
  const knows = file instanceof RegularFile || file instanceof OpenDirectory || file instanceof Device;
  return knows ? file.status() : consoleStatus(file.isTerminal(), number);
}

/** A standard stream that is no terminal looks like a pipe. */
function consoleStatus(isTerminal: boolean, number: Int): FileStatus {
  const times = { accessed: 0n, modified: 0n, changed: 0n, created: 0n };
  const kind = isTerminal ? 'device' : 'pipe';
  return { kind, permissions: 0o600, size: 0, links: 1, device: 0n, inode: BigInt(number + 1), ...times };
}
