import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size, type Waiting } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { errnoNumber, waitWithErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { LF } from '../lowio/translation.ts';
import { GlobalVariables } from '../process/global-variables.ts';
import { ConsoleStreams, flushStandardStreams } from './console-file.ts';
import { Keyboard } from './keyboard.ts';
import { readTypedUnits } from './typed-text.ts';

const PASSWORD_CAPACITY = 1024;

/** Functions that read a line from the console. */
export default function consoleLineImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  /** Stores `most` units at most, and a terminator. What does not fit stays for the next read. */
  function* readLine(text: GuestText, to: Pointer, most: number, echo = true): Waiting<number> {
    let count = yield* readTypedUnits(guest, text, to, most, { lines: true, echo });
    if (count > 0 && text.unitAt(to, count - 1) === LF) count--;
    else if (count > 0) guest.use(Keyboard).skipLineEnd();
    text.setUnit(to, count, 0);
    return count;
  }

  /** The buffer starts with its capacity and a place for the length. */
  function* readCounted(text: GuestText, buffer: Pointer): Waiting<Pointer> {
    if (!buffer) throw invalidParameter(guest, 'the buffer is NULL');
    const start = buffer + 2 * text.unit;
    text.setUnit(buffer, 1, yield* readLine(text, start, Math.max(0, text.unitAt(buffer, 0) - 1)));
    return start;
  }

  function* readChecked(text: GuestText, to: Pointer, capacity: Size, countOut: Pointer): Waiting<number> {
    if (!to || !capacity) throw constraintViolation(guest, 'the buffer is NULL or empty');
    text.setUnit(to, 0, 0);
    if (!countOut) throw constraintViolation(guest, 'the place for the length is NULL');
    guest.memory.set32(countOut, yield* readLine(text, to, (capacity >>> 0) - 1));
    return 0;
  }

  const counted = (text: GuestText) =>
    function* (buffer: Pointer) {
      return yield* waitWithErrno(guest, NULL, readCounted(text, buffer));
    };
  const checked = (text: GuestText) =>
    function* (to: Pointer, capacity: Size, countOut: Pointer) {
      return yield* waitWithErrno(guest, errnoNumber(guest, 'EINVAL'), readChecked(text, to, capacity, countOut));
    };

  return {
    _cgets: counted(narrow),
    cgets: counted(narrow),
    _cgetws: counted(wide),
    _cgets_s: checked(narrow),
    _cgetws_s: checked(wide),
    *getpass(prompt: Pointer) {
      const streams = guest.use(ConsoleStreams);
      const device = guest.platform.console;
      const cell = guest.use(GlobalVariables).address('password', () => guest.allocate(PASSWORD_CAPACITY));
      const password = guest.memory.i32(cell);
      flushStandardStreams(guest);
      // Before the prompt shows, so that a quick answer is not echoed.
      device.setInputMode({ lines: true, echo: false });
      streams.write(2, guest.memory.bytes(prompt, narrow.length(prompt)));
      yield* readLine(narrow, password, PASSWORD_CAPACITY - 1, false);
      device.setInputMode(streams.mode);
      if (device.isTerminal(0)) streams.writeText(2, '\n');
      return password;
    },
  };
}
