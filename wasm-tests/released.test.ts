// What a release wrote or offered keeps working. The files under released/ never change.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, run, type Module } from 'wasmcrt';
import { ROOT } from './support/cli.ts';
import { describeSurface } from './support/surface.ts';

const FOLDER = join(ROOT, 'wasm-tests/released/0.1');
const stored = (name: string) => readFileSync(join(FOLDER, name));

async function expectItsOutput(module: Module) {
  expect(await run(module, { stdin: '1 30 2' })).toMatchObject({ exitCode: 7, stdout: `${stored('stdout')}` });
}

test.each(['ucrt.wasm', 'posix.wasm', 'fused.wasm'])('%s of 0.1 runs', (name) => expectItsOutput(stored(name)));

test.each(['ucrt', 'posix'])('an object and an archive of 0.1 link in %s', async (profile) => {
  await expectItsOutput(
    await compile({ 'main.o': stored(`${profile}-main.o`), 'order.a': stored(`${profile}-order.a`) }),
  );
});

test('every header, flag and C function of 0.1 is still there, with its type', () => {
  const present = new Set(describeSurface());
  const promised = `${stored('surface.txt')}`.trim().split('\n');
  expect(promised.filter((line) => !present.has(line))).toEqual([]);
});

test('a program that uses all of the typed API of 0.1 type-checks', () => {
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext'.split(' ');
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', ...flags, join(FOLDER, 'api.ts')],
    { cwd: ROOT },
  );
  expect({ status, stdout: `${stdout}` }).toEqual({ status: 0, stdout: '' });
});

test('the package exports these values and no others', async () => {
  expect(Object.keys(await import('wasmcrt')).sort()).toEqual([
    'CompileError',
    'LoadError',
    'compile',
    'createRuntime',
    'run',
  ]);
  expect(Object.keys(await import('wasmcrt/vitest'))).toEqual(['testFixtures']);
});
