import * as fs from 'node:fs';
import { ErrnoError } from '../../../imports/errno/errno.ts';
import { ERRNO_NUMBERS, type ErrnoName } from '../../../imports/errno/numbers.ts';
import type { Attributes, FileHandle, FileKind, FileStatus } from '../file-system.ts';

/** A guest sets no set-user-ID, set-group-ID or sticky bit on the host. */
export const HOST_PERMISSIONS = 0o777;

/** Runs a call of `node:fs`, whose failure becomes an `errno`. */
export function onHost<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new ErrnoError(code in ERRNO_NUMBERS ? (code as ErrnoName) : code.startsWith('ERR_') ? 'EINVAL' : 'EIO');
  }
}

function kindOf(stats: fs.BigIntStats): FileKind {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  if (stats.isSymbolicLink()) return 'link';
  return stats.isFIFO() ? 'pipe' : stats.isSocket() ? 'socket' : 'device';
}

export function toStatus(stats: fs.BigIntStats): FileStatus {
  const kind = kindOf(stats);
  // A Windows host has no search permission to report.
  const search = kind === 'directory' && process.platform === 'win32' ? 0o111 : 0;
  return {
    kind,
    permissions: (Number(stats.mode) & 0o7777) | search,
    size: Number(stats.size),
    links: Number(stats.nlink),
    device: stats.dev,
    inode: stats.ino,
    accessed: stats.atimeNs,
    modified: stats.mtimeNs,
    changed: stats.ctimeNs,
    created: stats.birthtimeNs || stats.ctimeNs,
  };
}

/** As text, because Node takes a negative number for "now". The host keeps microseconds, and rounds down to them. */
export function toSeconds(nanoseconds: bigint): string {
  const microseconds = Number(nanoseconds / 1000n);
  return String((microseconds + (microseconds % 1e6 === 0 ? 0 : 0.5)) / 1e6);
}

/** A file of a mount. */
export class HostFile implements FileHandle {
  constructor(private readonly descriptor: number) {}

  read(into: Uint8Array, position: number): number {
    return onHost(() => fs.readSync(this.descriptor, into, 0, into.length, position));
  }

  write(bytes: Uint8Array, position: number): number {
    return onHost(() => fs.writeSync(this.descriptor, bytes, 0, bytes.length, position));
  }

  resize(size: number): void {
    onHost(() => fs.ftruncateSync(this.descriptor, size));
  }

  status(): FileStatus {
    return toStatus(onHost(() => fs.fstatSync(this.descriptor, { bigint: true })));
  }

  change(attributes: Attributes): void {
    onHost(() => {
      if ('permissions' in attributes) fs.fchmodSync(this.descriptor, attributes.permissions & HOST_PERMISSIONS);
      else fs.futimesSync(this.descriptor, toSeconds(attributes.accessed), toSeconds(attributes.modified));
    });
  }

  sync(): void {
    onHost(() => fs.fsyncSync(this.descriptor));
  }

  close(): void {
    onHost(() => fs.closeSync(this.descriptor));
  }
}
