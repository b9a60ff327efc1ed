import { trap } from './ending.ts';
import type { Pointer } from './imports.ts';

/** Nothing lies below this address, so an access there came from a null pointer. */
export const NULL_ZONE = 1024;

/** Checked access to the guest's memory. A bad address ends the run as a trap. */
export class GuestMemory {
  private data: DataView<ArrayBuffer>;
  private whole: Uint8Array<ArrayBuffer>;

  constructor(
    readonly raw: WebAssembly.Memory,
    private readonly lowest = NULL_ZONE,
  ) {
    this.data = new DataView(raw.buffer);
    this.whole = new Uint8Array(raw.buffer);
  }

  /** A live view. It dies when memory grows: at any allocation, and at any call into the guest. */
  bytes(at: Pointer, length: number): Uint8Array<ArrayBuffer> {
    if (length === 0) return new Uint8Array();
    this.check(at, length);
    return this.whole.subarray(at, at + length);
  }

  /** A live view from an address to the end of memory. */
  from(at: Pointer): Uint8Array<ArrayBuffer> {
    this.check(at, 1);
    return this.whole.subarray(at);
  }

  write(at: Pointer, bytes: Uint8Array): void {
    this.bytes(at, bytes.length).set(bytes);
  }

  u8(at: Pointer): number {
    return this.check(at, 1).getUint8(at);
  }
  u16(at: Pointer): number {
    return this.check(at, 2).getUint16(at, true);
  }
  i16(at: Pointer): number {
    return this.check(at, 2).getInt16(at, true);
  }
  i32(at: Pointer): number {
    return this.check(at, 4).getInt32(at, true);
  }
  u32(at: Pointer): number {
    return this.i32(at) >>> 0;
  }
  i64(at: Pointer): bigint {
    return this.check(at, 8).getBigInt64(at, true);
  }
  f64(at: Pointer): number {
    return this.check(at, 8).getFloat64(at, true);
  }

  set8(at: Pointer, value: number): void {
    this.check(at, 1).setUint8(at, value);
  }
  set16(at: Pointer, value: number): void {
    this.check(at, 2).setUint16(at, value, true);
  }
  set32(at: Pointer, value: number): void {
    this.check(at, 4).setInt32(at, value, true);
  }
  set64(at: Pointer, value: number | bigint): void {
    this.check(at, 8).setBigInt64(at, BigInt(value), true);
  }
  setF64(at: Pointer, value: number): void {
    this.check(at, 8).setFloat64(at, value, true);
  }

  private check(at: Pointer, length: number): DataView {
    if (this.whole.length === 0) {
      this.data = new DataView(this.raw.buffer);
      this.whole = new Uint8Array(this.raw.buffer);
    }
    if (at >= this.lowest && length >= 0 && at + length <= this.whole.length) return this.data;
    const isNull = at >= 0 && at < this.lowest;
    throw trap(
      isNull ? 'null pointer' : `bad pointer: 0x${(at >>> 0).toString(16)} leads outside the program's memory`,
    );
  }
}
