import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import type { Culture } from './locales.ts';

/** Far more than all the strings of all the locales that a program has in use. */
const MOST_KEPT = 1 << 14;

/** The strings that locale functions return. Programs keep them across later calls, so each stays where it is. */
export class Strings {
  private readonly kept = new Map<string, Pointer>();

  constructor(private readonly guest: Guest) {}

  of(text: string, type: GuestText): Pointer {
    return this.keep(`${type.unit}/${text}`, type.unit, () => type.encode(text));
  }

  /** In the culture's own encoding. */
  inCulture(text: string, { codePage, codec = this.guest.codec }: Culture): Pointer {
    return this.keep(`${codePage}:${text}`, 1, () => codec.encode(text));
  }

  private keep(key: string, unit: number, encode: () => ArrayBufferView): Pointer {
    let copy = this.kept.get(key);
    if (copy === undefined) {
      if (this.kept.size === MOST_KEPT) this.kept.clear();
      const { buffer, byteOffset, byteLength } = encode();
      copy = this.guest.allocate(byteLength + unit);
      this.guest.memory.write(copy, new Uint8Array(buffer, byteOffset, byteLength));
      this.kept.set(key, copy);
    }
    return copy;
  }
}
