import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size, Value } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { requireFlags, zeroOrFailure } from '../lowio/calls.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { openPath } from '../lowio/open.ts';
import { AT_FDCWD, findAt, nameAt, readPath } from './calls.ts';
import { Names } from './names.ts';
import { RegularFile } from './regular-file.ts';

const AT_REMOVEDIR = 0x200;
const AT_SYMLINK_FOLLOW = 0x400;

/** Making, removing and moving files, directories and links. */
export default function nameImports(guest: Guest): Imports {
  const { narrow, wide } = guest;
  const change = (action: (names: Names) => void): Int => zeroOrFailure(guest, () => action(guest.use(Names)));

  const unlink = (text: GuestText) => (path: Pointer) =>
    change((names) => names.removeFile(nameAt(guest, text, AT_FDCWD, path)));
  const rmdir = (text: GuestText) => (path: Pointer) =>
    change((names) => names.removeDirectory(nameAt(guest, text, AT_FDCWD, path)));

  const remove = (text: GuestText) => (path: Pointer) =>
    change((names) => {
      const place = nameAt(guest, text, AT_FDCWD, path);
      if (!guest.isUcrt && place.status?.kind === 'directory') names.removeDirectory(place);
      else names.removeFile(place);
    });

  const renameAt = (text: GuestText) => (fromDirectory: Int, from: Pointer, toDirectory: Int, to: Pointer) =>
    change((names) => names.rename(nameAt(guest, text, fromDirectory, from), nameAt(guest, text, toDirectory, to)));
  const rename = (text: GuestText) => (from: Pointer, to: Pointer) => renameAt(text)(AT_FDCWD, from, AT_FDCWD, to);

  const mkdirAt = (text: GuestText) => (directory: Int, path: Pointer, mode: Int) =>
    change((names) => names.makeDirectory(nameAt(guest, text, directory, path), mode));
  const mkdir = (text: GuestText) => (path: Pointer) => mkdirAt(text)(AT_FDCWD, path, 0o777);

  const linkat = (fromDirectory: Int, from: Pointer, toDirectory: Int, to: Pointer, flags: Int): Int =>
    change((names) => {
      requireFlags(flags, AT_SYMLINK_FOLLOW);
      const existing = findAt(guest, narrow, fromDirectory, from, flags !== 0);
      names.makeHardLink(nameAt(guest, narrow, toDirectory, to), existing);
    });

  const symlinkat = (target: Pointer, directory: Int, path: Pointer): Int =>
    change((names) => names.makeLink(nameAt(guest, narrow, directory, path), readPath(guest, narrow, target)));

  const readlinkat = (directory: Int, path: Pointer, to: Pointer, size: Size): Int =>
    withErrno(guest, -1, () => {
      const { volume, inner, status } = findAt(guest, narrow, directory, path, false);
      if (status.kind !== 'link' || size <= 0) throw new ErrnoError('EINVAL');
      const target = guest.codec.encode(volume.readLink(inner)).subarray(0, size);
      guest.memory.write(to, target);
      return target.length;
    });

  const truncate = (path: Pointer, size: Value): Int =>
    zeroOrFailure(guest, () => {
      if (size < 0) throw new ErrnoError('EINVAL');
      const descriptors = guest.use(Descriptors);
      const number = openPath(guest, readPath(guest, narrow, path), { read: false, write: true, mode: 'binary' });
      try {
        const { file } = descriptors.get(number);
        if (!(file instanceof RegularFile)) throw new ErrnoError('EINVAL');
        file.resize(Number(size));
      } finally {
        descriptors.close(number);
      }
    });

  return {
    remove: remove(narrow),
    _wremove: remove(wide),
    unlink: unlink(narrow),
    _unlink: unlink(narrow),
    _wunlink: unlink(wide),
    unlinkat: (directory: Int, path: Pointer, flags: Int) =>
      change((names) => {
        requireFlags(flags, AT_REMOVEDIR);
        const place = nameAt(guest, narrow, directory, path);
        if (flags) names.removeDirectory(place);
        else names.removeFile(place);
      }),
    rename: rename(narrow),
    _wrename: rename(wide),
    renameat: renameAt(narrow),
    mkdir: (path: Pointer, mode: Int) => mkdirAt(narrow)(AT_FDCWD, path, mode),
    _mkdir: mkdir(narrow),
    _wmkdir: mkdir(wide),
    mkdirat: mkdirAt(narrow),
    rmdir: rmdir(narrow),
    _rmdir: rmdir(narrow),
    _wrmdir: rmdir(wide),
    link: (from: Pointer, to: Pointer) => linkat(AT_FDCWD, from, AT_FDCWD, to, 0),
    linkat,
    symlink: (target: Pointer, path: Pointer) => symlinkat(target, AT_FDCWD, path),
    symlinkat,
    readlink: (path: Pointer, to: Pointer, size: Size) => readlinkat(AT_FDCWD, path, to, size),
    readlinkat,
    truncate,
  };
}
