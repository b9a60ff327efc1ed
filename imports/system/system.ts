import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Waiting } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { Screen } from '../console/screen.ts';
import { ErrnoError, waitWithErrno } from '../errno/errno.ts';
import { interpret, LONGEST_COMMAND } from './interpreter.ts';

/** A hook on another thread answers in its own time. */
type Answer = number | undefined | Waiting<number | undefined>;

export default function systemImports(guest: Guest): Imports {
  const screen = guest.use(Screen);

  function* run(command: string): Waiting<Int> {
    if (command.length > LONGEST_COMMAND) throw new ErrnoError('E2BIG');
    screen.catchUp();
    const answer = guest.options.system?.(command) as Answer;
    const given = answer && typeof answer === 'object' ? yield* answer : answer;
    const status = given ?? (yield* interpret(guest, command));
    return guest.isUcrt ? status : (status & 0xff) << 8;
  }

  const system = (text: GuestText) =>
    function* (command: Pointer) {
      return command ? yield* waitWithErrno(guest, -1, run(text.read(command, 4 * (LONGEST_COMMAND + 1)))) : 1;
    };

  return { system: system(guest.narrow), _wsystem: system(guest.wide) };
}
