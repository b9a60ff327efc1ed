import type { Guest } from '../../runtime/host/guest.ts';
import { CONTROL_Z, CR, LF, type Progress, type Spelling } from './translation.ts';

/** Below this, calls into the core cost more than they save. */
const LEAST_TO_SEARCH = 1024;

/** Bytes with CRLF for each newline. Without `writesCrlf` only reading is translated. */
export class NarrowText implements Spelling {
  readonly mode = 'text';
  readonly unit = 1;
  private output = new Uint8Array();

  constructor(
    private readonly writesCrlf: boolean,
    private readonly guest?: Guest,
  ) {}

  decode(raw: Uint8Array, into: Uint8Array, isLast: boolean): Progress {
    const { length } = raw;
    const room = into.length;
    let used = this.copyPlainStart(raw, into);
    let made = used;
    for (; used < length && made < room; used++) {
      let byte = raw[used];
      if (byte <= CONTROL_Z) {
        if (byte === CONTROL_Z) return { used, made, stop: 'control-z' };
        if (byte === CR) {
          if (used + 1 === length) {
            if (!isLast) break;
          } else if (raw[used + 1] === LF) byte = raw[++used];
        }
      }
      into[made++] = byte;
    }
    return { used, made };
  }

  /** Most redirected input needs no translation, which the core's vector search shows many times faster than a loop. */
  private copyPlainStart(raw: Uint8Array, into: Uint8Array): number {
    const { guest } = this;
    let count = Math.min(raw.length, into.length);
    if (count < LEAST_TO_SEARCH || !guest || into.buffer !== guest.memory.raw.buffer) return 0;
    if (raw.subarray(0, LEAST_TO_SEARCH).includes(CR)) return 0;
    into.set(raw.subarray(0, count));
    for (const byte of [CR, CONTROL_Z]) {
      const found = guest.core.memchr(into.byteOffset, byte, count);
      if (found) count = found - into.byteOffset;
    }
    return count;
  }

  encode(bytes: Uint8Array): Uint8Array {
    if (!this.writesCrlf) return bytes;
    const { length } = bytes;
    if (this.output.length < 2 * length) this.output = new Uint8Array(2 * length);
    const { output } = this;
    let made = 0;
    for (let at = 0; at < length; at++) {
      const byte = bytes[at];
      if (byte === LF) output[made++] = CR;
      output[made++] = byte;
    }
    return output.subarray(0, made);
  }
}
