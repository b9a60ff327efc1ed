import { BUFFER_PADDING, BUFFERING_CHOSEN, READABLE, UNBUFFERED, WRITABLE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import type { Access } from '../lowio/open-file.ts';
import { DescriptorChannel, type Channel } from './channel.ts';
import { FIELDS, Stream } from './stream.ts';
import { Streams } from './streams.ts';

const STREAM_SIZE = 4 * FIELDS.length;
const BUFFER_SIZE = 0x8000;
/** How many closed streams keep their address, so that a use after `fclose` is recognised. */
const QUARANTINE = 256;

/** Makes and closes streams. */
export class StreamLifetimes {
  /** `_setmaxstdio`. It counts the standard streams, and binds `ucrt` alone. */
  most = 512;
  private readonly streams: Streams;
  private readonly closed: Pointer[] = [];

  constructor(private readonly guest: Guest) {
    this.streams = guest.use(Streams);
  }

  /** The channel is opened last, so that a failure leaves no file behind. */
  create(access: Access, openChannel: () => Channel): Stream {
    const { guest, streams } = this;
    if (guest.isUcrt && streams.opened.size + streams.standard.length >= this.most) throw new ErrnoError('EMFILE');
    const address = guest.core.__core_allocate(STREAM_SIZE);
    const buffer = guest.core.__core_allocate(BUFFER_SIZE + BUFFER_PADDING);
    try {
      if (address === NULL || buffer === NULL) throw new ErrnoError('ENOMEM');
      const stream = new Stream(guest, address, openChannel());
      stream.ownBuffer = buffer;
      stream.set('seal', address + 1);
      stream.set('buffer', buffer);
      stream.set('capacity', BUFFER_SIZE);
      streams.opened.set(address, stream);
      this.attach(stream, access, stream.channel);
      return stream;
    } catch (error) {
      guest.release(address);
      guest.release(buffer);
      throw error;
    }
  }

  /** Starts a stream afresh on a channel. */
  attach(stream: Stream, { read, write }: Access, channel: Channel): void {
    // glibc buffers a reopened stderr. Windows never does.
    const buffering = this.guest.isUcrt && stream === this.streams.standard[2] ? UNBUFFERED | BUFFERING_CHOSEN : 0;
    stream.channel = channel;
    stream.isTemporary = false;
    stream.set('flags', (read ? READABLE : 0) | (write ? WRITABLE : 0) | buffering);
    stream.set('size', stream.get('capacity'));
    stream.set('reader', NULL);
    stream.set('heldOutput', 0);
    stream.dropInput();
  }

  /** Flushes the stream and closes its channel. False, with `errno` set, if either fails. */
  detach(stream: Stream): boolean {
    const { guest } = this;
    const flushed = stream.flush();
    if (!guest.isUcrt) stream.releaseInput();
    const { channel } = stream;
    this.attach(stream, { read: false, write: false }, new DescriptorChannel(guest, -1));
    return withErrno(guest, false, () => (channel.close(), flushed));
  }

  close(stream: Stream): boolean {
    const { guest } = this;
    const succeeded = this.detach(stream);
    if (!this.streams.opened.delete(stream.address)) return succeeded;
    guest.core.free(stream.get('line'));
    guest.release(stream.get('grownBuffer'));
    guest.release(stream.ownBuffer);
    stream.set('seal', stream.address);
    if (this.closed.push(stream.address) > QUARANTINE) guest.release(this.closed.shift()!);
    return succeeded;
  }

  wasClosed(address: Pointer): boolean {
    return !this.streams.opened.has(address) && this.closed.includes(address);
  }
}
