import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size, Waiting } from '../../runtime/host/imports.ts';
import { waitWithErrno, withErrno } from '../errno/errno.ts';
import { Descriptors } from './descriptors.ts';

/** What the core's streams ask of descriptors. */
export default function coreIoImports(guest: Guest): Imports {
  function* read(descriptor: Int, to: Pointer, size: Size): Waiting<Int> {
    return yield* guest.use(Descriptors).get(descriptor).read(guest.memory.bytes(to, size));
  }
  return {
    *__host_read(descriptor: Int, to: Pointer, size: Size) {
      return yield* waitWithErrno(guest, -1, read(descriptor, to, size));
    },
    __host_write: (descriptor: Int, from: Pointer, size: Size) =>
      withErrno(guest, -1, () => guest.use(Descriptors).get(descriptor).write(guest.memory.bytes(from, size))),
    __host_is_terminal: (descriptor: Int) =>
      withErrno(guest, false, () => guest.use(Descriptors).get(descriptor).isTerminal()),
  };
}
