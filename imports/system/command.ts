import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';

/** What a built-in command is given. */
export interface Call {
  guest: Guest;
  args: string[];
  /** All that follows its name, as written. */
  text: string;
  /** Its output is the console. */
  isOnScreen: boolean;
  print(output: string | Uint8Array): void;
}

/** It gives its exit status, or nothing for 0. A thrown `ErrnoError` or `UsageError` is reported for it. */
export type Command = (call: Call) => number | void | Waiting<number | void>;

export class UsageError extends Error {}

/** The arguments that are no options, such as `-f`, or `/q` on Windows. */
export function operandsOf({ guest, args }: Call, least = 0): string[] {
  const operands = args.filter((word) => !/^-./.test(word) && !(guest.isUcrt && /^\/[a-z-](:.*)?$/i.test(word)));
  if (operands.length < least) throw new UsageError('an operand is missing');
  return operands;
}
