import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';

const [SLASH, BACKSLASH, COLON, DOT, STAR, QUESTION_MARK] = [...'/\\:.*?'].map((it) => it.charCodeAt(0));
/** `_MAX_DRIVE`, `_MAX_DIR`, `_MAX_FNAME` and `_MAX_EXT`. */
const PART_SIZES = [3, 256, 256, 256];
/** What `fnsplit` reports of the drive, directory, name and extension. */
const PART_FLAGS = [0x10, 0x08, 0x04, 0x02];
const WILDCARDS = 0x01;
/** As on Windows. */
const LONGEST = 32767;

/** A string's units as they are, since a path need not be valid in any encoding. */
type Units = number[];

/** Taking paths apart and putting them together, as text. */
export default function pathPartImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  const read = (text: GuestText, from: Pointer): Units =>
    Array.from({ length: from === NULL ? 0 : text.length(from, LONGEST) }, (_, index) => text.unitAt(from, index));
  const write = (text: GuestText, to: Pointer, units: Units): void =>
    [...units, 0].forEach((unit, index) => text.setUnit(to, index, unit));

  /** In a double-byte code page, the code of a backslash may be half of a character. */
  function isSeparator(text: GuestText, units: Units, index: number): boolean {
    if (units[index] !== BACKSLASH) return units[index] === SLASH;
    if (text.unit > 1 || !(units[index - 1] >= 0x80)) return true;
    return guest.codec.decode(Uint8Array.from(units.slice(0, index + 1))).endsWith('\\');
  }

  function split(text: GuestText, path: Pointer): Units[] {
    const units = read(text, path);
    const directory = units[1] === COLON ? 2 : 0;
    let name = units.length;
    while (name > directory && !isSeparator(text, units, name - 1)) name--;
    const dot = units.lastIndexOf(DOT);
    const extension = dot >= name ? dot : units.length;
    return [
      units.slice(0, directory),
      units.slice(directory, name),
      units.slice(name, extension),
      units.slice(extension),
    ];
  }

  const splitInto = (text: GuestText, path: Pointer, buffers: Pointer[], sizes: Size[]): Int =>
    asErrnoResult(guest, () => {
      const parts = split(text, path);
      buffers.forEach((buffer, index) => buffer && sizes[index] && text.setUnit(buffer, 0, 0));
      if (path === NULL) throw constraintViolation(guest, 'the path is NULL');
      if (buffers.some((buffer, index) => !buffer !== !sizes[index])) {
        throw constraintViolation(guest, 'a buffer and its size must both be given, or neither');
      }
      if (buffers.some((buffer, index) => buffer && parts[index].length >= sizes[index] >>> 0))
        throw new ErrnoError('ERANGE');
      buffers.forEach((buffer, index) => buffer && write(text, buffer, parts[index]));
    });

  const splitpath =
    (text: GuestText) =>
    (path: Pointer, drive: Pointer, directory: Pointer, name: Pointer, extension: Pointer): void => {
      const buffers = [drive, directory, name, extension];
      splitInto(
        text,
        path,
        buffers,
        buffers.map((buffer, index) => buffer && PART_SIZES[index]),
      );
    };

  const splitChecked =
    (text: GuestText) =>
    (
      path: Pointer,
      drive: Pointer,
      driveSize: Size,
      directory: Pointer,
      directorySize: Size,
      name: Pointer,
      nameSize: Size,
      extension: Pointer,
      extensionSize: Size,
    ) =>
      splitInto(text, path, [drive, directory, name, extension], [driveSize, directorySize, nameSize, extensionSize]);

  function join(text: GuestText, parts: Pointer[]): Units {
    const [drive, directory, name, extension] = parts.map((part) => read(text, part));
    if (directory.length > 0 && !isSeparator(text, directory, directory.length - 1)) directory.push(BACKSLASH);
    if (extension.length > 0 && extension[0] !== DOT) extension.unshift(DOT);
    return [...(drive.length > 0 ? [drive[0], COLON] : []), ...directory, ...name, ...extension];
  }

  const makeChecked =
    (text: GuestText) =>
    (to: Pointer, size: Size, drive: Pointer, directory: Pointer, name: Pointer, extension: Pointer) =>
      asErrnoResult(guest, () => {
        if (to === NULL || size === 0) throw constraintViolation(guest, 'the buffer is NULL or its size is 0');
        const path = join(text, [drive, directory, name, extension]);
        const fits = path.length < size >>> 0;
        write(text, to, fits ? path : []);
        if (!fits) throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
      });

  const makepath =
    (text: GuestText) =>
    (to: Pointer, drive: Pointer, directory: Pointer, name: Pointer, extension: Pointer): void => {
      makeChecked(text)(to, -1, drive, directory, name, extension);
    };

  function fnsplit(path: Pointer, drive: Pointer, directory: Pointer, name: Pointer, extension: Pointer): Int {
    const parts = split(narrow, path);
    const isWild = [...parts[2], ...parts[3]].some((unit) => unit === STAR || unit === QUESTION_MARK);
    splitpath(narrow)(path, drive, directory, name, extension);
    return parts.reduce(
      (flags, part, index) => flags | (part.length > 0 ? PART_FLAGS[index] : 0),
      isWild ? WILDCARDS : 0,
    );
  }

  /** Where the last name starts and ends, and where the separators before it start. */
  function lastName(path: Pointer): { gap: number; start: number; end: number } {
    const units = read(narrow, path);
    const skipBack = (from: number, separators: boolean): number => {
      const separates = (index: number): boolean =>
        guest.isUcrt ? isSeparator(narrow, units, index) : units[index] === SLASH;
      while (from > 0 && separates(from - 1) === separators) from--;
      return from;
    };
    const end = skipBack(units.length, true);
    const start = skipBack(end, false);
    return { gap: skipBack(start, true), start, end };
  }

  /** It writes only if it must, so that a literal may be passed. */
  function cut(path: Pointer, length: number): Pointer {
    if (narrow.unitAt(path, length) !== 0) narrow.setUnit(path, length, 0);
    return path;
  }

  const isEmpty = (path: Pointer): boolean => path === NULL || narrow.unitAt(path, 0) === 0;

  return {
    _splitpath: splitpath(narrow),
    _wsplitpath: splitpath(wide),
    _splitpath_s: splitChecked(narrow),
    _wsplitpath_s: splitChecked(wide),
    _makepath: makepath(narrow),
    _wmakepath: makepath(wide),
    _makepath_s: makeChecked(narrow),
    _wmakepath_s: makeChecked(wide),
    fnsplit,
    fnmerge: makepath(narrow),
    basename(path: Pointer) {
      if (isEmpty(path)) return narrow.constant('.');
      const { start, end } = lastName(path);
      return cut(path, Math.max(end, 1)) + start;
    },
    dirname(path: Pointer) {
      const { gap, start, end } = lastName(path);
      return isEmpty(path) || (start === 0 && end > 0) ? narrow.constant('.') : cut(path, Math.max(gap, 1));
    },
  };
}
