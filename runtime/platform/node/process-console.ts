import { writeSync } from 'node:fs';
import { ErrnoError } from '../../../imports/errno/errno.ts';
import { Ending } from '../../host/ending.ts';
import type { WaitingConsole } from '../buffered-console.ts';
import type { OutputChannel } from '../console.ts';
import { ProcessInput } from './process-input.ts';
import { retryDelays, sleep } from './sleep.ts';
import { TerminalLooks } from './terminal-looks.ts';
import { TerminalModes } from './terminal-modes.ts';
import { isTerminal, terminalSize } from './terminals.ts';

/** That of a shell whose child died of SIGPIPE. */
const BROKEN_PIPE_EXIT_CODE = 141;

/** The standard streams of this process. It needs no event loop, and works on any thread. */
export function openProcessConsole(): WaitingConsole {
  const input = new ProcessInput();
  const modes = new TerminalModes();
  const looks = new TerminalLooks();
  const broken = new Set<OutputChannel>();

  function write(channel: OutputChannel, bytes: Uint8Array): void {
    if (broken.has(channel)) return;
    if (isTerminal(channel)) looks.follow(channel, bytes);
    if (writeWhole(channel, bytes)) return;
    broken.add(channel);
    throw new Ending(BROKEN_PIPE_EXIT_CODE, 'none');
  }

  return {
    isTerminal,
    write,
    read(into, mayBlock = false) {
      const count = input.read(into, mayBlock);
      if (count) modes.checkForInterrupt(into.subarray(0, count));
      return count;
    },
    setInputMode(mode) {
      if (isTerminal(0)) modes.set(mode);
    },
    size: terminalSize,
    wait: ({ milliseconds, input: endsAtInput }) => (endsAtInput ? input.wait(milliseconds) : sleep(milliseconds)),
    close() {
      looks.restore(writeWhole);
      modes.restore();
      input.close();
    },
  };
}

/** Waits for a slow reader rather than keep the bytes. False if nobody reads any more. */
function writeWhole(channel: OutputChannel, bytes: Uint8Array): boolean {
  let delays = retryDelays();
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(channel, bytes, done);
      delays = retryDelays();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN' || code === 'EINTR') sleep(delays());
      else if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EIO' || code === 'EOF') return false;
      else throw new ErrnoError(code === 'ENOSPC' || code === 'EBADF' ? code : 'EIO');
    }
  }
  return true;
}
