import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { AT_FDCWD, lookupAt, readPath } from '../fs/calls.ts';
import { O_RDWR, O_WRONLY, openFlags } from './open-flags.ts';
import { openPath, requestOf, SH_DENYNO, SH_DENYRD, SH_DENYRW, SH_DENYWR, SH_SECURE } from './open.ts';

/** Turbo C's. */
const SH_COMPAT = 0;
const SHARE_MODES = [SH_COMPAT, SH_DENYRW, SH_DENYWR, SH_DENYRD, SH_DENYNO, SH_SECURE];
const S_IREAD = 0o400;
const S_IWRITE = 0o200;

export default function openImports(guest: Guest): Imports {
  const { narrow, wide } = guest;
  const { create, truncate } = openFlags(guest);

  function openAt(text: GuestText, directory: Int, path: Pointer, flags: Int, share: Int, mode: Int): Int {
    const written = readPath(guest, text, path);
    if (!SHARE_MODES.includes(share)) throw invalidParameter(guest, 'the sharing mode is none of the _SH_ constants');
    const permissions = guest.isUcrt ? (mode & S_IWRITE ? 0o644 : 0o444) : mode & 0o7777;
    const { base } = lookupAt(guest, directory, written, true);
    return openPath(guest, written, { ...requestOf(guest, flags), share, permissions, base });
  }

  /** A call that leaves the mode out passes no list at all. */
  const modeFrom = (flags: Int, rest: Pointer): Int => (flags & create && rest ? guest.memory.i32(rest) : 0o666);

  const sopen = (text: GuestText) => (path: Pointer, flags: Int, share: Int, rest: Pointer) =>
    withErrno(guest, -1, () => openAt(text, AT_FDCWD, path, flags, share, modeFrom(flags, rest)));

  const open = (text: GuestText) => (path: Pointer, flags: Int, rest: Pointer) =>
    sopen(text)(path, flags, SH_DENYNO, rest);

  const creat = (text: GuestText) => (path: Pointer, mode: Int) =>
    withErrno(guest, -1, () => {
      return openAt(text, AT_FDCWD, path, create | truncate | (guest.isUcrt ? O_RDWR : O_WRONLY), SH_DENYNO, mode);
    });

  const sopenChecked = (text: GuestText) => (result: Pointer, path: Pointer, flags: Int, share: Int, mode: Int) =>
    asErrnoResult(guest, () => {
      if (result === NULL) throw invalidParameter(guest, 'the place for the descriptor is NULL');
      guest.memory.set32(result, -1);
      if (mode & ~(S_IREAD | S_IWRITE)) throw invalidParameter(guest, 'the permissions are not _S_IREAD or _S_IWRITE');
      guest.memory.set32(result, openAt(text, AT_FDCWD, path, flags, share, guest.isUcrt ? mode : mode | S_IREAD));
    });

  return {
    open: open(narrow),
    _open: open(narrow),
    _wopen: open(wide),
    sopen: sopen(narrow),
    _sopen: sopen(narrow),
    _wsopen: sopen(wide),
    _sopen_s: sopenChecked(narrow),
    _wsopen_s: sopenChecked(wide),
    creat: creat(narrow),
    _creat: creat(narrow),
    _wcreat: creat(wide),
    openat: (directory: Int, path: Pointer, flags: Int, rest: Pointer) =>
      withErrno(guest, -1, () => openAt(narrow, directory, path, flags, SH_DENYNO, modeFrom(flags, rest))),
  };
}
