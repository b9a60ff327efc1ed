import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import type { Attributes, FileHandle, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { SEEK_CUR, SEEK_END, SEEK_SET, type Access, type OpenFile } from '../lowio/open-file.ts';
import { Quota } from './quota.ts';
import { SharedFiles, type SharedFile } from './shared-files.ts';

export interface Terms {
  access: Access;
  /** What it forbids other openings to do. */
  denies: Access;
  readOnlyMount: boolean;
  /** Removes a temporary file. */
  afterClose?: () => void;
}

/** One opening of a regular file. */
export class RegularFile implements OpenFile {
  position = 0;
  readonly shared: SharedFile;
  private readonly quota: Quota;

  constructor(
    private readonly guest: Guest,
    private readonly handle: FileHandle,
    readonly terms: Terms,
  ) {
    this.quota = guest.use(Quota);
    this.shared = guest.use(SharedFiles).join(this, handle.status());
  }

  // eslint-disable-next-line require-yield
  *read(into: Uint8Array): Waiting<number> {
    const count = this.readAt(into, this.position);
    this.position += count;
    return count;
  }

  write(bytes: Uint8Array): number {
    if (bytes.length === 0) return 0;
    if (this.terms.access.append) this.position = this.status().size;
    const count = this.writeAt(bytes, this.position);
    this.position += count;
    return count;
  }

  readAt(into: Uint8Array, position: number): number {
    this.requireUnlocked(position, into.length);
    return this.handle.read(into, position);
  }

  writeAt(bytes: Uint8Array, position: number): number {
    if (bytes.length === 0) return 0;
    this.requireUnlocked(position, bytes.length);
    this.requireRoomTo(position + bytes.length);
    const count = this.handle.write(bytes, position);
    if (position + count > this.shared.size) this.recordSize(position + count);
    return count;
  }

  seek(offset: number, whence: number): number {
    return (this.position = this.positionOf(offset, whence));
  }

  positionOf(offset: number, whence: number): number {
    if (whence < SEEK_SET || whence > SEEK_END) throw new ErrnoError('EINVAL');
    const position = offset + (whence === SEEK_SET ? 0 : whence === SEEK_CUR ? this.position : this.status().size);
    if (position < 0 || position > Number.MAX_SAFE_INTEGER) throw new ErrnoError('EINVAL');
    return position;
  }

  resize(size: number): void {
    this.requireRoomTo(size);
    this.handle.resize(size);
    this.recordSize(size);
  }

  status(): FileStatus {
    const status = this.handle.status();
    this.shared.size = status.size;
    return status;
  }

  change(attributes: Attributes): void {
    if (this.terms.readOnlyMount) throw new ErrnoError(this.guest.isUcrt ? 'EACCES' : 'EROFS');
    this.handle.change(attributes);
  }

  sync(): void {
    this.handle.sync();
  }

  isTerminal(): boolean {
    return false;
  }

  close(): void {
    const wasLast = this.guest.use(SharedFiles).leave(this, this.shared);
    if (wasLast && this.shared.isRemoved) this.quota.addBytes(-this.shared.size);
    this.handle.close();
    this.terms.afterClose?.();
  }

  private requireRoomTo(size: number): void {
    this.quota.requireRoom(size - this.shared.size);
    if (size > Number.MAX_SAFE_INTEGER) throw new ErrnoError('EFBIG');
  }

  private recordSize(size: number): void {
    this.quota.addBytes(size - this.shared.size);
    this.shared.size = size;
  }

  private requireUnlocked(position: number, length: number): void {
    for (const { owner, start, end } of this.shared.ranges) {
      if (owner !== this && start < position + length && position < end) throw new ErrnoError('EACCES');
    }
  }
}
