import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { Descriptors } from './descriptors.ts';

export default function terminalNameImports(guest: Guest): Imports {
  function nameOf(number: Int): string {
    if (!guest.use(Descriptors).get(number).isTerminal()) throw new ErrnoError('ENOTTY');
    return '/dev/tty';
  }
  return {
    ttyname: (number: Int) => withErrno(guest, NULL, () => guest.narrow.constant(nameOf(number))),
    ttyname_r: (number: Int, to: Pointer, size: Size) =>
      asErrnoResult(guest, () => {
        if (!guest.narrow.write(to, nameOf(number), size >>> 0)) throw new ErrnoError('ERANGE');
      }),
  };
}
