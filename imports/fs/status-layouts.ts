import type { GuestMemory } from '../../runtime/host/memory.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { FileKind, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { MAY_SEARCH, MAY_WRITE } from './file-system.ts';
import { DRIVE_NUMBER } from './windows-paths.ts';

export const NANOSECONDS = 1_000_000_000n;
/** The one user and the one group. */
export const OWNER = 1000;
const BLOCK = 4096;
const SECTOR = 512;

/** The `S_IF` constants. */
export const KIND_BITS: Record<FileKind, number> = {
  pipe: 0o010000,
  device: 0o020000,
  directory: 0o040000,
  file: 0o100000,
  link: 0o120000,
  socket: 0o140000,
};

/** Microsoft's structures come in four forms: by the bytes of their times and of their size. */
export interface Widths {
  time: 4 | 8;
  size: 4 | 8;
}

/** By the suffix of a function's name. */
export const WIDTHS: Record<string, Widths> = {
  '': { time: 8, size: 4 },
  32: { time: 4, size: 4 },
  '32i64': { time: 4, size: 8 },
  64: { time: 8, size: 8 },
  '64i32': { time: 8, size: 4 },
  i64: { time: 8, size: 8 },
};

/** Writes the fields of a structure in order, each at its natural alignment. */
export class FieldWriter {
  private offset = 0;

  constructor(
    private readonly memory: GuestMemory,
    private readonly start: Pointer,
  ) {}

  /** The address after the last field. */
  get end(): Pointer {
    return this.start + this.offset;
  }

  put(size: 2 | 4 | 8, ...values: (number | bigint)[]): this {
    for (const value of values) {
      this.offset = Math.ceil(this.offset / size) * size;
      if (size === 8) this.memory.set64(this.end, value);
      else if (size === 4) this.memory.set32(this.end, Number(value));
      else this.memory.set16(this.end, Number(value));
      this.offset += size;
    }
    return this;
  }
}

export function toSeconds(nanoseconds: bigint): bigint {
  return (nanoseconds - (nanoseconds < 0n ? NANOSECONDS - 1n : 0n)) / NANOSECONDS;
}

export function writePosixStatus(memory: GuestMemory, to: Pointer, status: FileStatus): void {
  const fields = new FieldWriter(memory, to)
    .put(8, status.device, status.inode)
    .put(4, KIND_BITS[status.kind] | status.permissions, status.links, OWNER, OWNER)
    .put(8, 0, status.size)
    .put(4, BLOCK)
    .put(8, Math.ceil(status.size / BLOCK) * (BLOCK / SECTOR));
  for (const time of [status.accessed, status.modified, status.changed]) {
    fields.put(8, toSeconds(time)).put(4, time - toSeconds(time) * NANOSECONDS);
  }
}

/** Without a path it is `_fstat`, which knows neither the drive nor the extension. */
export function writeWindowsStatus(
  memory: GuestMemory,
  to: Pointer,
  widths: Widths,
  status: FileStatus,
  path?: string,
): void {
  const { kind } = status;
  if (widths.size === 4 && status.size >= 2 ** 31) throw new ErrnoError('EOVERFLOW');
  const runs = kind === 'directory' || /\.(exe|com|bat|cmd)$/i.test(path ?? '');
  const owner = 0o400 | (status.permissions & MAY_WRITE) | (runs ? MAY_SEARCH : 0);
  const permissions = kind === 'device' || kind === 'pipe' ? 0 : owner | (owner >> 3) | (owner >> 6);
  const drive = path === undefined ? 0 : DRIVE_NUMBER - 1;
  new FieldWriter(memory, to)
    .put(4, drive)
    .put(2, 0, KIND_BITS[kind] | permissions, 1, 0, 0)
    .put(4, drive)
    .put(widths.size, kind === 'directory' ? 0 : status.size)
    .put(widths.time, ...[status.accessed, status.modified, status.created].map(toSeconds));
}
