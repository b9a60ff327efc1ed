import { vi } from 'vitest';
import { main as ar } from '../../runtime/cli/ar.ts';
import { main as cc } from '../../runtime/cli/cc.ts';
import { main as flags } from '../../runtime/cli/flags.ts';

export interface Said {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs a command in this process, which spares the seconds that a new one takes to load the packaged clang. */
export async function command(folder: string, name: 'cc' | 'ar' | 'flags', ...words: string[]): Promise<Said> {
  const said = { stdout: '', stderr: '' };
  const keep = (channel: keyof typeof said, end: string) => (text: string | Uint8Array) => {
    said[channel] += Buffer.from(text).toString() + end;
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation(keep('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(keep('stderr', '')),
    vi.spyOn(console, 'log').mockImplementation(keep('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(keep('stderr', '\n')),
  ];
  const home = process.cwd();
  process.chdir(folder);
  try {
    return { status: await { cc, ar, flags }[name](words), ...said };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}
