import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { Environment } from '../environment/environment.ts';
import { asErrnoResult } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { Arguments, environmentArray } from './arguments.ts';
import { GlobalVariables } from './global-variables.ts';

/** The ways to the program's name, arguments and environment that do not go through `main`. */
export default function commandLineImports(guest: Guest): Imports {
  const { memory, narrow, wide } = guest;
  const line = (): Arguments => guest.use(Arguments);
  const variable = (name: string, initial?: () => number) => () => guest.use(GlobalVariables).address(name, initial);
  const pathVariable = (name: string, text: GuestText) => variable(name, () => text.constant(line().words[0]));
  const path = pathVariable('_pgmptr', narrow);
  const widePath = pathVariable('_wpgmptr', wide);
  const shortName = variable('progname', () => narrow.constant(line().shortName));

  const getPath = (address: () => Pointer) => (to: Pointer) =>
    asErrnoResult(guest, () => {
      if (!to) throw invalidParameter(guest, 'the place for the path is NULL');
      memory.set32(to, memory.i32(address()));
    });

  /** The arguments as they would have been typed. */
  const tail = (): string => {
    const quote = (word: string): string => (/^[^\s"]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`);
    return line().words.slice(1).map(quote).join(' ');
  };

  return {
    __p___argc: variable('__argc', () => line().words.length),
    __p___argv: variable('__argv', () => line().vector(narrow)),
    __p___wargv: variable('__wargv', () => line().vector(wide)),
    __p__pgmptr: path,
    __p__wpgmptr: widePath,
    __p__wenviron: () => guest.use(WideEnvironment).variable(),
    _get_pgmptr: getPath(path),
    _get_wpgmptr: getPath(widePath),
    getprogname: () => memory.i32(shortName()),
    setprogname(name: Pointer) {
      const slash = memory.bytes(name, narrow.length(name)).lastIndexOf(0x2f);
      memory.set32(shortName(), name + slash + 1);
    },
    getcmd(to: Pointer) {
      narrow.write(to, tail());
      return to;
    },
    _bgetcmd(to: Pointer, capacity: Int) {
      const bytes = guest.codec.encode(tail());
      if (to && capacity > 0) memory.write(to, Uint8Array.from([...bytes.subarray(0, capacity - 1), 0]));
      return bytes.length;
    },
  };
}

/** `_wenviron`: a copy of the environment, made again when that has changed. */
class WideEnvironment {
  private copied?: string;

  constructor(private readonly guest: Guest) {}

  variable(): Pointer {
    const { guest } = this;
    const cell = guest.use(GlobalVariables).address('_wenviron');
    const current = guest.use(Environment).entries().join();
    if (current !== this.copied) guest.memory.set32(cell, environmentArray(guest, guest.wide));
    this.copied = current;
    return cell;
  }
}
