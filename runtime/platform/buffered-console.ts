import type { ConsoleDevice, OutputChannel } from './console.ts';
import type { Wait } from './platform.ts';

/** A console that can block its thread. */
export interface WaitingConsole extends ConsoleDevice {
  wait(wait: Wait): void;
  /** Puts a terminal back as it was found. */
  close(): void;
}

/** A console whose whole input is known at the start, as if redirected from a file. */
export function bufferedConsole(
  input: Uint8Array,
  write: (channel: OutputChannel, bytes: Uint8Array) => void,
): ConsoleDevice {
  return {
    isTerminal: () => false,
    write,
    read(into) {
      const count = Math.min(into.length, input.length);
      into.set(input.subarray(0, count));
      input = input.subarray(count);
      return count;
    },
    setInputMode() {},
    size: () => ({ columns: 80, rows: 25 }),
  };
}
