import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { plainPath } from '../../runtime/platform/file-system.ts';
import { Environment } from '../environment/environment.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { AT_FDCWD, deliver, findAt, readPath, showPath } from './calls.ts';
import { FileSystem, LONGEST_NAME } from './file-system.ts';
import { LONGEST_PATH } from './memory-volume.ts';
import { fromWindows, MAX_PATH, toWindows } from './windows-paths.ts';

/** By the `_PC_` constants, as on Linux. */
const PATH_LIMITS = [127, 255, 255, LONGEST_NAME, LONGEST_PATH + 1, 4096, 1, 1, 0];

class SearchResult {
  readonly buffer: Pointer;

  constructor(guest: Guest) {
    this.buffer = guest.allocate(MAX_PATH);
  }
}

/** Absolute paths, searches along a variable, and the limits of paths. */
export default function fullPathImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  /** Worked out as text: nothing need exist. */
  function fullPath(written: string): string {
    const path = guest.isUcrt ? fromWindows(written) : written;
    const plain = plainPath(path.startsWith('/') ? path : `${guest.use(FileSystem).current.path}/${path}`);
    const whole = plain + (/[\\/]$/.test(written) ? '/' : '');
    return guest.isUcrt ? toWindows(whole, /^[a-z]:/i.exec(written)?.[0]) : whole || '/';
  }

  const fullpath = (text: GuestText) => (buffer: Pointer, path: Pointer, size: Size) =>
    withErrno(guest, NULL, () => {
      if (buffer && size === 0) throw invalidParameter(guest, 'the size is 0');
      const full = fullPath(path === NULL ? '' : readPath(guest, text, path));
      return deliver(guest, text, full, buffer, buffer ? size >>> 0 : 0);
    });

  const realpath = (path: Pointer, buffer: Pointer): Pointer =>
    withErrno(guest, NULL, () => {
      if (path === NULL) throw new ErrnoError('EINVAL');
      const real = showPath(guest, findAt(guest, narrow, AT_FDCWD, path).path);
      return deliver(guest, narrow, real, buffer, !buffer ? 0 : guest.isUcrt ? MAX_PATH : LONGEST_PATH + 1);
    });

  /** Looks in the working directory, and then in each directory of a variable. */
  function search(name: string, variable: string): string {
    const files = guest.use(FileSystem);
    if (files.statusOf(name)) return fullPath(name);
    const [listSeparator, separator] = guest.isUcrt ? [';', '\\'] : [/[:;]/, '/'];
    const directories = name
      ? (guest.use(Environment).get(variable) ?? '').replaceAll('"', '').split(listSeparator)
      : [];
    const found = directories
      .filter(Boolean)
      .map((directory) => directory + (/[\\/:]$/.test(directory) ? '' : separator) + name)
      .find((path) => files.statusOf(path));
    if (found === undefined) throw new ErrnoError('ENOENT');
    return found;
  }

  const searchChecked = (text: GuestText) => (name: Pointer, variable: Pointer, to: Pointer, size: Size) =>
    asErrnoResult(guest, () => {
      if (!name || !variable || !to || size === 0)
        throw constraintViolation(guest, 'an argument is NULL or the size is 0');
      const [wanted, list] = [readPath(guest, text, name), text.read(variable)];
      text.setUnit(to, 0, 0);
      if (!text.write(to, search(wanted, list), size >>> 0))
        throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
    });

  const searchenv =
    (text: GuestText) =>
    (name: Pointer, variable: Pointer, to: Pointer): void => {
      searchChecked(text)(name, variable, to, MAX_PATH);
    };

  const limitOf = (requireFile: () => unknown, name: Int): Int =>
    withErrno(guest, -1, () => {
      if (!(name in PATH_LIMITS)) throw new ErrnoError('EINVAL');
      requireFile();
      return PATH_LIMITS[name];
    });

  return {
    _fullpath: fullpath(narrow),
    _wfullpath: fullpath(wide),
    realpath,
    canonicalize_file_name: (path: Pointer) => realpath(path, NULL),
    _searchenv: searchenv(narrow),
    _wsearchenv: searchenv(wide),
    _searchenv_s: searchChecked(narrow),
    _wsearchenv_s: searchChecked(wide),
    searchpath: (name: Pointer) =>
      withErrno(guest, NULL, () => {
        const found = fullPath(search(readPath(guest, narrow, name), 'PATH'));
        return deliver(guest, narrow, found, guest.use(SearchResult).buffer, MAX_PATH);
      }),
    pathconf: (path: Pointer, name: Int) => limitOf(() => findAt(guest, narrow, AT_FDCWD, path), name),
    fpathconf: (number: Int, name: Int) => limitOf(() => guest.use(Descriptors).get(number), name),
  };
}
