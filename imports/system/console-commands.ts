import type { Waiting } from '../../runtime/host/imports.ts';
import { NORMAL } from '../console/attributes.ts';
import { Keyboard } from '../console/keyboard.ts';
import { Screen } from '../console/screen.ts';
import { isCodePage } from '../encoding/code-pages.ts';
import { LF } from '../lowio/translation.ts';
import { changeFlags, ECHO, FIELDS, ICANON, ICRNL, ISIG, TerminalSettings } from '../terminal/settings.ts';
import { pause as sleep } from '../time/pause.ts';
import { UsageError, type Call, type Command } from './command.ts';

const screenOf = ({ guest }: Call): Screen => guest.use(Screen).catchUp();

function clear(call: Call): void {
  if (call.isOnScreen) screenOf(call).clear();
}

/** Natively a command cannot see what the program has read ahead, so it takes none of that, and does not wait. */
function mayRead({ guest }: Call): boolean {
  return !guest.use(Keyboard).bufferedStdin();
}

function* pause(call: Call): Waiting<void> {
  const keyboard = call.guest.use(Keyboard);
  // Before the prompt shows, so that a quick answer is not echoed.
  yield* keyboard.peek(0);
  call.print('Press any key to continue . . . ');
  if (mayRead(call)) yield* keyboard.take();
  call.print('\n');
}

/** The shell's `read`, which programs use to pause. */
function* read(call: Call): Waiting<number> {
  const keyboard = call.guest.use(Keyboard);
  const options = call.args.filter((word) => word.startsWith('-')).join('');
  const prompt = call.args.findIndex((word) => /^-.*p$/.test(word));
  if (prompt >= 0 && keyboard.input.isTerminal) call.print(call.args[prompt + 1] ?? '');
  if (!mayRead(call)) return 0;
  if (options.includes('n')) return (yield* keyboard.take()) ? 0 : 1;
  for (;;) {
    const byte = yield* keyboard.lineByte({ lines: true, echo: !options.includes('s') });
    if (byte === LF || byte === undefined) return byte ? 0 : 1;
  }
}

function color(call: Call): number {
  const [digits = NORMAL.toString(16)] = call.args;
  if (!/^[0-9a-f]{1,2}$/i.test(digits)) throw new UsageError('give two hexadecimal digits, as in "color 1F"');
  const attribute = parseInt(digits, 16);
  if (attribute >> 4 === (attribute & 15)) return 1;
  screenOf(call).setAttribute(attribute);
  screenOf(call).command('\x1b[J');
  return 0;
}

function setCodePage(call: Call, number: string): void {
  if (!isCodePage(Number(number))) throw new UsageError(`${number} is not a code page`);
  screenOf(call).chosenCodePage = Number(number);
}

function chcp(call: Call): void {
  if (call.args.length > 0) setCodePage(call, call.args[0]);
  call.print(`Active code page: ${screenOf(call).codePage}\n`);
}

function mode(call: Call): void {
  const screen = screenOf(call);
  const setting = (pattern: RegExp): string | undefined => pattern.exec(call.text)?.[1];
  const codePage = setting(/select\s*=\s*(\d+)/i);
  const columns = setting(/cols\s*=?\s*(\d+)/i) ?? setting(/^(?:con:?\s*)?(\d+)/i);
  const rows = setting(/lines\s*=?\s*(\d+)/i) ?? setting(/^(?:con:?\s*)?\d+\s*[, ]\s*(\d+)/i);
  if (codePage) return setCodePage(call, codePage);
  if (!columns && !rows) throw new UsageError('give a size, as in "mode con cols=80 lines=25"');
  const { size } = screen.main;
  screen.resize({ columns: Number(columns ?? size.columns), rows: Number(rows ?? size.rows) });
  screen.clear();
}

const STTY_FLAGS: Record<string, [field: number, flags: number][]> = {
  echo: [[FIELDS.local, ECHO]],
  icanon: [[FIELDS.local, ICANON]],
  isig: [[FIELDS.local, ISIG]],
  icrnl: [[FIELDS.input, ICRNL]],
  cooked: [
    [FIELDS.local, ICANON | ISIG],
    [FIELDS.input, ICRNL],
  ],
};
const STTY_SYNONYMS = new Map(
  Object.entries({ raw: '-cooked', '-raw': 'cooked', cbreak: '-icanon', '-cbreak': 'icanon' }),
);

function stty({ guest, args, print }: Call): void {
  if (!guest.platform.console.isTerminal(0)) throw new UsageError('the input is not a terminal');
  const settings = guest.use(TerminalSettings);
  const { rows, columns } = guest.platform.console.size();
  for (let at = 0; at < args.length; at++) {
    const [, minus, name] = /^(-?)(.*)$/s.exec(STTY_SYNONYMS.get(args[at]) ?? args[at])!;
    if (name === 'sane') settings.reset();
    else if (name === 'size') print(`${rows} ${columns}\n`);
    else if (name === 'time' || name === 'min') settings.setTiming(name, Number(args[++at]));
    else if (!Object.hasOwn(STTY_FLAGS, name)) throw new UsageError(`"${name}" is not a setting`);
    else for (const [field, flags] of STTY_FLAGS[name]) changeFlags(settings.bytes, field, flags, minus ? 0 : flags);
  }
  settings.apply();
}

function secondsOf({ args }: Call): number {
  const seconds = args.find((word) => /^(-1|\d*\.?\d+s?)$/.test(word));
  if (!seconds) throw new UsageError('give a number of seconds');
  return seconds === '-1' ? Infinity : parseFloat(seconds);
}

function* timeout(call: Call): Waiting<void> {
  const keyboard = call.guest.use(Keyboard);
  const seconds = secondsOf(call);
  const heedsKeys = !/\/nobreak/i.test(call.text);
  call.print(`\nWaiting for ${seconds} seconds, press ${heedsKeys ? 'a key to continue' : 'CTRL+C to quit'} ...`);
  if (!heedsKeys || !keyboard.input.isTerminal) yield* sleep(call.guest, 1000 * seconds);
  else if (yield* keyboard.peek(1000 * seconds)) yield* keyboard.take();
  call.print('\n');
}

export const CONSOLE_COMMANDS: Record<string, Command> = {
  cls: clear,
  clear,
  pause,
  read,
  color,
  chcp,
  mode,
  stty,
  timeout,
  title: (call) => screenOf(call).setTitle(call.text),
  sleep: (call) => sleep(call.guest, 1000 * secondsOf(call)),
};
