// Runs the same cases on glibc and on wasmcrt.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { compile, run } from 'wasmcrt';
import type { Case, Subject } from './cases.ts';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

export const hasGlibc =
  spawnSync('gcc', ['--version']).status === 0 && spawnSync('getconf', ['GNU_LIBC_VERSION']).status === 0;

export interface Difference {
  input: Case;
  ours: string;
  glibc: string;
}

function runNatively(program: string, input: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-glibc-'));
  try {
    execFileSync('gcc', ['-w', '-O1', join(FOLDER, program), '-o', join(folder, 'main')]);
    return execFileSync(join(folder, 'main'), { input, encoding: 'utf8', maxBuffer: 1 << 29 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function compareWithGlibc(
  { program, cases, isExcused }: Subject,
  seed: number,
  count: number,
): Promise<{ differences: Difference[]; excused: number }> {
  const inputs = fc.sample(cases, { seed, numRuns: count });
  const stdin = inputs.map((fields) => `${fields.join('\t')}\n`).join('');
  const sources = Object.fromEntries([program, 'records.h'].map((name) => [name, readFileSync(join(FOLDER, name))]));
  const { stdout, failure } = await run(await compile(sources, { profile: 'posix', flags: ['-O1'] }), { stdin });
  if (failure) throw new Error(failure.message);
  const [ours, glibc] = [stdout, runNatively(program, stdin)].map((output) => output.split('\n'));
  if (glibc.length !== count + 1) throw new Error(`${program} did not answer every case.`);
  const all = inputs.flatMap((input, at) =>
    ours[at] === glibc[at] ? [] : { input, ours: ours[at], glibc: glibc[at] },
  );
  const differences = all.filter(({ input, ours }) => !isExcused?.(input, ours));
  return { differences, excused: all.length - differences.length };
}
