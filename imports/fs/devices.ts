import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import type { FileStatus } from '../../runtime/platform/file-system.ts';
import { openConsole } from '../console/console-file.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { OpenFile } from '../lowio/open-file.ts';

/** A device that never waits and has no position. */
export class Device implements OpenFile {
  constructor(
    private readonly fill: (into: Uint8Array) => number,
    private readonly isFull: boolean,
    readonly status: () => FileStatus,
  ) {}

  // eslint-disable-next-line require-yield
  *read(into: Uint8Array): Waiting<number> {
    return this.fill(into);
  }

  write(bytes: Uint8Array): number {
    if (this.isFull) throw new ErrnoError('ENOSPC');
    return bytes.length;
  }

  seek(): number {
    return 0;
  }

  isTerminal(): boolean {
    return false;
  }
}

/** A device of /dev, but for the names of the standard streams. */
export function openDevice(guest: Guest, name: string, status: FileStatus): OpenFile {
  if (name === 'tty') return openTerminal(guest);
  const fill = (into: Uint8Array): number => {
    if (name === 'null') return 0;
    if (name.endsWith('random')) guest.platform.fillRandom(into as Uint8Array<ArrayBuffer>);
    else into.fill(0);
    return into.length;
  };
  return new Device(fill, name === 'full', () => status);
}

/** Windows always has a console. Linux has one only at a terminal. */
function openTerminal(guest: Guest): OpenFile {
  const [input, output] = [openConsole(guest, 0), openConsole(guest, 1)];
  if (!guest.isUcrt && !input.isTerminal()) throw new ErrnoError('ENXIO');
  return { ...bothWays(input, output), utf8: bothWays(input.utf8 ?? input, output.utf8 ?? output) };
}

function bothWays(input: OpenFile, output: OpenFile): OpenFile {
  return {
    read: (into) => input.read(into),
    write: (bytes) => output.write(bytes),
    isTerminal: () => input.isTerminal(),
  };
}
