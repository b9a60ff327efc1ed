import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, errnoNumber, getErrno, withErrno } from '../errno/errno.ts';
import { ERRNO_NUMBERS, type ErrnoName } from '../errno/numbers.ts';
import { SEEK_CUR, type Access } from '../lowio/open-file.ts';
import type { Channel } from './channel.ts';
import { StreamLifetimes } from './lifetime.ts';
import { readMode } from './mode.ts';

/** The program's functions. The core calls `reader` itself. */
interface Callbacks {
  cookie: Pointer;
  reader: Pointer;
  writer: Pointer;
  closer: Pointer;
  /** Gives the new position, or less than 0. */
  seek?: (offset: number, whence: number) => number;
}

class CookieChannel implements Channel {
  constructor(
    private readonly guest: Guest,
    private readonly callbacks: Callbacks,
  ) {}

  traits(): number {
    return 0;
  }

  write(bytes: Uint8Array): number {
    const { guest } = this;
    const { cookie, writer } = this.callbacks;
    const { length } = bytes;
    if (writer === NULL) throw new ErrnoError('EBADF');
    const call = (from: Pointer): number => Math.min(Number(guest.functionAt(writer)(cookie, from, length)), length);
    if (bytes.buffer === guest.memory.raw.buffer) return call(bytes.byteOffset);
    const copy = guest.allocate(length);
    guest.memory.write(copy, bytes);
    const count = call(copy);
    guest.release(copy);
    return count;
  }

  seek(offset: number, whence: number): number {
    if (!this.callbacks.seek) throw new ErrnoError('ESPIPE');
    const position = this.callbacks.seek(offset, whence);
    if (!(position >= 0)) throw this.failure();
    return position;
  }

  positionOfUnread(unread: number): number {
    return this.seek(0, SEEK_CUR) - unread;
  }

  close(): void {
    const { cookie, closer } = this.callbacks;
    if (closer !== NULL && this.guest.functionAt(closer)(cookie)) throw this.failure();
  }

  /** The error that the program's function has left in `errno`. */
  private failure(): ErrnoError {
    const names = Object.keys(ERRNO_NUMBERS) as ErrnoName[];
    return new ErrnoError(names.find((name) => errnoNumber(this.guest, name) === getErrno(this.guest)) ?? 'EIO');
  }
}

/** Streams on the program's own functions, in glibc's and in BSD's manner. */
export default function cookieStreamImports(guest: Guest): Imports {
  function open(access: Access, callbacks: Callbacks): Pointer {
    const stream = guest.use(StreamLifetimes).create(access, () => new CookieChannel(guest, callbacks));
    stream.set('reader', callbacks.reader);
    stream.set('cookie', callbacks.cookie);
    return stream.address;
  }

  /** glibc's function takes and gives the position through a pointer. */
  function seekThroughPointer(seeker: Pointer, cookie: Pointer, offset: number, whence: number): number {
    const slot = guest.allocate(8);
    guest.memory.set64(slot, offset);
    const position = guest.functionAt(seeker)(cookie, slot, whence) === -1 ? -1 : Number(guest.memory.i64(slot));
    guest.release(slot);
    return position;
  }

  const fopencookie = (cookie: Pointer, mode: Pointer, functions: Pointer): Pointer =>
    withErrno(guest, NULL, () => {
      const [reader, writer, seeker, closer] = [0, 4, 8, 12].map((offset) => guest.memory.i32(functions + offset));
      const seek = (offset: number, whence: number): number => seekThroughPointer(seeker, cookie, offset, whence);
      return open(readMode(guest, mode), { cookie, reader, writer, closer, seek: seeker ? seek : undefined });
    });

  const funopen = (cookie: Pointer, reader: Pointer, writer: Pointer, seeker: Pointer, closer: Pointer): Pointer =>
    withErrno(guest, NULL, () => {
      if (reader === NULL && writer === NULL) throw new ErrnoError('EINVAL');
      const seek = (offset: number, whence: number): number =>
        Number(guest.functionAt(seeker)(cookie, guest.isUcrt ? offset : BigInt(offset), whence));
      const access = { read: reader !== NULL, write: writer !== NULL };
      return open(access, { cookie, reader, writer, closer, seek: seeker ? seek : undefined });
    });

  return {
    fopencookie,
    funopen,
    fropen: (cookie: Pointer, reader: Pointer) => funopen(cookie, reader, NULL, NULL, NULL),
    fwopen: (cookie: Pointer, writer: Pointer) => funopen(cookie, NULL, writer, NULL, NULL),
  };
}
