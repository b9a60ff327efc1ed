import { toBytes } from '../../host/output.ts';
import { Mailbox } from './mailbox.ts';

const CTRL_C = 3;

/** Draws on the embedder's input, and gives the program a piece each time it asks. An empty piece is the end. */
export class InputFeed {
  private readonly source: AsyncIterator<string | Uint8Array>;
  private readonly waiting: Uint8Array[] = [];
  private isWanted = false;
  private isPulling = false;
  private hasEnded = false;

  /** With `interrupt` the input is a keyboard, which is read ahead so that Ctrl-C reaches a busy program. */
  constructor(
    input: AsyncIterable<string | Uint8Array>,
    private readonly send: (bytes: Uint8Array) => void,
    private readonly fail: (error: unknown) => void,
    private readonly interrupt?: () => void,
  ) {
    this.source = input[Symbol.asyncIterator]();
    this.advance();
  }

  want(): void {
    this.isWanted = true;
    this.advance();
  }

  close(): void {
    if (!this.hasEnded) this.source.return?.()?.catch(() => {});
    this.hasEnded = true;
    this.isWanted = false;
  }

  private advance(): void {
    if (this.isWanted && (this.waiting.length > 0 || this.hasEnded)) {
      const piece = this.waiting.shift() ?? new Uint8Array();
      if (piece.length > Mailbox.CAPACITY) this.waiting.unshift(piece.subarray(Mailbox.CAPACITY));
      this.isWanted = false;
      this.send(piece.slice(0, Mailbox.CAPACITY));
    }
    const readsAhead = this.interrupt && this.waiting.length < Mailbox.CAPACITY;
    if ((this.isWanted || readsAhead) && !this.isPulling && !this.hasEnded) this.pull().catch(this.fail);
  }

  private async pull(): Promise<void> {
    this.isPulling = true;
    const { done, value } = await this.source.next();
    this.isPulling = false;
    if (this.hasEnded) return;
    this.hasEnded = done === true;
    const piece = new Uint8Array(toBytes(done ? '' : value));
    if (this.interrupt && piece.includes(CTRL_C)) return this.interrupt();
    if (piece.length > 0) this.waiting.push(piece);
    this.advance();
  }
}
