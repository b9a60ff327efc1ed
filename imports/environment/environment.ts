import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { pointerArray, stringArray } from './string-array.ts';

const EQUALS = 0x3d;

/**
 * The variables of a run. They live in the guest, as the array behind `environ`, because a program may change
 * that array or a string that it gave to `putenv`.
 */
export class Environment {
  private cell: Pointer = NULL;
  /** The last array made here. */
  private ownArray: Pointer = NULL;

  constructor(private readonly guest: Guest) {}

  /** The address of `environ`. */
  get variable(): Pointer {
    const { guest } = this;
    if (!this.cell) {
      const entries = Object.entries(guest.options.env ?? {}).map(([name, value]) => `${name}=${value}`);
      this.cell = guest.allocate(4);
      guest.memory.set32(this.cell, stringArray(guest, guest.narrow, entries));
    }
    return this.cell;
  }

  get(name: string): string | undefined {
    const value = this.locate(name);
    return value ? this.guest.narrow.read(value) : undefined;
  }

  /** The address of a variable's value, or NULL. */
  locate(name: string): Pointer {
    const wanted = this.guest.codec.encode(name);
    const entry = name ? this.entries().find((candidate) => this.isNamed(candidate, wanted)) : NULL;
    return entry ? entry + wanted.length + 1 : NULL;
  }

  /** The `name=value` strings. */
  entries(): Pointer[] {
    const { memory } = this.guest;
    const entries: Pointer[] = [];
    for (let at = memory.i32(this.variable); at && memory.i32(at); at += 4) entries.push(memory.i32(at));
    return entries;
  }

  /** Makes a `name=value` string part of the environment or, given NULL, removes the variable. */
  replace(name: string, entry: Pointer): void {
    const { guest } = this;
    const wanted = guest.codec.encode(name);
    const entries = this.entries();
    const place = entries.findIndex((candidate) => this.isNamed(candidate, wanted));
    const kept = entries.filter((candidate) => !this.isNamed(candidate, wanted));
    if (entry) kept.splice(place < 0 ? kept.length : place, 0, entry);
    if (kept.length <= entries.length) {
      const array = guest.memory.i32(this.variable);
      if (array) [...kept, NULL].forEach((pointer, index) => guest.memory.set32(array + 4 * index, pointer));
      return;
    }
    if (this.ownArray === guest.memory.i32(this.variable) && this.ownArray) guest.release(this.ownArray);
    this.ownArray = pointerArray(guest, kept);
    guest.memory.set32(this.variable, this.ownArray);
  }

  private isNamed(entry: Pointer, name: Uint8Array): boolean {
    const { memory, isUcrt } = this.guest;
    const fold = (byte: number): number => (isUcrt && byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte);
    const matches = name.every((byte, index) => fold(byte) === fold(memory.u8(entry + index)));
    return matches && memory.u8(entry + name.length) === EQUALS;
  }
}
