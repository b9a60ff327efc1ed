import { Ending, EXIT_CODES } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Pointer } from '../../runtime/host/imports.ts';

export const SIG_DFL: Pointer = 0;
/** Not 1, as elsewhere: here that is the address of a function. */
export const SIG_IGN: Pointer = -2;

export const SA_SIGINFO = 4;
export const SA_NODEFER = 0x40000000;
export const SA_RESETHAND = 0x80000000 | 0;

const UCRT_SIGABRT = 22;
const POSIX_SIGABRT = 6;
/** SIGCHLD, SIGCONT, the four that stop a process, SIGURG and SIGWINCH. */
const HARMLESS_IN_POSIX = [17, 18, 19, 20, 21, 22, 23, 28];
const SIGINFO_SIZE = 128;
const SI_TKILL = -6;

export interface SignalAction {
  handler: Pointer;
  /** Signals that wait while the handler runs. */
  mask: bigint;
  flags: Int;
}

export function signalBit(signal: Int): bigint {
  return 1n << BigInt(signal - 1);
}

/** What each signal does. Only the program itself sends them. */
export class SignalTable {
  readonly abortSignal: Int;
  blocked = 0n;
  pending = 0n;
  private readonly actions = new Map<Int, SignalAction>();

  constructor(private readonly guest: Guest) {
    this.abortSignal = guest.isUcrt ? UCRT_SIGABRT : POSIX_SIGABRT;
  }

  get(signal: Int): SignalAction {
    return this.actions.get(signal) ?? { handler: SIG_DFL, mask: 0n, flags: 0 };
  }

  set(signal: Int, action: SignalAction): void {
    this.actions.set(signal, action);
    if (action.handler === SIG_IGN) this.pending &= ~signalBit(signal);
  }

  raise(signal: Int): void {
    if (this.blocked & signalBit(signal)) this.pending |= signalBit(signal);
    else this.deliver(signal);
  }

  /** Delivers the signals that were waiting for this. */
  setBlocked(mask: bigint): void {
    this.blocked = mask;
    for (let signal = 1; this.pending & ~this.blocked && signal <= 64; signal++) {
      if (!(this.pending & ~this.blocked & signalBit(signal))) continue;
      this.pending &= ~signalBit(signal);
      this.deliver(signal);
    }
  }

  /** Runs the handler of SIGABRT, if any. Throw the result. */
  abort(message: string): Ending {
    if (this.get(this.abortSignal).handler !== SIG_DFL) this.deliver(this.abortSignal);
    return this.ending(this.abortSignal, message);
  }

  private deliver(signal: Int): void {
    const { guest, blocked } = this;
    const { handler, mask, flags } = this.get(signal);
    if (handler === SIG_IGN) return;
    if (handler === SIG_DFL) {
      if (!guest.isUcrt && HARMLESS_IN_POSIX.includes(signal)) return;
      throw this.ending(signal, `the program raised signal ${signal}, which it does not handle`);
    }
    if (flags & SA_RESETHAND) this.actions.delete(signal);
    this.blocked |= mask | (flags & SA_NODEFER ? 0n : signalBit(signal));
    const details = flags & SA_SIGINFO ? guest.allocate(SIGINFO_SIZE) : 0;
    if (details) [signal, 0, SI_TKILL, PROCESS_ID].forEach((field, at) => guest.memory.set32(details + 4 * at, field));
    try {
      guest.functionAt(handler)(signal, details, 0);
    } finally {
      // Also when the handler leaves by longjmp.
      this.blocked = blocked;
      if (details) guest.release(details);
    }
    this.setBlocked(blocked);
  }

  private ending(signal: Int, message: string): Ending {
    const posixCode = signal === this.abortSignal ? EXIT_CODES.abort : 128 + signal;
    return new Ending(this.guest.isUcrt ? 3 : posixCode, 'none', { kind: 'abort', message });
  }
}

/** A run is the only process that it can see. */
export const PROCESS_ID = 1000;
