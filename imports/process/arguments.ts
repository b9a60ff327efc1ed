import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';

/** `argc`, `argv` and `envp`. */
export function mainArguments(guest: Guest, text: GuestText): number[] {
  const { name = 'main', args = [], env = {} } = guest.options;
  const variables = Object.entries(env).map(([key, value]) => `${key}=${value}`);
  return [args.length + 1, stringArray(guest, text, [name, ...args]), stringArray(guest, text, variables)];
}

/** A NULL-terminated array of writable strings that belongs to the library. */
export function stringArray(guest: Guest, text: GuestText, strings: readonly string[]): Pointer {
  const array = guest.allocate(4 * (strings.length + 1));
  strings.forEach((string, index) => {
    const copy = guest.allocate((text.encode(string).length + 1) * text.unit);
    text.write(copy, string);
    guest.memory.set32(array + 4 * index, copy);
  });
  return array;
}
