import { readFileSync } from 'node:fs';
import { UsageError } from './command.ts';

/** What to do for each option. A function with a parameter takes a value, as `--name value` or `--name=value`. */
export type OptionHandlers = Record<string, (value: string) => unknown>;

/** Gives the words that no handler took. */
export function takeOptions(words: string[], handlers: OptionHandlers): string[] {
  const others: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const [name, attached] = words[index].split(/=(.*)/s);
    const handler = Object.hasOwn(handlers, name) ? handlers[name] : undefined;
    const value = handler?.length ? (attached ?? words[++index]) : '';
    if (value === undefined) throw new UsageError(`${name} needs a value`);
    if (handler) handler(value);
    else others.push(words[index]);
  }
  return others;
}

export function refuseOptions(words: string[], command: string): string[] {
  const unknown = words.find((word) => word.startsWith('-'));
  if (unknown) throw new UsageError(`${command} has no option ${unknown}. See wasmcrt ${command} --help`);
  return words;
}

const SIZE_UNITS: Record<string, number> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
const TIME_UNITS: Record<string, number> = { '': 1000, s: 1000, ms: 1, m: 60_000 };

function parseAmount(text: string, pattern: RegExp, units: Record<string, number>, examples: string): number {
  if (text === 'none') return Infinity;
  const [, number, unit] = pattern.exec(text.toLowerCase()) ?? [];
  if (!number) throw new UsageError(`cannot read "${text}": write it as ${examples}, or none`);
  return Math.round(Number(number) * units[unit]);
}

export function parseSize(text: string): number {
  return parseAmount(text, /^(\d+(?:\.\d+)?)([kmg]?)(?:i?b)?$/, SIZE_UNITS, '4096, 64K, 16M or 1G');
}

/** Gives milliseconds. A plain number is seconds. */
export function parseDuration(text: string): number {
  return parseAmount(text, /^(\d*\.?\d+)(ms|s|m|)$/, TIME_UNITS, '5 (seconds), 500ms or 2m');
}

export function readModuleFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `cannot read ${path}: ${{ ENOENT: 'there is no such file', EISDIR: 'it is a directory' }[`${code}`] ?? code}`,
    );
  }
}
