import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Waiting } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { openConsole } from '../console/console-file.ts';

/** Something open: a file, a device or the console. Failures are `ErrnoError`s. */
export interface OpenFile {
  /** Gives 0 at the end. */
  read(into: Uint8Array): Waiting<number>;
  write(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

/** The table of file descriptors. */
export class Descriptors {
  private readonly files: OpenFile[];

  constructor(guest: Guest) {
    this.files = ([0, 1, 2] as const).map((descriptor) => openConsole(guest, descriptor));
  }

  get(descriptor: Int): OpenFile {
    const file = this.files[descriptor];
    if (!file) throw new ErrnoError('EBADF');
    return file;
  }
}
