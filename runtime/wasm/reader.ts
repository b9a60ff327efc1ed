/** The bytes are not a WebAssembly module that we can read. */
export class MalformedModule extends Error {}

const utf8 = new TextDecoder();

/** A cursor over the encodings of the WebAssembly binary format. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  byte(): number {
    if (this.atEnd) throw new MalformedModule('it ends too early');
    return this.bytes[this.offset++];
  }

  unsigned(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  signed(): number {
    const start = this.offset;
    const value = this.unsigned();
    return this.bytes[this.offset - 1] & 64 ? value - 128 ** (this.offset - start) : value;
  }

  take(length: number): Uint8Array {
    if (!(length <= this.bytes.length - this.offset)) throw new MalformedModule('it ends too early');
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  rest(): Uint8Array {
    return this.take(this.bytes.length - this.offset);
  }

  name(): string {
    return utf8.decode(this.take(this.unsigned()));
  }

  vector<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let left = this.unsigned(); left > 0; left--) items.push(readItem());
    return items;
  }
}
