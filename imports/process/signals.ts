import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { PROCESS_ID, SA_NODEFER, SA_RESETHAND, SIG_IGN, signalBit, SignalTable } from './signal-table.ts';

const SIG_ERR: Pointer = -1;
const SIGABRT_COMPAT = 6;
const SIGKILL = 9;
const SIGSTOP = 19;
const UNSTOPPABLE = signalBit(SIGKILL) | signalBit(SIGSTOP);
const [SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK] = [0, 1, 2];
/** Offsets in a `struct sigaction`, whose handler comes first. */
const [SA_MASK, SA_FLAGS] = [8, 16];

export default function signalImports(guest: Guest): Imports {
  const { memory } = guest;
  const table = (): SignalTable => guest.use(SignalTable);
  const attempt = (action: () => Int | void): Int => withErrno(guest, -1, () => action() ?? 0);

  const checked = (signal: Int): Int => {
    if (signal < 1 || signal > (guest.isUcrt ? 31 : 64)) throw invalidParameter(guest, `${signal} is not a signal`);
    return signal === SIGABRT_COMPAT ? table().abortSignal : signal;
  };
  const catchable = (signal: Int): Int => {
    if (signalBit(checked(signal)) & UNSTOPPABLE) throw new ErrnoError('EINVAL');
    return checked(signal);
  };
  const raise = (signal: Int): Int => attempt(() => (signal || guest.isUcrt ? table().raise(checked(signal)) : 0));
  const changeSet = (change: (mask: bigint, bit: bigint) => bigint) => (set: Pointer, signal: Int) =>
    attempt(() => memory.set64(set, change(memory.i64(set), signalBit(checked(signal)))));

  return {
    signal: (number: Int, handler: Pointer) =>
      attempt(() => {
        const signal = catchable(number);
        if (handler === SIG_ERR) throw new ErrnoError('EINVAL');
        const old = table().get(signal).handler;
        const isOneShot = guest.isUcrt && handler !== SIG_IGN;
        table().set(signal, { handler, mask: 0n, flags: isOneShot ? SA_RESETHAND | SA_NODEFER : 0 });
        return old;
      }),
    raise,
    kill: (process: Int, signal: Int) =>
      attempt(() => {
        if (![PROCESS_ID, -PROCESS_ID, 0].includes(process)) throw new ErrnoError('ESRCH');
        return signal && raise(signal);
      }),
    sigaction: (number: Int, from: Pointer, oldOut: Pointer) =>
      attempt(() => {
        const signal = from ? catchable(number) : checked(number);
        const old = table().get(signal);
        if (from) {
          const mask = memory.i64(from + SA_MASK) & ~UNSTOPPABLE;
          table().set(signal, { handler: memory.i32(from), mask, flags: memory.i32(from + SA_FLAGS) });
        }
        if (!oldOut) return;
        memory.set32(oldOut, old.handler);
        memory.set64(oldOut + SA_MASK, old.mask);
        memory.set32(oldOut + SA_FLAGS, old.flags);
      }),
    sigprocmask: (how: Int, set: Pointer, oldOut: Pointer) =>
      attempt(() => {
        const { blocked } = table();
        const mask = set ? memory.i64(set) & ~UNSTOPPABLE : 0n;
        const changed = { [SIG_BLOCK]: blocked | mask, [SIG_UNBLOCK]: blocked & ~mask, [SIG_SETMASK]: mask }[how];
        if (set && changed === undefined) throw new ErrnoError('EINVAL');
        if (oldOut) memory.set64(oldOut, blocked);
        if (set) table().setBlocked(changed);
      }),
    sigpending: (set: Pointer) => attempt(() => memory.set64(set, table().pending)),
    sigemptyset: (set: Pointer) => attempt(() => memory.set64(set, 0)),
    sigfillset: (set: Pointer) => attempt(() => memory.set64(set, -1)),
    sigaddset: changeSet((mask, bit) => mask | bit),
    sigdelset: changeSet((mask, bit) => mask & ~bit),
    sigismember: (set: Pointer, signal: Int) => attempt(() => (memory.i64(set) & signalBit(checked(signal)) ? 1 : 0)),
  };
}
