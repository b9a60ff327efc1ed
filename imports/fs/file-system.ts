import type { Guest } from '../../runtime/host/guest.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { plainPath, splitLast, WORKING_DIRECTORY } from '../../runtime/platform/file-system.ts';
import type { Attributes, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { ErrnoName } from '../errno/numbers.ts';
import { LONGEST_PATH } from './memory-volume.ts';
import { MountTable, type Place } from './mount-table.ts';
import { fromWindows, hasForbiddenCharacter, windowsDevice } from './windows-paths.ts';

export const LONGEST_NAME = 255;
const MOST_LINKS_FOLLOWED = 40;

/** The program owns every file, so the owner's bits decide. */
export const MAY_READ = 0o400;
export const MAY_WRITE = 0o200;
export const MAY_SEARCH = 0o100;

/** Windows tells fewer failures apart. */
const ON_WINDOWS: Partial<Record<ErrnoName, ErrnoName>> = {
  ENOTDIR: 'ENOENT',
  ENAMETOOLONG: 'ENOENT',
  EISDIR: 'EACCES',
  EROFS: 'EACCES',
  EPERM: 'EACCES',
  EBUSY: 'EACCES',
};

/** Where a path leads. Its directory exists; the name itself may not. */
export interface Resolved extends Place {
  /** The last name as it was written, which may be `.` or in another letter case. */
  name: string;
  endsInSlash: boolean;
}

export type Existing = Resolved & { status: FileStatus };

export interface Lookup {
  /** Whether a link at the end is followed. It is, unless this is false. */
  follow?: boolean;
  /** A file is to be made, which a final slash rules out wherever a link leads. */
  creates?: boolean;
  /** The plain path of the directory where a relative path starts. */
  base?: string;
}

/** Finds what the program's paths lead to. */
export class FileSystem {
  readonly mounts: MountTable;
  /** The working directory, and those that are open. A rename keeps their paths true. */
  readonly current = { path: WORKING_DIRECTORY };
  readonly directoriesInUse = new Set([this.current]);
  umask: number;

  constructor(private readonly guest: Guest) {
    this.mounts = new MountTable(guest);
    this.umask = guest.isUcrt ? 0 : 0o022;
  }

  /** Throw the result. It is this profile's word for what POSIX calls `code`. */
  failure(code: ErrnoName): ErrnoError {
    return new ErrnoError((this.guest.isUcrt && ON_WINDOWS[code]) || code);
  }

  /** Walks from the root every time, so a volume never gets a path with a link or `..` in it. */
  resolve(written: string, { follow = true, creates, base = this.current.path }: Lookup = {}): Resolved {
    const path = this.absolute(written, base);
    let endsInSlash = (this.guest.isUcrt ? /[\\/]$/ : /\/$/).test(written);
    const pending = namesOf(path);
    const trail = [this.mounts.place('')];
    let name = '';
    for (let linksFollowed = 0; pending.length > 0;) {
      name = pending.pop()!;
      const directory = trail.at(-1)!;
      this.requireDirectory(directory, MAY_SEARCH);
      if (name === '..' && trail.length > 1) trail.pop();
      if (name === '.' || name === '..') continue;
      const place = this.enter(directory, name);
      const staysHere = pending.length === 0 && (!follow || (creates && endsInSlash));
      if (place.status?.kind !== 'link' || staysHere) {
        trail.push(place);
        continue;
      }
      if (++linksFollowed > MOST_LINKS_FOLLOWED) throw this.failure('ELOOP');
      const target = place.volume.readLink(place.inner);
      if (target.startsWith('/')) trail.length = 1;
      endsInSlash ||= pending.length === 0 && target.endsWith('/');
      pending.push(...namesOf(target));
    }
    return Object.assign(trail.at(-1)!, { name, endsInSlash });
  }

  /** The same, for what must exist. */
  find(path: string, lookup?: Lookup): Existing {
    return this.existing(this.resolve(path, path.endsWith('/') ? { ...lookup, follow: true } : lookup));
  }

  existing(place: Resolved): Existing {
    if (!place.status) throw this.failure('ENOENT');
    if (place.endsInSlash && place.status.kind !== 'directory') throw this.failure('ENOTDIR');
    return place as Existing;
  }

  findDirectory(path: string, permissions: number, lookup?: Lookup): Existing {
    const place = this.find(path, lookup);
    this.requireDirectory(place, permissions);
    return place;
  }

  /** Undefined where `find` would fail. */
  statusOf(path: string, lookup?: Lookup): FileStatus | undefined {
    try {
      return this.resolve(path, lookup).status;
    } catch (error) {
      if (error instanceof ErrnoError) return undefined;
      throw error;
    }
  }

  /** With `.` and `..`, in the order of a Windows disk. */
  list(directory: Place): string[] {
    const keyed = this.mounts.list(directory).map((name) => [name.toUpperCase(), name]);
    keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
    return ['.', '..', ...keyed.map(([, name]) => name)];
  }

  require({ status, readOnly }: Place, permissions: number): void {
    if (!status) throw this.failure('ENOENT');
    if (permissions & MAY_WRITE && readOnly && status.kind !== 'device') throw this.failure('EROFS');
    if ((status.permissions & permissions) !== permissions) throw this.failure('EACCES');
  }

  /** Before a name is made or removed. */
  requireChangeable(place: Place): void {
    if (this.mounts.holdsMount(place.path)) throw this.failure('EBUSY');
    this.requireDirectory(this.mounts.place(splitLast(place.path)[0]), MAY_WRITE);
  }

  /** Before a file is opened or a name is made: a name that Windows forbids is a failure of its own there. */
  requireLegalName({ name, status }: Resolved): void {
    if (this.guest.isUcrt && !status && hasForbiddenCharacter(name)) throw new ErrnoError('EINVAL');
  }

  change(place: Place, attributes: Attributes): void {
    if (place.readOnly) throw this.failure('EROFS');
    place.volume.change(place.inner, attributes);
  }

  private requireDirectory(place: Place, permissions: number): void {
    if (place.status?.kind !== 'directory') throw this.failure(place.status ? 'ENOTDIR' : 'ENOENT');
    this.require(place, permissions);
  }

  private absolute(written: string, base: string): string {
    if (written === '') throw this.failure('ENOENT');
    if (written.length > LONGEST_PATH) throw this.failure('ENAMETOOLONG');
    const { isUcrt } = this.guest;
    const path = isUcrt ? (windowsDevice(written) ?? fromWindows(written)) : written;
    const whole = path.startsWith('/') ? path : `${base}/${path}`;
    // Windows works out `..` before it looks at the disk.
    return isUcrt ? plainPath(whole) : whole;
  }

  private enter(directory: Place, name: string): Place {
    const { isUcrt } = this.guest;
    const length = isUcrt || name.length * 3 <= LONGEST_NAME ? name.length : UTF8.encode(name).length;
    if (length > LONGEST_NAME || directory.path.length + name.length >= LONGEST_PATH)
      throw this.failure('ENAMETOOLONG');
    return isUcrt ? this.mounts.placeInAnyCase(directory, name) : this.mounts.place(`${directory.path}/${name}`);
  }
}

/** The last comes first. */
function namesOf(path: string): string[] {
  return path.split('/').filter(Boolean).reverse();
}
