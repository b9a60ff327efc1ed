import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, run } from 'wasmcrt';

const SOURCE = fileURLToPath(new URL('format.c', import.meta.url));
const FLAGS = ['-O1', '-w', '-fno-builtin'];

export interface Comparison {
  compared: number;
  differences: { glibc: string; ours: string | undefined }[];
}

function printWithGlibc(args: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-format-'));
  try {
    execFileSync('gcc', [...FLAGS, SOURCE, '-o', join(folder, 'format')]);
    return execFileSync(join(folder, 'format'), args, { encoding: 'utf8', maxBuffer: Infinity });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function compareWithGlibc(count: number, seed: number): Promise<Comparison> {
  const args = [`${count}`, `${seed}`];
  const module = await compile(readFileSync(SOURCE, 'utf8'), { profile: 'posix', flags: FLAGS });
  const { stdout, failure } = await run(module, { args, limits: { output: Infinity } });
  if (failure) throw new Error(failure.message);
  const ours = stdout.split('\n');
  const expected = printWithGlibc(args).split('\n').slice(0, -1);
  const differences = expected.flatMap((glibc, line) => (glibc === ours[line] ? [] : [{ glibc, ours: ours[line] }]));
  return { compared: expected.length, differences };
}
