import type { Waiting } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { SEEK_CUR, type OpenFile, type TextMode } from './open-file.ts';

export const CR = 13;
export const LF = 10;
export const CONTROL_Z = 26;

/** The most that one step translates, which bounds the host's memory. */
export const PIECE = 1 << 14;
/** In bytes: CRLF in UTF-16, or a pair in UTF-8. */
const LONGEST_CHARACTER = 4;
const NOTHING = new Uint8Array();
const NO_PROGRESS: Progress = { used: 0, made: 0 };

export interface Progress {
  /** Bytes of the file. */
  used: number;
  /** Bytes for the caller. */
  made: number;
  /** It has met Ctrl-Z, or a surrogate pair where there is room for one unit. */
  stop?: 'control-z' | 'pair';
}

/** How a text mode spells text in a file. */
export interface Spelling {
  readonly mode: TextMode;
  /** Bytes in one of the caller's units. */
  readonly unit: 1 | 2;
  /** Fills `into` as far as it can. Unless `isLast`, it leaves an end that the next bytes could change. */
  decode(raw: Uint8Array, into: Uint8Array, isLast: boolean): Progress;
  /** The result is valid until the next call. */
  encode(bytes: Uint8Array): Uint8Array;
}

/** A file as seen through a text mode. */
export class Translation {
  /** Reading has met Ctrl-Z, which ends the text until the next seek. */
  isAtEnd = false;
  private buffer = NOTHING;
  /** Where `buffer` holds bytes that came from the file and are not yet translated. */
  private start = 0;
  private end = 0;
  /** What the last read gave, and how far the file's position lies beyond the start of its bytes. */
  private made = 0;
  private span = 0;
  /** How far `distanceBack` got, so that an `ftell` for each line does not go over the whole buffer each time. */
  private replayed = NO_PROGRESS;
  /** The second half of a pair, for a caller that reads one unit at a time. */
  private heldUnit = NOTHING;

  constructor(
    private readonly file: OpenFile,
    readonly spelling: Spelling,
  ) {}

  *read(into: Uint8Array): Waiting<number> {
    this.requireWholeUnits(into);
    if (this.isAtEnd || into.length === 0) return 0;
    if (this.heldUnit.length > 0) {
      into.set(this.heldUnit);
      this.heldUnit = NOTHING;
      return 2;
    }
    const wanted = Math.min(into.length, PIECE);
    this.reserve(wanted + LONGEST_CHARACTER);
    for (let isLast = false; ;) {
      this.buffer.copyWithin(0, this.start, this.end);
      this.end -= this.start;
      this.start = 0;
      // Nobody is kept waiting at a terminal for the byte after a CR.
      const isTyped = this.buffer[this.end - 1] === CR && this.file.isTerminal();
      const { used, made, stop } = this.spelling.decode(this.pending(), into, isLast || isTyped);
      this.start = used;
      if (made === 0 && stop === 'pair') return this.splitPair(into);
      if (made > 0 || stop || isLast) return this.finishRead(made, stop === 'control-z');
      if (used > 0) continue;
      const count = yield* this.file.read(this.buffer.subarray(this.end, Math.max(wanted, this.end + 1)));
      this.end += count;
      isLast = count === 0;
    }
  }

  /** Gives the count of the caller's bytes that it took. */
  write(bytes: Uint8Array): number {
    this.requireWholeUnits(bytes);
    for (let at = 0; at < bytes.length; at += PIECE) {
      let raw = this.spelling.encode(bytes.subarray(at, at + PIECE));
      while (raw.length > 0) {
        const count = this.file.write(raw);
        if (count === 0) throw new ErrnoError('ENOSPC');
        raw = count < raw.length ? raw.subarray(count) : NOTHING;
      }
    }
    return bytes.length;
  }

  /** How many bytes of the file lie between its position and the last `unread` bytes that `read` gave. */
  distanceBack(unread: number): number {
    if (unread >= this.made) return this.span + unread - this.made;
    const consumed = this.made - unread;
    const from = this.replayed.made <= consumed ? this.replayed : NO_PROGRESS;
    const replay = new Uint8Array(consumed - from.made);
    const { used, made } = this.spelling.decode(this.buffer.subarray(from.used, this.span), replay, true);
    this.replayed = { used: from.used + used, made: from.made + made };
    return this.span - this.replayed.used;
  }

  /** Called when the position moves by other means than reading. */
  forget(): void {
    this.isAtEnd = false;
    this.heldUnit = NOTHING;
    this.made = this.span = 0;
  }

  private requireWholeUnits({ length }: Uint8Array): void {
    if (length % this.spelling.unit !== 0) throw new ErrnoError('EINVAL');
  }

  private reserve(size: number): void {
    if (this.buffer.length >= size) return;
    const larger = new Uint8Array(size);
    larger.set(this.pending());
    this.buffer = larger;
  }

  private splitPair(into: Uint8Array): number {
    const pair = new Uint8Array(4);
    this.start += this.spelling.decode(this.pending().subarray(this.start), pair, true).used;
    into.set(pair.subarray(0, 2));
    this.heldUnit = pair.subarray(2);
    return this.finishRead(2, false);
  }

  private pending(): Uint8Array {
    return this.buffer.subarray(0, this.end);
  }

  private finishRead(made: number, sawControlZ: boolean): number {
    this.made = made;
    this.replayed = NO_PROGRESS;
    this.span = sawControlZ ? this.end : this.start;
    if (sawControlZ) this.isAtEnd = !this.file.isTerminal();
    else if (!this.file.seek) return made;
    else if (this.end > this.start) this.file.seek(this.start - this.end, SEEK_CUR);
    this.start = this.end = 0;
    return made;
  }
}
