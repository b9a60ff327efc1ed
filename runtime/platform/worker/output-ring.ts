import type { OutputChannel } from '../console.ts';
import type { Piece, Report } from './protocol.ts';

const CAPACITY = 1 << 20;
const LONGEST_PIECE = CAPACITY / 4;
const WORD = 4;
const [WRITTEN, READ, ANNOUNCED, COUNTERS] = [0, 1, 2, 3];

/**
 * Output in shared memory. The reader is told once for all that it has not yet seen, so a flood makes few messages; a
 * writer that outruns it blocks; and what was written can still be read after the writer's thread has been ended.
 */
export class OutputRing {
  private readonly counters: Int32Array;
  /** Each piece is a word with its length and channel, then its bytes, padded to a word. */
  private readonly words: Int32Array;
  private readonly bytes: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(CAPACITY + COUNTERS * WORD)) {
    this.counters = new Int32Array(memory, CAPACITY);
    this.words = new Int32Array(memory, 0, CAPACITY / WORD);
    this.bytes = new Uint8Array(memory, 0, CAPACITY);
  }

  write(channel: OutputChannel, bytes: Uint8Array, post: (report: Report) => void): void {
    for (let done = 0; done < bytes.length; done += LONGEST_PIECE) {
      const piece = bytes.subarray(done, done + LONGEST_PIECE);
      const start = this.counters[WRITTEN];
      const end = after(start, piece.length);
      for (let read; ((end - (read = Atomics.load(this.counters, READ))) | 0) > CAPACITY;) {
        post({ kind: 'output', isBlocked: true });
        Atomics.wait(this.counters, READ, read);
      }
      this.words[place(start) / WORD] = (piece.length << 2) | channel;
      const [first, second] = this.spans(start, piece.length);
      first.set(piece.subarray(0, first.length));
      second.set(piece.subarray(first.length));
      Atomics.store(this.counters, WRITTEN, end);
      if (!Atomics.exchange(this.counters, ANNOUNCED, 1)) post({ kind: 'output' });
    }
  }

  read(): Piece[] {
    Atomics.store(this.counters, ANNOUNCED, 0);
    const pieces: Piece[] = [];
    const end = Atomics.load(this.counters, WRITTEN);
    for (let at = this.counters[READ]; at !== end;) {
      const header = this.words[place(at) / WORD];
      for (const span of this.spans(at, header >> 2))
        if (span.length > 0) pieces.push([(header & 3) as OutputChannel, span.slice()]);
      at = after(at, header >> 2);
    }
    Atomics.store(this.counters, READ, end);
    Atomics.notify(this.counters, READ);
    return pieces;
  }

  /** The bytes of a piece: up to the end of the ring, and from its start. */
  private spans(position: number, length: number): Uint8Array[] {
    const start = place(position + WORD);
    const first = this.bytes.subarray(start, start + length);
    return [first, this.bytes.subarray(0, length - first.length)];
  }
}

/** Positions count on for ever, and wrap as 32-bit integers. */
function after(position: number, length: number): number {
  return (position + WORD + length + WORD - 1) & -WORD;
}

function place(position: number): number {
  return position & (CAPACITY - 1);
}
