import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import { isConsole } from '../console/console-file.ts';
import { Environment } from '../environment/environment.ts';
import { ErrnoError, errnoNumber } from '../errno/errno.ts';
import { errorMessage } from '../errno/messages.ts';
import type { Descriptor } from '../lowio/descriptor.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { UsageError, type Call, type Command } from './command.ts';
import { CONSOLE_COMMANDS } from './console-commands.ts';
import { FILE_COMMANDS, withFile, writeAll, WRITING } from './file-commands.ts';
import { parseCommandLine, type Redirection, type Step } from './parse.ts';

/** As much as cmd.exe takes. */
export const LONGEST_COMMAND = 8191;

function echo({ guest, args, text, print }: Call): void {
  if (guest.isUcrt) return /^(on|off)\s*$/i.test(text) ? undefined : print(`${text}\n`);
  print(args[0] === '-n' ? args.slice(1).join(' ') : `${args.join(' ')}\n`);
}

const COMMANDS = new Map<string, Command>(
  Object.entries({
    ...CONSOLE_COMMANDS,
    ...FILE_COMMANDS,
    echo,
    'echo.': ({ text, print }: Call) => print(`${text}\n`),
    exit: ({ args }: Call) => Number(args.at(-1)) | 0,
    true: () => 0,
    false: () => 1,
  }),
);

/** Where a command's output and errors go. Undefined is nowhere. */
type Outputs = Record<1 | 2, Descriptor | undefined>;

/** Runs the few commands that programs give to `system`, and no others. It gives the exit status. */
export function* interpret(guest: Guest, line: string): Waiting<number> {
  const descriptors = guest.use(Descriptors);
  const outputs: Outputs = { 1: descriptors.find(1), 2: descriptors.find(2) };
  const steps = parseCommandLine(expandVariables(guest, line), guest.isUcrt);
  if (!steps) return complain(guest, outputs, `"${line}" has a pipe or an input file, which wasmcrt lacks`);
  let status = 0;
  for (const step of steps) {
    if (step.condition !== 'always' && (step.condition === 'success') !== (status === 0)) continue;
    status = yield* redirect(guest, step, step.redirections.slice(-4), outputs);
    if (nameOf(step) === 'exit') break;
  }
  return status;
}

function expandVariables(guest: Guest, line: string): string {
  let room = LONGEST_COMMAND;
  return line.replace(guest.isUcrt ? /%(\w+)%/g : /'[^']*'|\$(\w+)/g, (whole, name?: string) => {
    const value = (name && (guest.use(Environment).get(name) ?? (guest.isUcrt ? whole : ''))) ?? whole;
    return (room -= value.length) < 0 ? '' : value;
  });
}

/** Letter case, a folder and an ending make no difference. */
function nameOf({ words }: Step): string {
  return words[0].toLowerCase().replace(/^@|^\/(usr\/)?bin\/|\.(exe|com)$/g, '');
}

function* redirect(guest: Guest, step: Step, [first, ...rest]: Redirection[], outputs: Outputs): Waiting<number> {
  const goOn = (to?: Descriptor): Waiting<number> =>
    redirect(guest, step, rest, { ...outputs, [first.descriptor]: to });
  try {
    if (!first) return yield* run(guest, step, outputs);
    if (/^(nul|\/dev\/null)$/i.test(first.target)) return yield* goOn();
    if (first.target.startsWith('&')) return yield* goOn(outputs[first.target === '&1' ? 1 : 2]);
    return yield* withFile(guest, first.target, { ...WRITING, append: first.appends, truncate: !first.appends }, goOn);
  } catch (error) {
    if (!(error instanceof ErrnoError || error instanceof UsageError)) throw error;
    const reason = error instanceof ErrnoError ? errorMessage(guest, errnoNumber(guest, error.code)) : error.message;
    return complain(guest, outputs, `${first?.target ?? step.text.trim()}: ${reason}`);
  }
}

function* run(guest: Guest, step: Step, outputs: Outputs): Waiting<number> {
  const command = COMMANDS.get(nameOf(step));
  if (!command) {
    complain(guest, outputs, `"${step.words[0]}" is not a built-in command, and wasmcrt starts no programs`);
    return guest.isUcrt ? 1 : 127;
  }
  const result = command({
    guest,
    args: step.words.slice(1),
    text: step.text.replace(/^\s*\S+\s?/, ''),
    isOnScreen: isConsole(outputs[1]?.file),
    print: (output) => print(guest, outputs[1], output),
  });
  return (typeof result === 'object' ? yield* result : result) ?? 0;
}

function print(guest: Guest, to: Descriptor | undefined, output: string | Uint8Array): void {
  if (!to) return;
  const bytes = typeof output === 'string' ? guest.codec.encode(output) : output;
  // A command knows nothing of the program's Unicode mode.
  if (to.isUnicode) to.file.write(bytes);
  else writeAll(to, bytes);
}

function complain(guest: Guest, outputs: Outputs, message: string): number {
  print(guest, outputs[2], `system: ${message}\n`);
  return 1;
}
