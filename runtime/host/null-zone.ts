import type { Program } from './load.ts';

/** Linux leaves this much unmapped. A module that we did not link is only sure to leave the first KiB unused. */
const OUR_ZONE = 65536;
const FOREIGN_ZONE = 1024;

/** Each word is a wild pointer, so that following a null pointer twice traps, and a null string reads as "(null)". */
const PATTERN = new Uint8Array(OUR_ZONE).fill(0xa5);
PATTERN.set([...'(null)\0'].map((character) => character.charCodeAt(0)));
const PATTERN_WORDS = new Int32Array(PATTERN.buffer);

/** Address 0 is ordinary memory in wasm. A pattern there shows later whether the program wrote to it. */
export class NullZone {
  private size: number;

  constructor(
    private readonly memory: WebAssembly.Memory,
    { record, keepsMemory }: Program,
  ) {
    this.size = keepsMemory ? 0 : record.stackSize ? Math.min(OUR_ZONE, record.stackSize >> 4) & ~3 : FOREIGN_ZONE;
    const zone = new Uint8Array(memory.buffer, 0, this.size);
    if (!record.stackSize && zone.some((byte) => byte !== 0)) this.size = 0;
    zone.set(PATTERN.subarray(0, this.size));
  }

  /** The first address that has changed. */
  findWrite(): number | undefined {
    const words = new Int32Array(this.memory.buffer, 0, this.size / 4);
    for (let index = 0; index < words.length; index++) if (words[index] !== PATTERN_WORDS[index]) return index * 4;
    return undefined;
  }
}
