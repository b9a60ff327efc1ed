import type { OutputChannel } from '../console.ts';
import type { Wait } from '../platform.ts';
import type { Answer, Piece, Report, Topic, Uplink } from '../worker/protocol.ts';

const BATCH_BYTES = 64 * 1024;
/** So many writes in a row are sent at once. A busy thread runs no timers, so what it holds back could be stuck. */
const BURST = 4096;
const MESSAGES_A_MILLISECOND = 0.5;
/** Nothing tells a busy thread that the page is behind, so it keeps to a pace that listeners can follow. */
const BYTES_A_MILLISECOND = 4096;
const BYTES_AHEAD = 1024 * 1024;
const POLL_MILLISECONDS = 2;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The program's end of a connection without shared memory. Answers arrive only while the program is suspended. */
export class MessageUplink implements Uplink {
  private readonly answers = new Map<Topic, Uint8Array>();
  private readonly batch = new Uint8Array(BATCH_BYTES);
  private batchLength = 0;
  private batchChannel: OutputChannel = 1;
  private pieces: Piece[] = [];
  private heldBytes = 0;
  private credit = BURST;
  private creditedAt = 0;
  /** When the page will have caught up. */
  private paidUntil = 0;
  private yieldedAt = 0;
  private wake?: (topic: Topic) => void;

  constructor(
    private readonly post: (report: Report) => void,
    private readonly isPaced: boolean,
  ) {}

  receive({ topic, bytes }: Answer): void {
    this.answers.set(topic, bytes);
    this.wake?.(topic);
  }

  take(topic: Topic): Uint8Array | undefined {
    const answer = this.answers.get(topic);
    this.answers.delete(topic);
    return answer;
  }

  write(channel: OutputChannel, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; done += BATCH_BYTES) {
      const part = bytes.subarray(done, done + BATCH_BYTES);
      if (this.heldBytes + part.length > BATCH_BYTES) this.flush();
      if (channel !== this.batchChannel) this.closePiece();
      this.batchChannel = channel;
      this.batch.set(part, this.batchLength);
      this.batchLength += part.length;
      this.heldBytes += part.length;
    }
    const now = performance.now();
    this.credit = Math.min(this.credit + (now - this.creditedAt) * MESSAGES_A_MILLISECOND, BURST);
    this.creditedAt = now;
    if (this.credit < 1) return;
    this.credit--;
    this.flush();
  }

  report(report: Report): void {
    this.flush();
    this.post(report);
  }

  /** Waits without blocking. A program that polls in a tight loop is let through, but for a moment now and then. */
  pause({ milliseconds, input }: Wait): Promise<void> | undefined {
    if (milliseconds <= 0 && performance.now() - this.yieldedAt < POLL_MILLISECONDS) return undefined;
    if (input && this.answers.has('input')) return undefined;
    this.flush();
    return new Promise((resolve) => {
      const resume = (): void => {
        clearTimeout(timer);
        this.wake = undefined;
        this.yieldedAt = performance.now();
        resolve();
      };
      const timer = milliseconds <= LONGEST_TIMER ? setTimeout(resume, Math.ceil(milliseconds)) : undefined;
      this.wake = (topic): void => void ((input || topic === 'status') && resume());
    });
  }

  /** The last resort of a program that cannot be suspended. */
  readonly spin = ({ milliseconds }: Wait): void => {
    this.flush();
    spinUntil(performance.now() + milliseconds);
  };

  private closePiece(): void {
    if (this.batchLength > 0) this.pieces.push([this.batchChannel, this.batch.slice(0, this.batchLength)]);
    this.batchLength = 0;
  }

  private flush(): void {
    if (this.heldBytes === 0) return;
    this.closePiece();
    this.post({ kind: 'output', pieces: this.pieces });
    this.paidUntil = Math.max(this.paidUntil, performance.now()) + this.heldBytes / BYTES_A_MILLISECOND;
    this.pieces = [];
    this.heldBytes = 0;
    if (this.isPaced) spinUntil(this.paidUntil - BYTES_AHEAD / BYTES_A_MILLISECOND);
  }
}

export function spinUntil(time: number): void {
  while (performance.now() < time);
}
