import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import { ConsoleStreams, flushStandardStreams } from '../console/console-file.ts';

/** The milliseconds that were slept, which are no processor time. */
export class Slept {
  milliseconds = 0;
}

/** Shows what was printed, then sleeps. */
export function* pause(guest: Guest, milliseconds: number): Waiting<void> {
  const { platform } = guest;
  flushStandardStreams(guest);
  guest.use(ConsoleStreams).beforeWait?.(milliseconds);
  const start = platform.elapsed();
  let passed = 0;
  do {
    yield { milliseconds: Math.max(0, milliseconds - passed) };
    passed = platform.elapsed() - start;
    // A real timer may fire a little early.
  } while (passed < milliseconds && guest.options.clock === undefined);
  guest.use(Slept).milliseconds += passed;
}
