import type { FileStatus } from '../../runtime/platform/file-system.ts';
import type { RegularFile } from './regular-file.ts';

/** A range that `_locking` has given to one opening. */
export interface RangeLock {
  owner: RegularFile;
  start: number;
  end: number;
}

/** What all openings of one file have in common. */
export interface SharedFile {
  key: string;
  openings: Set<RegularFile>;
  /** As last seen, which spares each write a call to the host. */
  size: number;
  ranges: RangeLock[];
  /** Those that hold `flock`, and whether alone. */
  holders: Map<RegularFile, boolean>;
  /** It has lost its last name, and frees its bytes when it is closed. */
  isRemoved: boolean;
}

/** The regular files that are open. */
export class SharedFiles {
  private readonly files = new Map<string, SharedFile>();

  find(status: FileStatus): SharedFile | undefined {
    return this.files.get(keyOf(status));
  }

  openings(): RegularFile[] {
    return [...this.files.values()].flatMap(({ openings }) => [...openings]);
  }

  join(file: RegularFile, status: FileStatus): SharedFile {
    const key = keyOf(status);
    const shared = this.files.get(key) ?? {
      key,
      openings: new Set(),
      size: 0,
      ranges: [],
      holders: new Map(),
      isRemoved: false,
    };
    shared.size = status.size;
    shared.openings.add(file);
    this.files.set(key, shared);
    return shared;
  }

  /** True if that was its last opening. */
  leave(file: RegularFile, shared: SharedFile): boolean {
    shared.openings.delete(file);
    shared.holders.delete(file);
    shared.ranges = shared.ranges.filter(({ owner }) => owner !== file);
    return shared.openings.size === 0 && this.files.delete(shared.key);
  }
}

function keyOf({ device, inode }: FileStatus): string {
  return `${device}:${inode}`;
}

export function isSameFile(a: FileStatus, b: FileStatus | undefined): boolean {
  return a.inode === b?.inode && a.device === b.device;
}
