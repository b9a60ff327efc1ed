import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';

/** A writable copy that belongs to the library. */
export function ownedString(guest: Guest, text: GuestText, string: string): Pointer {
  const copy = guest.allocate((text.encode(string).length + 1) * text.unit);
  text.write(copy, string);
  return copy;
}

/** A NULL-terminated array that belongs to the library. */
export function pointerArray(guest: Guest, pointers: readonly Pointer[]): Pointer {
  const array = guest.allocate(4 * (pointers.length + 1));
  pointers.forEach((pointer, index) => guest.memory.set32(array + 4 * index, pointer));
  return array;
}

export function stringArray(guest: Guest, text: GuestText, strings: readonly string[]): Pointer {
  const copies = strings.map((string) => ownedString(guest, text, string));
  return pointerArray(guest, copies);
}
