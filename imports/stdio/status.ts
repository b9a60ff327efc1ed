import { AT_END, FAILED, NARROW, WIDE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import type { Stream } from './stream.ts';
import { Streams } from './streams.ts';

/** Small questions about a stream. */
export default function statusImports(guest: Guest): Imports {
  const streamAt = (address: Pointer): Stream => guest.use(Streams).get(address);

  const fileno = (address: Pointer): Int =>
    withErrno(guest, -1, () => {
      const number = streamAt(address).descriptorNumber;
      if (number < 0) throw new ErrnoError('EBADF');
      return number;
    });

  function fwide(address: Pointer, wanted: Int): Int {
    const stream = streamAt(address);
    if (wanted !== 0 && !stream.has(NARROW | WIDE)) stream.changeFlags(0, wanted > 0 ? WIDE : NARROW);
    return stream.has(WIDE) ? 1 : stream.has(NARROW) ? -1 : 0;
  }

  /** A program has one thread, which always gets the lock. */
  const ftrylockfile = (address: Pointer): Int => withErrno(guest, -1, () => (streamAt(address), 0));
  const flockfile = (address: Pointer): void => void ftrylockfile(address);

  const terminalName = guest.isUcrt ? 'CON' : '/dev/tty';

  return {
    fileno,
    fileno_unlocked: fileno,
    _fileno: fileno,
    // Streams have no orientation on Windows.
    fwide: guest.isUcrt ? (_address: Pointer, wanted: Int) => wanted : fwide,
    clearerr_s: (address: Pointer) => asErrnoResult(guest, () => streamAt(address).changeFlags(AT_END | FAILED)),
    ftrylockfile,
    flockfile,
    funlockfile: flockfile,
    _lock_file: flockfile,
    _unlock_file: flockfile,
    ctermid: (to: Pointer) =>
      to === NULL ? guest.narrow.constant(terminalName) : (guest.narrow.write(to, terminalName), to),
  };
}
