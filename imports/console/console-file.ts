import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import type { ConsoleDevice, OutputChannel } from '../../runtime/platform/console.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { OpenFile } from '../lowio/descriptors.ts';

/** The console as a program sees it, whatever its descriptors have been redirected to. */
export class ConsoleStreams {
  private readonly device: ConsoleDevice;

  constructor(guest: Guest) {
    this.device = guest.platform.console;
  }

  /** Writes bytes in the program's encoding. */
  write(channel: OutputChannel, bytes: Uint8Array): void {
    this.device.write(channel, bytes);
  }

  writeText(channel: OutputChannel, text: string): void {
    this.device.write(channel, UTF8.encode(text));
  }

  *read(into: Uint8Array): Waiting<number> {
    for (;;) {
      const count = this.device.read(into);
      if (count !== undefined) return count;
      yield { input: true, milliseconds: Infinity };
    }
  }
}

/** Keeps the order of what goes to the console through a FILE and past it. */
export function flushStandardStreams({ core }: Guest): void {
  core.fflush(core.__acrt_iob_func(1));
}

/** One of the three standard streams, as the descriptor table holds it. */
export function openConsole(guest: Guest, descriptor: 0 | 1 | 2): OpenFile {
  const streams = guest.use(ConsoleStreams);
  return {
    read(into) {
      if (descriptor !== 0) throw new ErrnoError('EBADF');
      return streams.read(into);
    },
    write(bytes) {
      if (descriptor === 0) throw new ErrnoError('EBADF');
      streams.write(descriptor, bytes);
      return bytes.length;
    },
    isTerminal: () => guest.platform.console.isTerminal(descriptor),
  };
}
