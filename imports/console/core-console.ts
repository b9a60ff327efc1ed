import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import { ConsoleStreams, flushStandardStreams } from './console-file.ts';

/** How the core's `_cprintf` family reaches the console. */
export default function coreConsoleImports(guest: Guest): Imports {
  return {
    /** Writes and gives `count` units. */
    __host_console_write(from: Pointer, count: Size, isWide: Int) {
      flushStandardStreams(guest);
      const bytes = guest.memory.bytes(from, count * (isWide ? guest.wide.unit : 1));
      if (isWide) guest.use(ConsoleStreams).writeText(1, guest.wide.decode(bytes));
      else guest.use(ConsoleStreams).write(1, bytes);
      return count;
    },
  };
}
