import * as fs from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ErrnoError } from '../../../imports/errno/errno.ts';
import { foldCase, splitLast } from '../file-system.ts';
import type { Attributes, FileHandle, FileKind, FileStatus, Volume } from '../file-system.ts';
import { HOST_PERMISSIONS, HostFile, onHost, toSeconds, toStatus } from './host-file.ts';

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;

/** What a Windows host would take for a separator, a stream, a parent or a device. */
const SPECIAL_ON_WINDOWS = /[\\:]|[. ](\/|$)|\/(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$)(\.|\/|$)/i;

interface Spellings {
  directory: string;
  modified?: bigint;
  names: Map<string, string>;
}

/** A directory of the host. */
export class HostVolume implements Volume {
  /** Of the directory that was searched last, so that filling one does not list it for each new name. */
  private spellings?: Spellings;

  /** The root is a real path. */
  constructor(private readonly root: string) {}

  status(path: string): FileStatus | undefined {
    try {
      const look = (file: string): fs.BigIntStats | undefined =>
        fs.lstatSync(file, { bigint: true, throwIfNoEntry: false });
      // A walk has just seen every name on the way, so only its start is checked again.
      const stats = path ? onHost(() => look(this.nameOf(path))) : this.at(path, look);
      return stats && toStatus(stats);
    } catch (error) {
      if (error instanceof ErrnoError && error.code === 'ENOENT') return undefined;
      throw error;
    }
  }

  list(directory: string): string[] {
    return this.at(directory, (file) => fs.readdirSync(file));
  }

  spell(directory: string, name: string): string | undefined {
    const modified = this.status(directory)?.modified;
    if (this.spellings?.directory !== directory || this.spellings.modified !== modified) {
      this.spellings = { directory, modified, names: new Map(this.list(directory).map((it) => [foldCase(it), it])) };
    }
    return this.spellings.names.get(foldCase(name));
  }

  open(path: string, { read, write }: { read: boolean; write: boolean }): FileHandle {
    const flags = (write ? (read ? O_RDWR : O_WRONLY) : O_RDONLY) | O_NOFOLLOW | O_NONBLOCK;
    return new HostFile(this.at(path, (file) => fs.openSync(file, flags)));
  }

  create(path: string, permissions: number): FileHandle {
    const flags = O_RDWR | O_CREAT | O_EXCL;
    return new HostFile(this.add(path, (file) => fs.openSync(file, flags, permissions & HOST_PERMISSIONS)));
  }

  makeDirectory(path: string, permissions: number): void {
    this.add(path, (file) => fs.mkdirSync(file, permissions & HOST_PERMISSIONS));
  }

  /** The guest could not follow a link out of the mount, but the next program on the host would. */
  makeLink(path: string, target: string): void {
    if (leadsOut(path, target)) throw new ErrnoError('EPERM');
    this.add(path, (file) => fs.symlinkSync(target, file));
  }

  makeHardLink(path: string, existing: string): void {
    // Some hosts would link to what a symbolic link points at.
    if (this.status(existing)?.kind !== 'file') throw new ErrnoError('EPERM');
    this.at(existing, (old) => this.add(path, (file) => fs.linkSync(old, file)));
  }

  readLink(path: string): string {
    const target = this.at(path, (file) => fs.readlinkSync(file));
    const isInside = isAbsolute(target) && this.contains(target);
    return (isInside ? relative(dirname(join(this.root, path)), target) || '.' : target).replaceAll(sep, '/');
  }

  remove(path: string, kind: FileKind): void {
    this.at(path, kind === 'directory' ? fs.rmdirSync : fs.unlinkSync);
  }

  rename(from: string, to: string): void {
    if (depthOf(to) < depthOf(from)) this.refuseStrayLinks(from, to);
    this.at(from, (old) => this.add(to, (file) => fs.renameSync(old, file)));
  }

  change(path: string, attributes: Attributes): void {
    this.at(path, (file) => {
      if ('permissions' in attributes) fs.chmodSync(file, attributes.permissions & HOST_PERMISSIONS);
      else fs.lutimesSync(file, toSeconds(attributes.accessed), toSeconds(attributes.modified));
    });
  }

  private nameOf(path: string): string {
    if (process.platform === 'win32' && SPECIAL_ON_WINDOWS.test(path)) throw new ErrnoError('EINVAL');
    return join(this.root, path);
  }

  /** Acts on the host's name for a path. It makes sure again that no link on the way leads elsewhere. */
  private at<T>(path: string, action: (file: string) => T): T {
    return onHost(() => {
      const file = this.nameOf(path);
      if (!this.contains(fs.realpathSync.native(path ? dirname(file) : file))) throw new ErrnoError('EACCES');
      return action(file);
    });
  }

  /** The same, for an action that makes a name. */
  private add<T>(path: string, action: (file: string) => T): T {
    const result = this.at(path, action);
    const [directory, name] = splitLast(path);
    if (this.spellings?.directory === directory) {
      this.spellings.names.set(foldCase(name), name);
      this.spellings.modified = this.status(directory)?.modified;
    }
    return result;
  }

  private contains(file: string): boolean {
    return (
      (file + sep).startsWith(this.root.endsWith(sep) ? this.root : this.root + sep) &&
      !/(^|[\\/])\.\.([\\/]|$)/.test(file)
    );
  }

  /** A link that moves nearer to the root may come to point above it. */
  private refuseStrayLinks(from: string, to: string): void {
    const kind = this.status(from)?.kind;
    if (kind === 'directory') {
      for (const name of this.list(from)) this.refuseStrayLinks(`${from}/${name}`, `${to}/${name}`);
    } else if (kind === 'link') {
      const target = this.at(from, (file) => fs.readlinkSync(file));
      if (!isAbsolute(target) && climbOf(target) > depthOf(to)) throw new ErrnoError('EPERM');
    }
  }
}

/** How many directories lie between the root and a path's last name. */
function depthOf(path: string): number {
  return path.split('/').length - 2;
}

function climbOf(target: string): number {
  return target.split(/[\\/]/).filter((name) => name === '..').length;
}

/** A `..` after a name counts as leading out, since that name may be a link. */
function leadsOut(path: string, target: string): boolean {
  const afterClimb = target.replace(/^(\.\.?([\\/]+|$))*/, '');
  return isAbsolute(target) || /^[a-z]:/i.test(target) || climbOf(afterClimb) > 0 || climbOf(target) > depthOf(path);
}
