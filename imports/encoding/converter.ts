import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { setErrno } from '../errno/errno.ts';

/** Results of the conversion functions. */
export const INVALID = -1;
export const INCOMPLETE = -2;

const LONGEST_CHARACTER = 4;
/** An `mbstate_t` is up to four bytes or one unit that wait, and then their count. It is initial when that is 0. */
const STATE_SIZE = 8;
const COUNT_OFFSET = 4;

/** Converts one character at a time. The encodings themselves are the core's, which `printf` needs too. */
export class Converter {
  /** The code point that `decode` found last. */
  decoded = 0;
  private space: Pointer = NULL;
  private readonly hiddenStates = new Map<string, Pointer>();

  constructor(private readonly guest: Guest) {}

  /** Room for one character. */
  get scratch(): Pointer {
    return (this.space ||= this.guest.allocate(2 * LONGEST_CHARACTER));
  }

  /** Room for another, which nothing here overwrites. */
  get spare(): Pointer {
    return this.scratch + LONGEST_CHARACTER;
  }

  /** The state that a function was given, or for NULL its own. */
  stateOf(given: Pointer, owner: string): Pointer {
    if (given !== NULL) return given;
    if (!this.hiddenStates.has(owner)) this.hiddenStates.set(owner, this.guest.allocate(STATE_SIZE));
    return this.hiddenStates.get(owner)!;
  }

  countIn(state: Pointer): number {
    return state === NULL ? 0 : this.guest.memory.i32(state + COUNT_OFFSET);
  }

  pendingIn(state: Pointer): number {
    return this.guest.memory.i32(state);
  }

  setState(state: Pointer, count: number, pending: number): void {
    if (state === NULL) return;
    this.guest.memory.set32(state, pending);
    this.guest.memory.set32(state + COUNT_OFFSET, count);
  }

  fail(state: Pointer): Int {
    this.setState(state, 0, 0);
    setErrno(this.guest, 'EILSEQ');
    return INVALID;
  }

  /** Gives the count of bytes that it took, INVALID or INCOMPLETE. A state keeps the start of an incomplete one. */
  decode(from: Pointer, available: number, state: Pointer, locale: Pointer): Int {
    if (available === 0) return INCOMPLETE;
    const { memory, core } = this.guest;
    const first = memory.u8(from);
    const held = this.countIn(state);
    if (held === 0 && first < 0x80) {
      this.decoded = first;
      return 1;
    }
    if (held < 0 || held >= LONGEST_CHARACTER) return this.fail(state);
    const taken = Math.min(available, LONGEST_CHARACTER - held);
    const start = held > 0 ? this.join(state, held, from, taken) : from;
    const result = core.__core_decode(locale, start, held + taken);
    if (result === INCOMPLETE) {
      const bytes = memory.bytes(start, held + taken);
      this.setState(
        state,
        bytes.length,
        bytes.reduceRight((packed, byte) => (packed << 8) | byte),
      );
      return INCOMPLETE;
    }
    if (result === INVALID || (result & 7) <= held) return this.fail(state);
    if (held > 0) this.setState(state, 0, 0);
    this.decoded = result >> 3;
    return (result & 7) - held;
  }

  /** Leaves the bytes in `scratch`. Gives their count, or INVALID without setting `errno`. */
  encode(codePoint: number, locale: Pointer): Int {
    return this.guest.core.__core_encode(locale, this.scratch, codePoint);
  }

  /** Copies what `encode` made. */
  copyTo(to: Pointer, length: number): void {
    const { memory } = this.guest;
    for (let index = 0; index < length; index++) memory.set8(to + index, memory.u8(this.scratch + index));
  }

  private join(state: Pointer, held: number, from: Pointer, taken: number): Pointer {
    const { scratch } = this;
    const { memory } = this.guest;
    memory.set32(scratch, this.pendingIn(state));
    memory.write(scratch + held, memory.from(from).subarray(0, taken));
    return scratch;
  }
}
