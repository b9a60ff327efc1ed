import type { Guest } from '../../runtime/host/guest.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { isWithin, splitLast, type FileHandle, type FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { FileSystem, LONGEST_NAME, MAY_READ, MAY_WRITE, type Existing, type Resolved } from './file-system.ts';
import { LONGEST_PATH } from './memory-volume.ts';
import { Quota } from './quota.ts';
import { isSameFile, SharedFiles } from './shared-files.ts';

/** Makes, removes and moves names, by the rules of the profile. */
export class Names {
  private readonly files: FileSystem;
  private readonly quota: Quota;

  constructor(private readonly guest: Guest) {
    this.files = guest.use(FileSystem);
    this.quota = guest.use(Quota);
  }

  createFile(place: Resolved, permissions: number): FileHandle {
    if (place.endsInSlash) throw this.files.failure('EISDIR');
    return this.add(place, () => place.volume.create(place.inner, permissions & ~this.files.umask));
  }

  makeDirectory(place: Resolved, permissions: number): void {
    const given = this.guest.isUcrt ? 0o755 : permissions & 0o1777 & ~this.files.umask;
    this.add(place, () => place.volume.makeDirectory(place.inner, given));
  }

  makeLink(place: Resolved, target: string): void {
    const size = UTF8.encode(target).length;
    if (size > LONGEST_PATH) throw this.files.failure('ENAMETOOLONG');
    if (size === 0 || (place.endsInSlash && !place.status)) throw this.files.failure('ENOENT');
    this.quota.requireRoom(size);
    this.add(place, () => place.volume.makeLink(place.inner, target));
    this.quota.addBytes(size);
  }

  makeHardLink(place: Resolved, existing: Existing): void {
    if (place.endsInSlash && !place.status) throw this.files.failure('ENOENT');
    this.add(place, () => {
      if (place.volume !== existing.volume || existing.readOnly) throw this.files.failure('EXDEV');
      if (existing.status.kind === 'directory') throw this.files.failure('EPERM');
      place.volume.makeHardLink(place.inner, existing.inner);
    });
  }

  removeFile(resolved: Resolved): void {
    const place = this.files.existing(resolved);
    if (place.status.kind === 'directory') throw this.files.failure('EISDIR');
    if (this.guest.isUcrt) this.files.require(place, MAY_WRITE);
    this.requireNotInUse(place);
    this.remove(place);
  }

  removeDirectory(resolved: Resolved): void {
    const place = this.files.existing(resolved);
    if (place.status.kind !== 'directory') throw this.files.failure('ENOTDIR');
    if (place.name === '.' || place.name === '..') throw new ErrnoError(place.name === '.' ? 'EINVAL' : 'ENOTEMPTY');
    this.requireNotInUse(place);
    this.remove(place);
  }

  /** Without the checks that Windows makes. */
  remove(place: Existing): void {
    this.files.requireChangeable(place);
    place.volume.remove(place.inner, place.status.kind);
    this.forget(place.status);
  }

  rename(resolved: Resolved, to: Resolved): void {
    const { files } = this;
    if ([resolved, to].some(({ name }) => name === '.' || name === '..')) throw files.failure('EBUSY');
    const from = files.existing(resolved);
    this.requireNotInUse(from);
    if (this.guest.isUcrt && from.path === to.path) return this.respell(from, to.name);
    if (this.guest.isUcrt && to.status) throw new ErrnoError('EACCES');
    this.requireFit(from, to);
    if (isSameFile(from.status, to.status)) return;
    files.requireLegalName(to);
    files.requireChangeable(from);
    files.requireChangeable(to);
    if (from.volume !== to.volume) return this.moveAcross(from, to);
    from.volume.rename(from.inner, to.inner);
    if (to.status) this.forget(to.status);
    for (const directory of files.directoriesInUse) {
      if (isWithin(directory.path, from.path)) directory.path = to.path + directory.path.slice(from.path.length);
    }
  }

  private add<T>(place: Resolved, make: () => T): T {
    if (place.status) throw new ErrnoError('EEXIST');
    this.files.requireLegalName(place);
    this.files.requireChangeable(place);
    return this.quota.addName(make);
  }

  /** Gives back what a removed name took. */
  private forget(status: FileStatus): void {
    this.quota.dropName();
    if (status.kind === 'directory' || status.links > 1) return;
    const open = this.guest.use(SharedFiles).find(status);
    if (open) open.isRemoved = true;
    else this.quota.addBytes(-status.size);
  }

  /** Windows keeps an open file and the working directory where they are. */
  private requireNotInUse({ path, status }: Existing): void {
    if (!this.guest.isUcrt) return;
    const openings = [...(this.guest.use(SharedFiles).find(status)?.openings ?? [])];
    const isOpen = openings.some(({ terms }) => !terms.afterClose);
    if (isOpen || isWithin(this.files.current.path, path)) throw new ErrnoError('EACCES');
  }

  private requireFit(from: Existing, to: Resolved): void {
    const isDirectory = from.status.kind === 'directory';
    if (!isDirectory && to.endsInSlash) throw this.files.failure('ENOTDIR');
    if (from.path === to.path) return;
    if (isWithin(to.path, from.path)) throw new ErrnoError(this.guest.isUcrt ? 'EACCES' : 'EINVAL');
    if (isWithin(from.path, to.path)) throw new ErrnoError('ENOTEMPTY');
    if (to.status && isDirectory !== (to.status.kind === 'directory')) {
      throw this.files.failure(isDirectory ? 'ENOTDIR' : 'EISDIR');
    }
  }

  private respell(place: Existing, name: string): void {
    const [directory, oldName] = splitLast(place.inner);
    if (name === oldName) return;
    this.files.requireChangeable(place);
    place.volume.rename(place.inner, `${directory}/${name}`);
  }

  /** A program cannot know that /tmp is on another volume than its own files, so a file is copied over. */
  private moveAcross(from: Existing, to: Resolved): void {
    const { status } = from;
    if (status.kind !== 'file') throw new ErrnoError('EXDEV');
    this.files.require(from, MAY_READ);
    this.quota.requireRoom(status.size);
    // What `to` holds stays until the copy is whole.
    const draft = `${splitLast(to.inner)[0]}/${`.${status.inode}.${to.name}`.slice(0, LONGEST_NAME / 4)}`;
    if (to.volume.status(draft)) throw new ErrnoError('EXDEV');
    const target = this.quota.addName(() => to.volume.create(draft, status.permissions));
    try {
      copy(from, target);
      to.volume.rename(draft, to.inner);
    } catch (error) {
      to.volume.remove(draft, 'file');
      throw error;
    }
    this.quota.addBytes(status.size);
    if (to.status) this.forget(to.status);
    this.remove(from);
  }
}

/** Closes the target. */
function copy({ volume, inner, status }: Existing, target: FileHandle): void {
  let source: FileHandle | undefined;
  try {
    source = volume.open(inner, { read: true, write: false });
    const buffer = new Uint8Array(1 << 16);
    for (let at = 0, count; at < status.size && (count = source.read(buffer, at));) {
      at += target.write(buffer.subarray(0, count), at);
    }
    target.change({ accessed: status.accessed, modified: status.modified });
  } finally {
    source?.close();
    target.close();
  }
}
