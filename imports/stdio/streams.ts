import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { DescriptorChannel } from './channel.ts';
import { Stream } from './stream.ts';

/** Every stream that is open. */
export class Streams {
  /** These stay valid when they are closed, as programs go on using them. */
  readonly standard: Stream[];
  /** Those that the program has opened, by address. */
  readonly opened = new Map<Pointer, Stream>();

  constructor(private readonly guest: Guest) {
    this.standard = [0, 1, 2].map(
      (index) => new Stream(guest, guest.core.__acrt_iob_func(index), new DescriptorChannel(guest, index)),
    );
  }

  /** The stream behind a `FILE *` that the program has passed. */
  get(address: Pointer): Stream {
    if (!this.guest.core.__core_stream_is_usable(address)) throw new ErrnoError('EINVAL');
    return this.getChecked(address);
  }

  /** The same, once the core has looked at it. */
  getChecked(address: Pointer): Stream {
    const stream = this.opened.get(address) ?? this.standard.find((candidate) => candidate.address === address);
    if (!stream) throw trap('a FILE * is not one that fopen gave');
    return stream;
  }
}
