import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Waiting } from '../../runtime/host/imports.ts';
import { ConsoleStreams, flushStandardStreams, isConsole } from '../console/console-file.ts';
import { ConsoleInput } from '../console/input.ts';
import { ErrnoError, waitWithErrno, withErrno } from '../errno/errno.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { SEEK_CUR, SEEK_END, SEEK_SET } from '../lowio/open-file.ts';
import { B38400, FIELDS, makeRaw, SIZE, TerminalSettings } from './settings.ts';

const TCSAFLUSH = 2;
const [TCOFLUSH, TCIOFLUSH] = [1, 2];
const [TCGETS, TCSETS, TCSETSF, TIOCGWINSZ, FIONREAD, FIONBIO] = [0x5401, 0x5402, 0x5404, 0x5413, 0x541b, 0x5421];
const B57600 = 0x1001;
const B4000000 = 0x100f;

export default function termiosImports(guest: Guest): Imports {
  const { memory } = guest;
  const settings = (): TerminalSettings => guest.use(TerminalSettings);
  const discard = (): void => guest.use(ConsoleInput).discardTyped(guest.use(ConsoleStreams).mode);

  const onTerminal = (descriptor: Int, action: () => void): Int =>
    withErrno(guest, -1, () => {
      if (!guest.use(Descriptors).get(descriptor).isTerminal()) throw new ErrnoError('ENOTTY');
      action();
      return 0;
    });

  const tcgetattr = (descriptor: Int, to: Pointer): Int =>
    onTerminal(descriptor, () => memory.write(to, settings().bytes));

  const tcsetattr = (descriptor: Int, when: Int, from: Pointer): Int =>
    onTerminal(descriptor, () => {
      if (when < 0 || when > TCSAFLUSH) throw new ErrnoError('EINVAL');
      settings().bytes.set(memory.bytes(from, SIZE));
      settings().apply();
      if (when === TCSAFLUSH) discard();
    });

  const setSpeed = (field: number) => (termios: Pointer, speed: Int) =>
    withErrno(guest, -1, () => {
      if (speed < 0 || (speed > B38400 && speed < B57600) || speed > B4000000) throw new ErrnoError('EINVAL');
      memory.set32(termios + field, speed);
      return 0;
    });

  function* countUnread(number: Int, to: Pointer): Waiting<Int> {
    const descriptor = guest.use(Descriptors).get(number);
    if (isConsole(descriptor.file)) {
      const streams = guest.use(ConsoleStreams);
      flushStandardStreams(guest);
      yield* guest.use(ConsoleInput).wait(streams.mode, 0);
      memory.set32(to, streams.ahead.length);
    } else {
      const position = descriptor.seek(0, SEEK_CUR);
      memory.set32(to, Math.max(0, descriptor.seek(0, SEEK_END) - position));
      descriptor.seek(position, SEEK_SET);
    }
    return 0;
  }

  function* ioctl(descriptor: Int, request: Int, args: Pointer): Waiting<Int> {
    const { access } = guest.use(Descriptors).get(descriptor);
    const argument = (): Pointer => memory.i32(args);
    if (request === FIONREAD) return yield* countUnread(descriptor, argument());
    if (request === TCGETS) return tcgetattr(descriptor, argument());
    if (request >= TCSETS && request <= TCSETSF) return tcsetattr(descriptor, request - TCSETS, argument());
    if (request === FIONBIO) {
      access.nonBlocking = memory.i32(argument()) !== 0;
      return 0;
    }
    if (request !== TIOCGWINSZ) throw new ErrnoError('ENOTTY');
    return onTerminal(descriptor, () => {
      const { rows, columns } = guest.platform.console.size();
      [rows, columns, 0, 0].forEach((value, index) => memory.set16(argument() + 2 * index, value));
    });
  }

  return {
    tcgetattr,
    tcsetattr,
    tcflush: (descriptor: Int, queues: Int) =>
      onTerminal(descriptor, () => {
        if (queues < 0 || queues > TCIOFLUSH) throw new ErrnoError('EINVAL');
        if (queues !== TCOFLUSH) discard();
      }),
    // Output never waits in a queue of ours.
    tcdrain: (descriptor: Int) => onTerminal(descriptor, () => {}),
    cfmakeraw: (termios: Pointer) => makeRaw(memory.bytes(termios, SIZE)),
    cfgetispeed: (termios: Pointer) => memory.i32(termios + FIELDS.inputSpeed),
    cfgetospeed: (termios: Pointer) => memory.i32(termios + FIELDS.outputSpeed),
    cfsetispeed: setSpeed(FIELDS.inputSpeed),
    cfsetospeed: setSpeed(FIELDS.outputSpeed),
    *ioctl(descriptor: Int, request: Int, args: Pointer) {
      return yield* waitWithErrno(guest, -1, ioctl(descriptor, request, args));
    },
  };
}
