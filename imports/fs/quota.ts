import { limitExceeded } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { ErrnoError } from '../errno/errno.ts';

/** An empty file takes no bytes, yet it takes the host's memory or an inode. */
const MOST_NEW_NAMES = 100_000;

/** What the program has added to its files. What it removes is given back. */
export class Quota {
  private bytes = 0;
  private names = 0;
  readonly limit: number;

  constructor(guest: Guest) {
    this.limit = guest.platform.limits.fileBytes;
  }

  get freeBytes(): number {
    return this.limit - this.bytes;
  }

  /** Ends the run unless files may grow by so much. */
  requireRoom(bytes: number): void {
    if (bytes > this.freeBytes) throw limitExceeded('fileBytes', this.limit);
  }

  addBytes(change: number): void {
    this.bytes = Math.max(0, this.bytes + change);
  }

  addName<T>(make: () => T): T {
    if (this.names >= MOST_NEW_NAMES) throw new ErrnoError('ENOSPC');
    const made = make();
    this.names++;
    return made;
  }

  dropName(): void {
    this.names = Math.max(0, this.names - 1);
  }
}
