import type { Guest } from '../../runtime/host/guest.ts';
import type { Int } from '../../runtime/host/imports.ts';
import { splitLast } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { openDevice } from '../fs/devices.ts';
import { FileSystem, MAY_READ, MAY_WRITE, type Existing, type Resolved } from '../fs/file-system.ts';
import { TEMPORARY_DIRECTORY } from '../fs/mount-table.ts';
import { Names } from '../fs/names.ts';
import { OpenDirectory } from '../fs/open-directory.ts';
import { RegularFile, type Terms } from '../fs/regular-file.ts';
import { isSameFile, SharedFiles } from '../fs/shared-files.ts';
import { uniqueName } from '../fs/unique-names.ts';
import type { Opening } from './descriptor.ts';
import { Descriptors } from './descriptors.ts';
import type { Access, OpenFile } from './open-file.ts';
import { modeIn, O_ACCMODE, O_RDONLY, O_WRONLY, openFlags, type OpenFlags } from './open-flags.ts';
import { startTextMode, type RequestedMode } from './text-modes.ts';

export const SH_DENYRW = 0x10;
export const SH_DENYWR = 0x20;
export const SH_DENYRD = 0x30;
export const SH_DENYNO = 0x40;
export const SH_SECURE = 0x80;

const STANDARD_STREAMS = ['stdin', 'stdout', 'stderr'];

export interface OpenRequest extends Access {
  create?: boolean;
  /** With `create`: the file must be new. */
  exclusive?: boolean;
  truncate?: boolean;
  /** The file is removed when it is closed. */
  temporary?: boolean;
  closeOnExec?: boolean;
  /** `_fmode` decides without it, and `posix` ignores it. */
  mode?: RequestedMode;
  /** Of a new file, before the umask. 0666 without it. */
  permissions?: number;
  /** One of the `_SH_` constants. `_SH_DENYNO` without it. */
  share?: number;
  /** It must be a directory. */
  directory?: boolean;
  noFollow?: boolean;
  /** The plain path of the directory where a relative path starts. */
  base?: string;
}

/** What some `O_` flags ask for. */
export function requestOf(guest: Guest, flags: Int): OpenRequest {
  const has = (name: keyof OpenFlags): boolean => (flags & openFlags(guest)[name]) !== 0;
  const access = flags & O_ACCMODE;
  if (access === O_ACCMODE) throw invalidParameter(guest, 'the flags have both O_WRONLY and O_RDWR');
  return {
    read: access !== O_WRONLY,
    write: access !== O_RDONLY,
    append: has('append'),
    nonBlocking: has('nonBlocking'),
    create: has('create'),
    exclusive: has('exclusive'),
    truncate: has('truncate'),
    temporary: has('temporary'),
    closeOnExec: has('closeOnExec'),
    directory: has('directory'),
    noFollow: has('noFollow'),
    mode: modeIn(guest, flags),
  };
}

/** Gives the new descriptor. */
export function openPath(guest: Guest, path: string, request: OpenRequest): Int {
  const files = guest.use(FileSystem);
  const descriptors = guest.use(Descriptors);
  const number = descriptors.freeNumber();
  const mustBeNew = request.create && request.exclusive;
  const follow = path.endsWith('/') || (!mustBeNew && !request.noFollow);
  const place = files.resolve(path, { follow, creates: request.create, base: request.base });
  files.requireLegalName(place);
  if (request.create && place.endsInSlash) throw files.failure('EISDIR');
  if (mustBeNew && place.status) throw new ErrnoError('EEXIST');
  const descriptor = descriptors.place(number, openPlace(guest, place, request));
  try {
    const { file } = descriptor;
    descriptor.closeOnExec = request.closeOnExec === true;
    if (request.truncate && place.status && file instanceof RegularFile) file.resize(0);
    startTextMode(guest, descriptor, request.mode);
  } catch (error) {
    descriptors.close(number);
    throw error;
  }
  return number;
}

/** A new binary file for reading and writing, which goes when it is closed: `tmpfile`. */
export function openTemporary(guest: Guest): Int {
  const path = uniqueName(guest, `${TEMPORARY_DIRECTORY}/tmpf`);
  const access = { read: true, write: true };
  return openPath(guest, path, {
    ...access,
    create: true,
    exclusive: true,
    temporary: true,
    permissions: 0o600,
    mode: 'binary',
  });
}

function openPlace(guest: Guest, resolved: Resolved, request: OpenRequest): Opening {
  const files = guest.use(FileSystem);
  const { read, write, append, nonBlocking } = request;
  const access = { read, write, append, nonBlocking };
  const opening = (file: OpenFile): Opening => ({ file, access, users: 0 });
  if (request.create && !resolved.status) return opening(openRegular(guest, resolved, access, request));

  const place = files.existing(resolved);
  const { kind } = place.status;
  const changes = write || request.truncate || request.temporary;
  if (request.directory && kind !== 'directory') throw files.failure('ENOTDIR');
  if (kind === 'link') throw new ErrnoError('ELOOP');
  if (kind === 'directory' && (changes || request.create || (guest.isUcrt && !request.directory))) {
    throw files.failure('EISDIR');
  }
  files.require(place, (read ? MAY_READ : 0) | (changes ? MAY_WRITE : 0));
  if (kind === 'directory') return opening(new OpenDirectory(files, place.path, place.status));
  if (kind === 'file') return opening(openRegular(guest, place, access, request));
  // A pipe, socket or device of the host is a way out of its mount.
  if (!files.mounts.isDevice(place)) throw new ErrnoError('EACCES');
  const [, name] = splitLast(place.path);
  const standard = STANDARD_STREAMS.indexOf(name);
  return standard < 0 ? opening(openDevice(guest, name, place.status)) : guest.use(Descriptors).get(standard).opening;
}

function openRegular(guest: Guest, place: Resolved, access: Access, request: OpenRequest): RegularFile {
  const terms: Terms = { access, denies: denialsOf(request), readOnlyMount: place.readOnly };
  const others = (place.status && guest.use(SharedFiles).find(place.status)?.openings) ?? [];
  for (const other of others) {
    if (clashes(other.terms.denies, access) || clashes(terms.denies, other.terms.access))
      throw new ErrnoError('EACCES');
  }
  // A text mode looks for a byte-order mark also in a file that is only written.
  const reads = access.read || (guest.isUcrt && ((place.status?.permissions ?? 0) & MAY_READ) !== 0);
  const handle = place.status
    ? place.volume.open(place.inner, { read: reads, write: access.write || request.truncate === true })
    : guest.use(Names).createFile(place, request.permissions ?? 0o666);
  if (request.temporary) terms.afterClose = removerOf(guest, { ...place, status: handle.status() });
  guest.use(ClosingAtEnd);
  return new RegularFile(guest, handle, terms);
}

function denialsOf({ share, write }: OpenRequest): Access {
  const both = share === SH_DENYRW || (share === SH_SECURE && write);
  return { read: both || share === SH_DENYRD, write: both || share === SH_DENYWR || share === SH_SECURE };
}

function clashes(denied: Access, wanted: Access): boolean {
  return (denied.read && wanted.read) || (denied.write && wanted.write);
}

/** By then the name may be gone, or mean another file. */
function removerOf(guest: Guest, { path, status }: Existing): () => void {
  return () => {
    const files = guest.use(FileSystem);
    const lookup = { follow: false };
    if (isSameFile(status, files.statusOf(path, lookup))) guest.use(Names).remove(files.find(path, lookup));
  };
}

/** Releases the host's descriptors and removes temporary files, before the files are collected. */
class ClosingAtEnd {
  constructor(guest: Guest) {
    guest.finishers.unshift(() => guest.use(Descriptors).closeAll());
  }
}
