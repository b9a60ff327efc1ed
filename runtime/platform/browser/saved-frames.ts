/** More than the locals of all the frames that an engine's stack can hold. */
const MOST_BYTES = 2 << 20;
const HEADER_BYTES = 8;

/**
 * Asyncify's buffer. No C code runs while frames are saved or rebuilt, so it borrows the start of memory for that
 * moment. It thus asks nothing of the program's heap, which in a WASI module is not ours.
 */
export class SavedFrames {
  static readonly ADDRESS = 0;

  private readonly displaced = new Uint8Array(MOST_BYTES);
  /** The header, which holds the end of the frames and of the buffer, and then the frames. */
  private saved = new Uint8Array();

  constructor(private readonly memory: WebAssembly.Memory) {}

  /** Lays out an empty buffer. */
  open(): void {
    this.saved = new Uint8Array(Uint32Array.of(HEADER_BYTES, this.place.length).buffer);
    this.reopen();
  }

  /** Lays out the buffer as it was when closed. */
  reopen(): void {
    this.displaced.set(this.place);
    this.place.set(this.saved);
  }

  /** Gives the memory back. */
  close(): void {
    const { place } = this;
    this.saved = place.slice(0, new Uint32Array(place.buffer, 0, 1)[0]);
    place.set(this.displaced.subarray(0, place.length));
  }

  private get place(): Uint8Array<ArrayBuffer> {
    const { buffer } = this.memory;
    return new Uint8Array(buffer, SavedFrames.ADDRESS, Math.min(MOST_BYTES, buffer.byteLength));
  }
}
