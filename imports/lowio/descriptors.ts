import { limitExceeded } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Int } from '../../runtime/host/imports.ts';
import { openConsole } from '../console/console-file.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { Descriptor, type Opening } from './descriptor.ts';
import { NarrowText } from './narrow-text.ts';
import type { Access, OpenFile } from './open-file.ts';

export type { OpenFile };

/** Numbers stay below this, as under Linux's `nr_open`. */
const MOST_DESCRIPTORS = 1 << 20;

/** The table of file descriptors. */
export class Descriptors {
  private readonly table: (Descriptor | undefined)[] = [];
  private count = 0;
  /** No number below this one is free. */
  private firstFree = 0;

  constructor(private readonly guest: Guest) {
    for (const number of [0, 1, 2] as const) {
      const access = { read: number === 0, write: number !== 0 };
      const descriptor = new Descriptor({ file: openConsole(guest, number, access), access, users: 1 });
      this.count = this.table.push(descriptor);
      const crlf = guest.options.crlf === true;
      if (guest.isUcrt || (crlf && number !== 0)) descriptor.translate(new NarrowText(crlf, guest));
    }
  }

  find(number: Int): Descriptor | undefined {
    return this.table[number];
  }

  get(number: Int): Descriptor {
    const descriptor = this.table[number];
    if (!descriptor) throw new ErrnoError('EBADF');
    return descriptor;
  }

  /** The lowest free number from `least` on. It ends the run if no more files may be open. */
  freeNumber(least = 0): Int {
    this.requireRoom();
    while (this.table[this.firstFree]) this.firstFree++;
    let number = Math.max(least, this.firstFree);
    while (this.table[number]) number++;
    if (number >= MOST_DESCRIPTORS) throw new ErrnoError('EMFILE');
    return number;
  }

  /** The new descriptor is in binary mode. */
  add(file: OpenFile, access: Access): Int {
    const number = this.freeNumber();
    this.place(number, { file, access, users: 0 });
    return number;
  }

  /** Puts a binary descriptor at this number, closing any that is there. */
  place(number: Int, opening: Opening): Descriptor {
    if (number < 0 || number >= MOST_DESCRIPTORS) throw new ErrnoError('EBADF');
    if (!this.table[number]) this.requireRoom();
    opening.users++;
    if (this.table[number]) this.close(number);
    this.count++;
    return (this.table[number] = new Descriptor(opening));
  }

  /** Gives a descriptor another number, closing any that is there: `freopen` keeps a stream's. */
  renumber(from: Int, to: Int): void {
    const descriptor = this.get(from);
    if (from === to) return;
    if (this.table[to]) this.close(to);
    [this.table[to], this.table[from]] = [descriptor, undefined];
    this.firstFree = Math.min(this.firstFree, from);
  }

  close(number: Int): void {
    const { opening } = this.get(number);
    this.table[number] = undefined;
    this.count--;
    this.firstFree = Math.min(this.firstFree, number);
    if (--opening.users === 0) opening.file.close?.();
  }

  /** At the end of the run, when nobody is left to hear of a failure. */
  closeAll(): void {
    this.table.forEach(
      (descriptor, number) => descriptor && withErrno(this.guest, undefined, () => this.close(number)),
    );
  }

  private requireRoom(): void {
    const { openFiles } = this.guest.platform.limits;
    if (this.count >= openFiles) throw limitExceeded('openFiles', openFiles);
  }
}
