import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { requireFlags, zeroOrFailure } from '../lowio/calls.ts';
import { changeableAt, changeableOf, type Changeable } from './attributes.ts';
import { AT_FDCWD, AT_SYMLINK_NOFOLLOW, findAt } from './calls.ts';
import { FileSystem, MAY_READ, MAY_WRITE } from './file-system.ts';

const AT_EACCESS = 0x200;
const X_OK = 1;
const ALL_OK = 7;
const ANYONE_MAY_WRITE = 0o222;

export default function permissionImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  function requireAccess(text: GuestText, directory: Int, path: Pointer, mode: Int, flags: Int): void {
    requireFlags(flags, AT_EACCESS | AT_SYMLINK_NOFOLLOW);
    if (mode & ~ALL_OK) throw invalidParameter(guest, 'the mode is not 0, 2, 4 or 6');
    const place = findAt(guest, text, directory, path, !(flags & AT_SYMLINK_NOFOLLOW));
    // Windows has no permission to execute. MinGW ignores X_OK too.
    guest.use(FileSystem).require(place, (guest.isUcrt ? mode & ~X_OK : mode) << 6);
  }

  const access = (text: GuestText) => (path: Pointer, mode: Int) =>
    zeroOrFailure(guest, () => requireAccess(text, AT_FDCWD, path, mode, 0));
  const accessChecked = (text: GuestText) => (path: Pointer, mode: Int) =>
    asErrnoResult(guest, () => requireAccess(text, AT_FDCWD, path, mode, 0));

  function setPermissions(target: Changeable, mode: Int): void {
    const { kind, permissions } = target.status();
    if (kind === 'link') throw new ErrnoError('EOPNOTSUPP');
    if (!guest.isUcrt) target.change({ permissions: mode & 0o7777 });
    // Windows has only a read-only attribute, and it does not guard a directory.
    else if (kind !== 'directory') {
      target.change({ permissions: mode & MAY_WRITE ? permissions | MAY_WRITE : permissions & ~ANYONE_MAY_WRITE });
    }
  }

  const chmod = (text: GuestText) => (path: Pointer, mode: Int) =>
    zeroOrFailure(guest, () => setPermissions(changeableAt(guest, text, AT_FDCWD, path), mode));

  function umask(mask: Int): Int {
    const files = guest.use(FileSystem);
    const before = files.umask;
    files.umask = mask & (guest.isUcrt ? MAY_READ | MAY_WRITE : 0o777);
    return before;
  }

  return {
    access: access(narrow),
    _access: access(narrow),
    _waccess: access(wide),
    _access_s: accessChecked(narrow),
    _waccess_s: accessChecked(wide),
    faccessat: (directory: Int, path: Pointer, mode: Int, flags: Int) =>
      zeroOrFailure(guest, () => requireAccess(narrow, directory, path, mode, flags)),
    chmod: chmod(narrow),
    _chmod: chmod(narrow),
    _wchmod: chmod(wide),
    fchmod: (number: Int, mode: Int) => zeroOrFailure(guest, () => setPermissions(changeableOf(guest, number), mode)),
    fchmodat: (directory: Int, path: Pointer, mode: Int, flags: Int) =>
      zeroOrFailure(guest, () => {
        requireFlags(flags, AT_SYMLINK_NOFOLLOW);
        setPermissions(changeableAt(guest, narrow, directory, path, flags === 0), mode);
      }),
    umask,
    _umask: umask,
    _umask_s: (mask: Int, before: Pointer) =>
      asErrnoResult(guest, () => {
        if (before === NULL) throw invalidParameter(guest, 'the place for the old mask is NULL');
        if (mask & ~(MAY_READ | MAY_WRITE)) throw invalidParameter(guest, 'the mask is not _S_IREAD or _S_IWRITE');
        guest.memory.set32(before, umask(mask));
      }),
  };
}
