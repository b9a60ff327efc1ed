import type { Waiting } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { SEEK_CUR, type Access, type OpenFile, type TextMode } from './open-file.ts';
import { Translation, type Spelling } from './translation.ts';

/** What duplicated descriptors have in common. */
export interface Opening {
  file: OpenFile;
  access: Access;
  users: number;
}

/** An entry of the descriptor table: an open file, seen through this descriptor's text mode. */
export class Descriptor {
  readonly file: OpenFile;
  readonly access: Access;
  closeOnExec = false;
  private translation?: Translation;

  constructor(readonly opening: Opening) {
    this.file = opening.file;
    this.access = opening.access;
  }

  get mode(): TextMode {
    return this.translation?.spelling.mode ?? 'binary';
  }

  /** The caller reads and writes UTF-16 units. */
  get isUnicode(): boolean {
    return this.translation?.spelling.unit === 2;
  }

  get isSeekable(): boolean {
    return this.file.seek !== undefined;
  }

  /** Reading has stopped at a Ctrl-Z. */
  get isAtEndOfText(): boolean {
    return this.translation?.isAtEnd ?? false;
  }

  /** Without a spelling, bytes pass unchanged. */
  translate(spelling?: Spelling): void {
    const file = (spelling?.unit === 2 && this.file.utf8) || this.file;
    this.translation = spelling && new Translation(file, spelling);
  }

  /** Gives 0 at the end. In a text mode it may give less than the file has. */
  read(into: Uint8Array): Waiting<number> {
    if (!this.access.read) throw new ErrnoError('EBADF');
    const source = this.translation ?? this.file;
    return this.access.nonBlocking ? withoutWaiting(source.read(into)) : source.read(into);
  }

  write(bytes: Uint8Array): number {
    if (!this.access.write) throw new ErrnoError('EBADF');
    this.translation?.forget();
    return (this.translation ?? this.file).write(bytes);
  }

  /** Positions count the bytes of the file, in every mode. */
  seek(offset: number, whence: number): number {
    const position = this.move(offset, whence);
    this.translation?.forget();
    return position;
  }

  /** The position of the first of the `unread` bytes that end what `read` gave last: a stream's `ftell`. */
  positionOfUnread(unread: number): number {
    return this.move(0, SEEK_CUR) - (this.translation?.distanceBack(unread) ?? unread);
  }

  isTerminal(): boolean {
    return this.file.isTerminal();
  }

  private move(offset: number, whence: number): number {
    if (!this.file.seek) throw new ErrnoError('ESPIPE');
    return this.file.seek(offset, whence);
  }
}

/** The host gets one turn to deliver input that has arrived. */
function* withoutWaiting(reading: Waiting<number>): Waiting<number> {
  let step = reading.next();
  if (step.done) return step.value;
  yield { input: true, milliseconds: 0 };
  step = reading.next();
  if (step.done) return step.value;
  throw new ErrnoError('EAGAIN');
}
