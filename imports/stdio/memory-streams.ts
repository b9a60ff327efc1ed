import { NARROW, WIDE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { StreamLifetimes } from './lifetime.ts';
import { ArrayChannel, GrowingChannel } from './memory-channels.ts';
import { readMode } from './mode.ts';

export default function memoryStreamImports(guest: Guest): Imports {
  const openGrowing =
    ({ unit }: GuestText) =>
    (textSlot: Pointer, sizeSlot: Pointer): Pointer =>
      withErrno(guest, NULL, () => {
        if (textSlot === NULL || sizeSlot === NULL) throw new ErrnoError('EINVAL');
        const stream = guest
          .use(StreamLifetimes)
          .create({ read: false, write: true }, () => new GrowingChannel(guest, unit, textSlot, sizeSlot));
        if (!guest.isUcrt) stream.changeFlags(0, unit > 1 ? WIDE : NARROW);
        return stream.address;
      });

  return {
    fmemopen: (array: Pointer, size: Size, mode: Pointer) =>
      withErrno(guest, NULL, () => {
        const request = readMode(guest, mode);
        const open = (): ArrayChannel => new ArrayChannel(guest, array, size >>> 0, request);
        return guest.use(StreamLifetimes).create(request, open).address;
      }),
    open_memstream: openGrowing(guest.narrow),
    open_wmemstream: openGrowing(guest.wide),
  };
}
