import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { Environment } from '../environment/environment.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { O_ACCMODE, O_RDWR } from '../lowio/open-flags.ts';
import { openPath, requestOf } from '../lowio/open.ts';
import { deliver, readPath, showPath } from './calls.ts';
import { FileSystem } from './file-system.ts';
import { TEMPORARY_DIRECTORY } from './mount-table.ts';
import { Names } from './names.ts';
import { RANDOM_LENGTH, uniqueName } from './unique-names.ts';
import { MAX_PATH } from './windows-paths.ts';

const PLACEHOLDER = 'X'.repeat(RANDOM_LENGTH);
/** glibc keeps so many characters of `tempnam`'s prefix. */
const LONGEST_PREFIX = 5;

class TemporaryNames {
  /** For `tmpnam(NULL)` and `_wtmpnam(NULL)`. */
  readonly buffers: Record<'narrow' | 'wide', Pointer>;
  /** Five digits that stand for the process in the names of `_mktemp`. */
  readonly digits: string;

  constructor(guest: Guest) {
    this.buffers = { narrow: guest.allocate(MAX_PATH), wide: guest.allocate(MAX_PATH * guest.wide.unit) };
    const bytes = new Uint8Array(5);
    guest.platform.fillRandom(bytes);
    this.digits = bytes.map((byte) => byte % 10).join('');
  }
}

/** Names and files for temporary use. */
export default function temporaryImports(guest: Guest): Imports {
  const { narrow, wide, isUcrt } = guest;
  const separator = isUcrt ? '\\' : '/';

  const freshName = (): string =>
    uniqueName(guest, `${showPath(guest, TEMPORARY_DIRECTORY)}${separator}${isUcrt ? 's' : 'file'}`);

  const tmpnam = (kind: 'narrow' | 'wide') => (buffer: Pointer) =>
    withErrno(guest, NULL, () =>
      deliver(guest, guest[kind], freshName(), buffer || guest.use(TemporaryNames).buffers[kind], MAX_PATH),
    );

  const tmpnamChecked = (text: GuestText) => (buffer: Pointer, size: Size) =>
    asErrnoResult(guest, () => {
      if (buffer === NULL) throw constraintViolation(guest, 'the buffer is NULL');
      if (size !== 0) text.setUnit(buffer, 0, 0);
      if (!text.write(buffer, freshName(), size >>> 0))
        throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
    });

  const tempnam = (text: GuestText) => (directory: Pointer, prefix: Pointer) =>
    withErrno(guest, NULL, () => {
      const [given, start] = [directory, prefix].map((at) => (at === NULL ? undefined : readPath(guest, text, at)));
      const preferred = guest.use(Environment).get(isUcrt ? 'TMP' : 'TMPDIR');
      const isDirectory = (path?: string): boolean =>
        !!path && guest.use(FileSystem).statusOf(path)?.kind === 'directory';
      const chosen = [preferred, given].find(isDirectory) ?? (isUcrt ? '.' : TEMPORARY_DIRECTORY);
      const name = isUcrt ? (start ?? '') : start?.slice(0, LONGEST_PREFIX) || 'file';
      return deliver(guest, text, uniqueName(guest, chosen.replace(/[\\/]$/, '') + separator + name), NULL, 0);
    });

  /** Puts a unique part in place of a template's Xs, which are followed by so many characters. */
  function fill(
    text: GuestText,
    template: Pointer,
    following: Int,
    choose: (prefix: string, suffix: string) => string,
  ): string {
    const start = text.length(template) - following - RANDOM_LENGTH;
    const place = template + start * text.unit;
    if (following < 0 || start < 0 || text.read(place, RANDOM_LENGTH) !== PLACEHOLDER) throw new ErrnoError('EINVAL');
    const prefix = text.read(template, start);
    const path = choose(prefix, text.read(place + RANDOM_LENGTH * text.unit));
    for (let index = 0; index < RANDOM_LENGTH; index++)
      text.setUnit(place, index, path.charCodeAt(prefix.length + index));
    return path;
  }

  const randomly = (prefix: string, suffix: string): string => uniqueName(guest, prefix, suffix);

  function byLetter(prefix: string): string {
    const names = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => prefix + letter + guest.use(TemporaryNames).digits);
    const free = names.find((name) => !guest.use(FileSystem).statusOf(name));
    if (free === undefined) throw new ErrnoError('EEXIST');
    return free;
  }

  const mktempChecked = (text: GuestText) => (template: Pointer, size: Size) =>
    asErrnoResult(guest, () => {
      if (template === NULL || size === 0) throw constraintViolation(guest, 'the template is NULL or its size is 0');
      try {
        if (text.length(template, size >>> 0) === size) throw new ErrnoError('EINVAL');
        fill(text, template, 0, byLetter);
      } catch (error) {
        text.setUnit(template, 0, 0);
        const isMalformed = error instanceof ErrnoError && error.code === 'EINVAL';
        throw isMalformed ? invalidParameter(guest, `the template does not end in ${PLACEHOLDER}`) : error;
      }
    });

  const windowsMktemp = (text: GuestText) => (template: Pointer) =>
    mktempChecked(text)(template, -1) === 0 ? template : NULL;

  function posixMktemp(template: Pointer): Pointer {
    if (!withErrno(guest, '', () => fill(narrow, template, 0, randomly))) narrow.setUnit(template, 0, 0);
    return template;
  }

  const mkostemps = (template: Pointer, following: Int, flags: Int): Int =>
    withErrno(guest, -1, () => {
      const request = requestOf(guest, (flags & ~O_ACCMODE) | O_RDWR);
      const made = { create: true, exclusive: true, permissions: 0o600, mode: request.mode ?? 'binary' };
      return openPath(guest, fill(narrow, template, following, randomly), { ...request, ...made });
    });

  return {
    tmpnam: tmpnam('narrow'),
    _wtmpnam: tmpnam('wide'),
    tmpnam_r: (buffer: Pointer) => buffer && tmpnam('narrow')(buffer),
    tmpnam_s: tmpnamChecked(narrow),
    _wtmpnam_s: tmpnamChecked(wide),
    tempnam: tempnam(narrow),
    _tempnam: tempnam(narrow),
    _wtempnam: tempnam(wide),
    mktemp: isUcrt ? windowsMktemp(narrow) : posixMktemp,
    _mktemp: windowsMktemp(narrow),
    _wmktemp: windowsMktemp(wide),
    _mktemp_s: mktempChecked(narrow),
    _wmktemp_s: mktempChecked(wide),
    mkstemp: (template: Pointer) => mkostemps(template, 0, 0),
    mkstemps: (template: Pointer, following: Int) => mkostemps(template, following, 0),
    mkostemp: (template: Pointer, flags: Int) => mkostemps(template, 0, flags),
    mkostemps,
    mkdtemp: (template: Pointer) =>
      withErrno(guest, NULL, () => {
        guest.use(Names).makeDirectory(guest.use(FileSystem).resolve(fill(narrow, template, 0, randomly)), 0o700);
        return template;
      }),
  };
}
