import { fstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { WriteStream } from 'node:tty';
import type { TerminalSize } from '../../host/options.ts';

interface Builtins {
  tty: typeof import('node:tty');
  net: typeof import('node:net');
  child_process: typeof import('node:child_process');
  worker_threads: typeof import('node:worker_threads');
}

/** Each of these takes milliseconds to load, and most runs need none. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`);
}

const [MEMORY_DEVICES, PSEUDO_TERMINALS] = [1, 136];
const known: boolean[] = [];

export function isTerminal(descriptor: number): boolean {
  return (known[descriptor] ??= askIfTerminal(descriptor));
}

function askIfTerminal(descriptor: number): boolean {
  const status = fstatSync(descriptor);
  if (!status.isCharacterDevice()) return false;
  // Linux numbers the commonest devices in a fixed way, which spares loading node:tty.
  const major = process.platform === 'linux' ? (status.rdev >> 8) & 0xfff : undefined;
  return major === PSEUDO_TERMINALS || (major !== MEMORY_DEVICES && builtin('tty').isatty(descriptor));
}

/** Node learns of a new size from its event loop, which does not turn while a program runs. */
let screen: (WriteStream & { _refreshSize?(): void }) | undefined;

export function terminalSize(): TerminalSize {
  const descriptor = [1, 2].find(isTerminal);
  if (descriptor) screen ??= new (builtin('tty').WriteStream)(descriptor);
  screen?._refreshSize?.();
  return { columns: screen?.columns || 80, rows: screen?.rows || 25 };
}
