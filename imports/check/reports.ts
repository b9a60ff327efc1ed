// What clang's checks hand to their handlers. Each report starts with a place in the source.
import { trap, type Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import { UTF8 } from '../../runtime/host/text.ts';

const PLACE_SIZE = 12;
const LONGEST_NAME = 1024;
const INTEGER_KIND = 0;

export class CheckReport {
  constructor(
    private readonly guest: Guest,
    private readonly address: Pointer,
  ) {}

  stop(mistake: string): Ending {
    const { memory } = this.guest;
    const file = this.text(memory.u32(this.address)).replace(/^(\.\/)+/, '');
    return trap(`${file}:${memory.u32(this.address + 4)}:${memory.u32(this.address + 8)}: ${mistake}`);
  }

  /** A byte of what follows the place. */
  byte(offset: number): number {
    return this.guest.memory.u8(this.address + PLACE_SIZE + offset);
  }

  /** The name, in quotes, of one of the types that follow the place. */
  typeName(index: number): string {
    return this.text(this.type(index) + 4).replace(/ \(aka .*/, '');
  }

  bits(index: number): number {
    return 2 ** Math.min(this.guest.memory.u16(this.type(index) + 2) >> 1, 7);
  }

  /** An operand of that type. One that is wider than a pointer is passed by its address. */
  value(index: number, handle: number): bigint {
    const { memory } = this.guest;
    const type = this.type(index);
    const bits = memory.u16(type) === INTEGER_KIND ? this.bits(index) : 32;
    const bytes = bits > 32 ? [...memory.bytes(handle, bits / 8)] : undefined;
    const raw = bytes?.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n) ?? BigInt(handle);
    return memory.u16(type + 2) & 1 ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
  }

  private type(index: number): Pointer {
    return this.guest.memory.u32(this.address + PLACE_SIZE + 4 * index);
  }

  /** The compiler's own strings are UTF-8, whatever the program's are. */
  private text(start: Pointer): string {
    return UTF8.decode(this.guest.memory.bytes(start, this.guest.narrow.length(start, LONGEST_NAME)));
  }
}
