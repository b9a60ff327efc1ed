import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { retryDelays, sleep } from './sleep.ts';
import { builtin, isTerminal } from './terminals.ts';

/** The standard input of this process, with reads that do not block. Node has no `poll`, so a timed wait retries. */
export class ProcessInput {
  /** What a wait has read. Empty is the end of input. */
  private ahead?: Uint8Array;
  private buffer?: Uint8Array;
  private nonBlocking?: number;

  read(into: Uint8Array, mayBlock: boolean): number | undefined {
    const { ahead } = this;
    if (!ahead) return this.attempt(into, mayBlock);
    into.set(ahead.subarray(0, into.length));
    this.ahead = ahead.length > into.length ? ahead.subarray(into.length) : undefined;
    return Math.min(ahead.length, into.length);
  }

  wait(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    const delays = retryDelays();
    const buffer = (this.buffer ??= new Uint8Array(1 << 16));
    while (!this.ahead) {
      const count = this.attempt(buffer, milliseconds === Infinity);
      const left = deadline - performance.now();
      if (count !== undefined) this.ahead = buffer.subarray(0, count);
      else if (left <= 0) return;
      else sleep(Math.min(delays(), left));
    }
  }

  close(): void {
    if (this.nonBlocking) closeSync(this.nonBlocking);
    this.nonBlocking = undefined;
  }

  private attempt(into: Uint8Array, mayBlock: boolean): number | undefined {
    // A Worker that is blocked in a read cannot be stopped.
    const blocks = mayBlock && builtin('worker_threads').isMainThread;
    try {
      return readSync(blocks ? 0 : (this.nonBlocking ??= openNonBlocking()), into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Input that cannot be read has ended: a terminal that has hung up, for one.
      return code === 'EAGAIN' || code === 'EINTR' ? undefined : 0;
    }
  }
}

/** A descriptor of the standard input whose reads never wait. A new one leaves other processes' reads as they were. */
function openNonBlocking(): number {
  const status = fstatSync(0);
  if (!isTerminal(0) && !status.isFIFO() && !status.isSocket()) return 0;
  // Only on Linux does /dev/stdin open anew.
  const paths = [process.platform === 'linux' && '/dev/stdin', isTerminal(0) && '/dev/tty'];
  for (const path of paths) {
    try {
      if (path) return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      // A socket has no name to open, and a terminal may belong to another user.
    }
  }
  // Node makes a descriptor non-blocking when it wraps it, and undoes that at exit.
  if (isTerminal(0)) new (builtin('tty').ReadStream)(0).unref();
  else new (builtin('net').Socket)({ fd: 0, readable: false, writable: false }).unref();
  return 0;
}
