import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { errorMessage } from '../errno/messages.ts';
import { Descriptors } from '../lowio/descriptors.ts';

/** What the core's formatter needs for `%m` and `dprintf`. */
export default function coreFormatImports(guest: Guest): Imports {
  return {
    __host_error_text: (errno: Int) => guest.narrow.constant(errorMessage(guest, errno)),
    __host_descriptor_write: (descriptor: Int, from: Pointer, count: Size) =>
      withErrno(guest, -1, () => guest.use(Descriptors).get(descriptor).write(guest.memory.bytes(from, count))),
  };
}
