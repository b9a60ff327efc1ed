import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { Environment } from '../environment/environment.ts';
import { stringArray } from '../environment/string-array.ts';

/** The command line of a run. */
export class Arguments {
  /** The program's name, then its arguments. */
  readonly words: readonly string[];
  private readonly vectors = new Map<GuestText, Pointer>();

  constructor(private readonly guest: Guest) {
    const { name = 'main', args = [] } = guest.options;
    this.words = [name, ...args];
  }

  /** The program's name without its folder. */
  get shortName(): string {
    return this.words[0].replace(/.*[/\\]/, '');
  }

  vector(text: GuestText): Pointer {
    if (!this.vectors.has(text)) this.vectors.set(text, stringArray(this.guest, text, this.words));
    return this.vectors.get(text)!;
  }
}

/** The environment as it is now, as an array of such strings. */
export function environmentArray(guest: Guest, text: GuestText): Pointer {
  const environment = guest.use(Environment);
  if (text === guest.narrow) return guest.memory.i32(environment.variable);
  const entries = environment.entries().map((entry) => guest.narrow.read(entry));
  return stringArray(guest, text, entries);
}

/** `argc`, `argv` and `envp`. */
export function mainArguments(guest: Guest, text: GuestText): number[] {
  const commandLine = guest.use(Arguments);
  return [commandLine.words.length, commandLine.vector(text), environmentArray(guest, text)];
}
