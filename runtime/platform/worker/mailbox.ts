const HEADER = 4;
const EMPTY = 0;

/** Hands one answer at a time to another thread, through shared memory. */
export class Mailbox {
  static readonly CAPACITY = 256 * 1024;

  /** One more than the length of the answer. */
  private readonly state: Int32Array;
  private readonly content: Uint8Array;

  static holding(bytes: number): Mailbox {
    return new Mailbox(new SharedArrayBuffer(HEADER + bytes));
  }

  constructor(readonly memory: SharedArrayBuffer) {
    this.state = new Int32Array(memory, 0, 1);
    this.content = new Uint8Array(memory, HEADER);
  }

  put(bytes: Uint8Array): void {
    this.content.set(bytes);
    Atomics.store(this.state, 0, bytes.length + 1);
    Atomics.notify(this.state, 0);
  }

  take(): Uint8Array | undefined {
    const state = Atomics.load(this.state, 0);
    if (state === EMPTY) return undefined;
    const bytes = this.content.slice(0, state - 1);
    Atomics.store(this.state, 0, EMPTY);
    return bytes;
  }

  /** Blocks until there is something to take, or the time is up. */
  wait(milliseconds: number): void {
    Atomics.wait(this.state, 0, EMPTY, milliseconds);
  }
}
