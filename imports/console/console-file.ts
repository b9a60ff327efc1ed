import type { Guest } from '../../runtime/host/guest.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { OpenFile } from '../lowio/descriptors.ts';

/** One of the three standard streams, as the descriptor table holds it. */
export function openConsole(guest: Guest, descriptor: 0 | 1 | 2): OpenFile {
  const device = guest.platform.console;
  return {
    *read(into) {
      if (descriptor !== 0) throw new ErrnoError('EBADF');
      for (;;) {
        const count = device.read(into);
        if (count !== undefined) return count;
        yield { input: true, milliseconds: Infinity };
      }
    },
    write(bytes) {
      if (descriptor === 0) throw new ErrnoError('EBADF');
      device.write(descriptor, bytes);
      return bytes.length;
    },
    isTerminal: () => device.isTerminal(descriptor),
  };
}
