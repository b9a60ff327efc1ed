import { CONTROL_Z, CR, LF, type Progress, type Spelling } from './translation.ts';

/** Bytes with CRLF for each newline. Without `writesCrlf` only reading is translated. */
export class NarrowText implements Spelling {
  readonly mode = 'text';
  readonly unit = 1;
  private output = new Uint8Array();

  constructor(private readonly writesCrlf: boolean) {}

  decode(raw: Uint8Array, into: Uint8Array, isLast: boolean): Progress {
    const { length } = raw;
    const room = into.length;
    let used = 0;
    let made = 0;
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

  sizeOnDisk(bytes: Uint8Array): number {
    let size = bytes.length;
    if (this.writesCrlf) for (let at = 0; at < bytes.length; at++) if (bytes[at] === LF) size++;
    return size;
  }
}
