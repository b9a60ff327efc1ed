import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import type { InputMode } from '../../runtime/platform/console.ts';
import { concat } from '../../runtime/wasm/sections.ts';
import { ErrnoError } from '../errno/errno.ts';
import { CR, LF } from '../lowio/translation.ts';
import { ConsoleStreams } from './console-file.ts';
import { BACKSPACE, parseKey } from './keys.ts';

/** As in a terminal's own queue, more unread keys than this push the oldest out. */
const MOST_TYPED_AHEAD = 4096;
const NOTHING = new Uint8Array();

export type Arrival = 'input' | 'end' | 'none';

/** Looks ahead in the console's input, and keeps what it has seen for whoever reads next. */
export class ConsoleInput {
  /** How long a read of single keys waits before it gives nothing: `VTIME`, when `VMIN` is 0. */
  patience = Infinity;
  /** Enter is read as a newline: `ICRNL`. */
  mapsEnter = true;
  /** Hears of bytes as they are taken from the device. */
  listener?: (bytes: Uint8Array) => void;
  readonly isTerminal: boolean;
  private readonly streams: ConsoleStreams;
  /** Ctrl-D has been seen, but not yet read. */
  private isAtEnd = false;
  /** What lies ahead was taken key by key, so it has been neither edited nor echoed. */
  private holdsKeys = false;
  /** The terminal has been set to single keys, and no line has been read since. */
  private takesKeys = false;

  constructor(private readonly guest: Guest) {
    this.isTerminal = guest.platform.console.isTerminal(0);
    this.streams = guest.use(ConsoleStreams);
    this.streams.reader = (into, isNonBlocking) => this.read(into, isNonBlocking);
  }

  /** Chooses how a terminal is read as a file. */
  setMode(mode: InputMode): void {
    // Some programs switch there and back around each look at the keyboard, so the way back waits for a read.
    if (!mode.lines || !mode.echo || this.streams.mode.controlKeys) this.prepare(mode);
    this.streams.mode = mode;
  }

  /** Sets the terminal ahead of a read. Called before a prompt shows, so that a quick answer is not echoed. */
  prepare(mode: InputMode): void {
    this.guest.platform.console.setInputMode(mode);
    this.takesKeys ||= this.isTerminal && !mode.lines;
  }

  /** Waits until more than `seen` bytes lie ahead. */
  *wait(mode: InputMode, milliseconds: number, seen = 0): Waiting<Arrival> {
    const { platform } = this.guest;
    const deadline = milliseconds > 0 ? platform.elapsed() + milliseconds : -Infinity;
    if (mode.lines && this.takesKeys) this.returnToLines(mode);
    while (this.streams.ahead.length <= seen) {
      if (this.isAtEnd) return 'end';
      if (this.fill(mode, milliseconds === Infinity)) continue;
      const left = Number.isFinite(deadline) ? deadline - platform.elapsed() : deadline;
      yield* this.streams.pause(left);
      if (left <= 0) return 'none';
    }
    return 'input';
  }

  /** Takes what has arrived. False if nothing has. */
  fill(mode: InputMode, mayBlock = false): boolean {
    const { streams } = this;
    if (this.isTerminal) streams.ahead = streams.ahead.subarray(-MOST_TYPED_AHEAD);
    const before = streams.ahead.length;
    const count = streams.fill(mode, mayBlock);
    this.takesKeys ||= this.isTerminal && !mode.lines;
    if (count === undefined) return false;
    this.isAtEnd = count === 0;
    this.holdsKeys = this.isTerminal && !mode.lines;
    this.listener?.(streams.ahead.subarray(before));
    return true;
  }

  /** After Ctrl-D, a terminal can be read again. */
  acceptEnd(): void {
    this.isAtEnd = false;
  }

  /** Drops what has been typed, and nothing of redirected input. */
  discardTyped(mode: InputMode): void {
    if (!this.isTerminal) return;
    for (let pieces = 0; pieces < 64 && !this.isAtEnd && this.fill(mode);) pieces++;
    this.streams.ahead = NOTHING;
  }

  private *read(into: Uint8Array, isNonBlocking: boolean): Waiting<number> {
    const { mode } = this.streams;
    const arrival = yield* this.wait(mode, isNonBlocking ? 0 : mode.lines ? Infinity : this.patience);
    if (arrival === 'none' && isNonBlocking) throw new ErrnoError('EAGAIN');
    if (arrival === 'end') this.acceptEnd();
    const count = this.streams.take(into);
    if (this.holdsKeys && this.mapsEnter) into.set(into.subarray(0, count).map((byte) => (byte === CR ? LF : byte)));
    return count;
  }

  /** Keys that were typed ahead, whether taken or still in the terminal's queue, become the start of the line. */
  private returnToLines(mode: InputMode): void {
    const { streams } = this;
    const taken = streams.ahead;
    const [line, keys] = this.holdsKeys ? [NOTHING, taken] : [taken, NOTHING];
    streams.ahead = NOTHING;
    this.fill(mode);
    // Only what the terminal has edited ends in a newline: as a single key, Enter is CR.
    const [queuedKeys, queuedLine] = streams.ahead.at(-1) === LF ? [NOTHING, streams.ahead] : [streams.ahead, NOTHING];
    const edited = editKeys(concat([keys, queuedKeys]));
    streams.ahead = concat([line, edited, queuedLine]);
    this.holdsKeys = this.takesKeys = false;
    if (mode.echo) streams.write(1, edited);
  }
}

/** Does to keys what the terminal would have done to a line. */
function editKeys(keys: Uint8Array): Uint8Array {
  const kept: Uint8Array[] = [];
  for (let rest = keys; rest.length > 0;) {
    const { character, length } = parseKey(rest);
    if (character === BACKSPACE) kept.pop();
    else if (character) kept.push(character === CR ? Uint8Array.of(LF) : rest.subarray(0, 1));
    rest = rest.subarray(length);
  }
  return concat(kept);
}
