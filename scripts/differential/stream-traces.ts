import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, run } from 'wasmcrt';

const SOURCE = fileURLToPath(new URL('streams.c', import.meta.url));
const SEEDS_IN_A_RUN = 500;
const CONTEXT_LINES = 6;

/** Runs streams.c on glibc and on wasmcrt, and describes each seed below `end` whose traces differ. */
export async function compareStreamTraces(first: number, end: number): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-streams-'));
  try {
    execFileSync('gcc', ['-O2', SOURCE, '-o', 'native'], { cwd: folder });
    const module = await compile(readFileSync(SOURCE, 'utf8'), { profile: 'posix', flags: ['-O2'] });
    const differences: string[] = [];
    for (let seed = first; seed < end; seed += SEEDS_IN_A_RUN) {
      const args = [seed, Math.min(seed + SEEDS_IN_A_RUN, end)].map(String);
      const expected = execFileSync('./native', args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 30 });
      const { stdout, exitCode, failure } = await run(module, { args });
      if (exitCode !== 0) throw new Error(`Seeds from ${seed} ended with ${failure?.message ?? exitCode}.`);
      const actual = stdout.split(/^(?=seed )/m);
      differences.push(...expected.split(/^(?=seed )/m).flatMap((trace, index) => describe(trace, actual[index])));
    }
    return differences;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function describe(expected: string, actual = ''): string[] {
  if (expected === actual) return [];
  const [wanted, got] = [expected, actual].map((trace) => trace.split('\n'));
  const at = wanted.findIndex((line, index) => line !== got[index]);
  const before = wanted.slice(Math.max(2, at - CONTEXT_LINES), at);
  return [[...wanted.slice(0, 2), ...before, `glibc:   ${wanted[at]}`, `wasmcrt: ${got[at]}`].join('\n')];
}
