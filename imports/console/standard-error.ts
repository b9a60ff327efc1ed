import type { Guest } from '../../runtime/host/guest.ts';
import { withErrno } from '../errno/errno.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { flushStandardStreams } from './console-file.ts';

/** Writes a message of the library to descriptor 2, wherever that leads, after what the program has printed. */
export function writeStandardError(guest: Guest, message: string): void {
  flushStandardStreams(guest);
  withErrno(guest, 0, () => guest.use(Descriptors).get(2).write(guest.codec.encode(message)));
}
