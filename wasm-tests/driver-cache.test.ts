import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { run } from 'wasmcrt';
import type { Toolchain } from '../runtime/toolchain/backend.ts';
import { CLI, scratch } from './support/cli.ts';
import { command } from './support/in-process.ts';

/** The source of each run of clang, and "link" for each of the linker. */
const jobs = vi.hoisted((): string[] => []);

vi.mock('../runtime/toolchain/driver.ts', async (importOriginal) => {
  const { drive } = await importOriginal<typeof import('../runtime/toolchain/driver.ts')>();
  const watched = ({ backend, ...rest }: Toolchain): Toolchain => ({
    ...rest,
    backend: {
      ...backend,
      run: (tool, plan) =>
        backend.run(tool, (places) => {
          jobs.push(plan(places).source ?? 'link');
          return plan(places);
        }),
    },
  });
  const watching: typeof drive = (request, workspace, toolchain) => drive(request, workspace, watched(toolchain));
  return { drive: watching };
});

const PROJECT = {
  'main.c': '#include <stdio.h>\n#include "n.h"\nint other(void);\nint main(void) { printf("%d", N + other()); }',
  'other.c': 'int other(void) { return 10; }',
  'include/n.h': '#ifndef N\n#define N 1\n#endif',
};
const WORDS = ['-Iinclude', 'main.c', 'other.c'];
const ALL = ['link', 'main.c', 'other.c'];

let folder: string;
let cache: string;

beforeEach(() => {
  [folder, cache] = [scratch(PROJECT), scratch()];
  vi.stubEnv('WASMCRT_CACHE', cache);
});
afterEach(() => void vi.unstubAllEnvs());

/** What the program prints, and the work that it took. */
async function build(...flags: string[]): Promise<[stdout: string, jobs: string[]]> {
  jobs.length = 0;
  expect(await command(folder, 'cc', ...WORDS, ...flags)).toMatchObject({ status: 0, stderr: '' });
  return [(await run(readFileSync(join(folder, 'a.wasm')))).stdout, [...jobs].sort()];
}

function cachedFiles(): string[] {
  const names = readdirSync(cache, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.includes('.')).map((name) => join(cache, name));
}

test('only what a change reaches is compiled again', async () => {
  expect(await build()).toEqual(['11', ALL]);
  writeFileSync(join(folder, 'other.c'), PROJECT['other.c']);
  expect(await build()).toEqual(['11', []]);
  writeFileSync(join(folder, 'include/n.h'), PROJECT['include/n.h'].replace('1', '2'));
  expect(await build()).toEqual(['12', ['link', 'main.c']]);
  expect(await build('-DN=3')).toEqual(['13', ALL]);
  // A new header that comes earlier in the search changes no file that the last build read.
  writeFileSync(join(folder, 'n.h'), '#define N 4');
  expect(await build()).toEqual(['14', ['link', 'main.c']]);
});

test('a cached build repeats its warnings', async () => {
  writeFileSync(join(folder, 'warn.c'), '#warning look\nint main(void) {}');
  const first = await command(folder, 'cc', 'warn.c');
  expect(first.stderr).toContain('warn.c:1:2: warning: look');
  expect(await command(folder, 'cc', 'warn.c')).toEqual(first);
});

test('a cache that is damaged, unusable or off only costs time', async () => {
  await build();
  for (const path of cachedFiles()) truncateSync(path, readFileSync(path).length - 20);
  expect(await build()).toEqual(['11', ALL]);
  for (const setting of [join(folder, 'main.c'), 'off']) {
    vi.stubEnv('WASMCRT_CACHE', setting);
    expect(await build()).toEqual(['11', ALL]);
  }
});

test('two builds at once leave a whole cache', async () => {
  const start = (): Promise<{ stdout: string }> =>
    promisify(execFile)(process.execPath, [CLI, 'run', ...WORDS], { cwd: folder });
  expect(await Promise.all([start(), start()])).toMatchObject([{ stdout: '11' }, { stdout: '11' }]);
  expect(cachedFiles().filter((path) => !path.endsWith('.entry'))).toEqual([]);
  expect(await build()).toEqual(['11', []]);
});
