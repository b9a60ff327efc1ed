import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { isWithin, plainPath, splitLast, WORKING_DIRECTORY } from '../../runtime/platform/file-system.ts';
import type { FileStatus, Mount, Volume } from '../../runtime/platform/file-system.ts';
import { toNanoseconds } from './memory-node.ts';
import { MemoryVolume } from './memory-volume.ts';
import { fromWindows } from './windows-paths.ts';

export const DEVICE_DIRECTORY = '/dev';
export const TEMPORARY_DIRECTORY = '/tmp';
const DEVICES = ['null', 'zero', 'full', 'random', 'urandom', 'stdin', 'stdout', 'stderr', 'tty'];

/** A name in the guest's tree, and what is there. */
export interface Place {
  /** Plain, and free of links but for its last name. The root is the empty string. */
  path: string;
  volume: Volume;
  /** The path within the volume. */
  inner: string;
  readOnly: boolean;
  status?: FileStatus;
}

/** The guest's one tree: memory, with the host's directories laid over it. */
export class MountTable {
  private readonly memory: MemoryVolume;
  /** The deepest first. */
  private readonly mounts: Mount[];

  constructor(private readonly guest: Guest) {
    const { platform } = guest;
    const memory = (this.memory = new MemoryVolume(() => toNanoseconds(platform.now())));
    this.mounts = [...platform.mounts];
    for (const path of ['', WORKING_DIRECTORY, TEMPORARY_DIRECTORY, DEVICE_DIRECTORY]) {
      this.mountMemory(path, path === DEVICE_DIRECTORY);
    }
    for (const { guestPath } of this.mounts) memory.makeDirectories(guestPath);
    for (const name of DEVICES) memory.make(`${DEVICE_DIRECTORY}/${name}`, 'device', 0o666);
    this.mounts.sort((a, b) => b.guestPath.length - a.guestPath.length);
    for (const [path, content] of Object.entries(guest.options.files ?? {})) this.seed(path, content);
    guest.finishers.push((outcome) => (outcome.files = memory.collect(WORKING_DIRECTORY)));
  }

  place(path: string): Place {
    const { volume, guestPath, readOnly } = this.mountOf(path);
    const inner = volume === this.memory ? path : path.slice(guestPath.length);
    const status = volume.status(inner);
    if (status || !this.holdsMount(path)) return { path, volume, inner, readOnly, status };
    // The host lacks a directory that is on the way to a deeper mount.
    return { path, volume: this.memory, inner: path, readOnly: true, status: this.memory.status(path) };
  }

  /** As `place` for a name in a directory, but in any letter case. */
  placeInAnyCase(directory: Place, name: string): Place {
    const exact = this.place(`${directory.path}/${name}`);
    if (exact.status) return exact;
    const spelling = directory.volume.spell(directory.inner, name) ?? this.memory.spell(directory.path, name);
    const other = spelling === undefined ? exact : this.place(`${directory.path}/${spelling}`);
    return other.status ? other : exact;
  }

  list(directory: Place): string[] {
    const mounted = this.mounts
      .filter(({ guestPath }) => guestPath.startsWith(`${directory.path}/`))
      .map(({ guestPath }) => guestPath.slice(directory.path.length).split('/')[1]);
    return [...new Set([...directory.volume.list(directory.inner), ...mounted])];
  }

  /** Such a name cannot be removed or moved. */
  holdsMount(path: string): boolean {
    return this.mounts.some(({ guestPath }) => isWithin(guestPath, path));
  }

  isDevice({ volume, status }: Place): boolean {
    return volume === this.memory && status?.kind === 'device';
  }

  private mountOf(path: string): Mount {
    return this.mounts.find(({ guestPath }) => isWithin(path, guestPath))!;
  }

  private mountMemory(guestPath: string, readOnly: boolean): void {
    if (this.mounts.some((mount) => mount.guestPath === guestPath)) return;
    this.mounts.unshift({ guestPath, readOnly, volume: this.memory });
  }

  /** A given file whose place is in a mount lies over it, so that the host's directory stays as it was. */
  private seed(name: string, content: string | Uint8Array): void {
    const written = this.guest.isUcrt ? fromWindows(name) : name;
    const path = plainPath(written.startsWith('/') ? written : `${WORKING_DIRECTORY}/${written}`);
    const isDirectory = written.endsWith('/');
    const isFree = this.memory.makeDirectories(isDirectory ? path : splitLast(path)[0]);
    if (!isFree || (!isDirectory && this.memory.status(path))) {
      throw trap(`the files option cannot hold "${name}": another file or a directory has its place`);
    }
    if (!isDirectory)
      this.memory.create(path, 0o644).write(typeof content === 'string' ? UTF8.encode(content) : content, 0);
    if (this.mountOf(path).volume !== this.memory) this.mountMemory(path, false);
  }
}
