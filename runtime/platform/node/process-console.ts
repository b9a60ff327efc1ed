import { readSync, writeSync } from 'node:fs';
import type { WaitingConsole } from '../buffered-console.ts';
import { sleep } from './sleep.ts';

/** The standard streams of this process. */
export function openProcessConsole(): WaitingConsole {
  return {
    isTerminal: () => false,
    write(channel, bytes) {
      for (let done = 0; done < bytes.length;) done += writeSync(channel, bytes, done);
    },
    read: (into) => readSync(0, into),
    setInputMode() {},
    size: () => ({ columns: 80, rows: 25 }),
    wait: ({ milliseconds }) => sleep(milliseconds),
    close() {},
  };
}
