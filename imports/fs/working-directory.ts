import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { zeroOrFailure } from '../lowio/calls.ts';
import { deliver, lookupAt, readPath, showPath } from './calls.ts';
import { FileSystem, MAY_SEARCH, type Lookup } from './file-system.ts';
import { Quota } from './quota.ts';
import { FieldWriter } from './status-layouts.ts';
import { DRIVE_NUMBER, toWindows } from './windows-paths.ts';

const CURRENT_DRIVE = 0;
const LAST_DRIVE = 26;
const SECTOR = 512;
const SECTORS_IN_CLUSTER = 8;

const exists = (drive: Int): boolean => drive === CURRENT_DRIVE || drive === DRIVE_NUMBER;

/** The working directory and the one drive. */
export default function workingDirectoryImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  function changeTo(path: string, lookup?: Lookup): void {
    const files = guest.use(FileSystem);
    files.current.path = files.findDirectory(path, MAY_SEARCH, lookup).path;
  }

  const chdir = (text: GuestText) => (path: Pointer) =>
    zeroOrFailure(guest, () => changeTo(readPath(guest, text, path)));

  const getdcwd = (text: GuestText) => (drive: Int, buffer: Pointer, size: Size) =>
    withErrno(guest, NULL, () => {
      if (!exists(drive)) throw invalidParameter(guest, 'there is no such drive', 'EACCES');
      if ((guest.isUcrt && size < 0) || (buffer && !size)) throw invalidParameter(guest, 'the size is not positive');
      const path = showPath(guest, guest.use(FileSystem).find('.').path);
      // Windows takes the size of a block that it allocates as the least, and glibc as the most.
      if (!guest.isUcrt && size > 0 && text.encode(path).length >= size) throw new ErrnoError('ERANGE');
      return deliver(guest, text, path, buffer, size >>> 0);
    });

  const getcwd = (text: GuestText) => (buffer: Pointer, size: Size) => getdcwd(text)(CURRENT_DRIVE, buffer, size);

  return {
    chdir: chdir(narrow),
    _chdir: chdir(narrow),
    _wchdir: chdir(wide),
    fchdir: (number: Int) => zeroOrFailure(guest, () => changeTo('.', lookupAt(guest, number, '.', true))),
    getcwd: getcwd(narrow),
    _getcwd: getcwd(narrow),
    _wgetcwd: getcwd(wide),
    get_current_dir_name: () => getcwd(narrow)(NULL, 0),
    _getdcwd: getdcwd(narrow),
    _getdcwd_nolock: getdcwd(narrow),
    _wgetdcwd: getdcwd(wide),
    _wgetdcwd_nolock: getdcwd(wide),
    _getdrive: () => DRIVE_NUMBER,
    _getdrives: () => 1 << (DRIVE_NUMBER - 1),
    _chdrive: (drive: Int) =>
      zeroOrFailure(guest, () => {
        if (drive < 1 || drive > LAST_DRIVE) throw invalidParameter(guest, 'the drive is not from 1 to 26', 'EACCES');
        if (drive !== DRIVE_NUMBER) throw new ErrnoError('EACCES');
      }),
    /** The disk is as large as the run's `fileBytes` limit. */
    _getdiskfree: (drive: Int, to: Pointer) =>
      asErrnoResult(guest, () => {
        if (to === NULL || drive >>> 0 > LAST_DRIVE)
          throw invalidParameter(guest, 'the buffer is NULL or the drive is above 26');
        if (!exists(drive)) throw new ErrnoError('ENOENT');
        const { limit, freeBytes } = guest.use(Quota);
        const clusters = [limit, freeBytes].map((bytes) =>
          Math.min(bytes / (SECTOR * SECTORS_IN_CLUSTER), 2 ** 32 - 1),
        );
        new FieldWriter(guest.memory, to).put(4, ...clusters, SECTORS_IN_CLUSTER, SECTOR);
      }),

    // Turbo C counts drives from 0, but for `getcurdir`.
    getdisk: () => DRIVE_NUMBER - 1,
    /** Gives the count of drive letters. There is no other drive to select. */
    setdisk: (_drive: Int) => DRIVE_NUMBER,
    getcurdir: (drive: Int, to: Pointer) =>
      zeroOrFailure(guest, () => {
        if (!exists(drive)) throw new ErrnoError('ENODEV');
        narrow.write(to, toWindows(guest.use(FileSystem).current.path, '').slice(1));
      }),
  };
}
