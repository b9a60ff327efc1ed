import type { Attributes, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { OpenFile } from '../lowio/open-file.ts';
import type { FileSystem } from './file-system.ts';

/** A descriptor's hold on a directory. */
export class OpenDirectory implements OpenFile {
  constructor(
    private readonly files: FileSystem,
    public path: string,
    private lastStatus: FileStatus,
  ) {
    files.directoriesInUse.add(this);
  }

  read(): never {
    throw this.files.failure('EISDIR');
  }

  write(): never {
    throw new ErrnoError('EBADF');
  }

  /** It has no position of its own: a `DIR` keeps that. */
  seek(): number {
    return 0;
  }

  isTerminal(): boolean {
    return false;
  }

  status(): FileStatus {
    return (this.lastStatus = this.files.statusOf('.', { base: this.path }) ?? this.lastStatus);
  }

  change(attributes: Attributes): void {
    const place = this.files.find('.', { base: this.path });
    this.files.change(place, attributes);
  }

  close(): void {
    this.files.directoriesInUse.delete(this);
  }
}
