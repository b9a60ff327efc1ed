// The package as a user gets it: outside the checkout, at a path that needs care.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, scratch } from './support/cli.ts';

const SLOW = { timeout: 1_200_000 };
const TYPED = `import { compile, run, type RunResult } from 'wasmcrt';
  const result: RunResult = await run(await compile('int main(void) { return 7; }', { profile: 'ucrt' }));
  // @ts-expect-error The types are real, and not any.
  result.missing?.();
  console.log(result.exitCode);`;

function shell(command: string, cwd: string): string {
  // The variables of `npm test` would point the inner npm back at this checkout.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local|lifecycle)/.test(name));
  const env = { ...Object.fromEntries(inherited), WASMCRT_CLANG: 'bundled' };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function installAndUse(source: string): void {
  const project = join(
    scratch({
      'мой проект/package.json': '{ "type": "module" }',
      'мой проект/hello.c': '#include <stdio.h>\nvoid main() { printf_s("hello %d\\n", 42); }',
      'мой проект/typed.ts': TYPED,
    }),
    'мой проект',
  );
  shell(`npm install --no-audit --no-fund --prefer-offline "${source}"`, project);
  expect(shell('npx wasmcrt run hello.c', project)).toBe('hello 42\n');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  shell(`node "${tsc}" --strict --target es2022 --module nodenext typed.ts`, project);
  expect(shell('node typed.js', project)).toBe('7\n');
}

test('installed from npm pack, the command and the typed imports work', SLOW, () => {
  const folder = scratch();
  const name = shell(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, ROOT).trim();
  installAndUse(join(folder, name));
});

const listing = spawnSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });

test.skipIf(listing.status !== 0)('installed from a git URL, they work too (needs git)', SLOW, () => {
  // A repository of the files as they are now, committed or not.
  const repository = scratch();
  const deleted = `${execFileSync('git', ['ls-files', '-z', '--deleted'], { cwd: ROOT })}`.split('\0');
  for (const path of `${listing.stdout}`.split('\0').filter((path) => !deleted.includes(path))) {
    mkdirSync(dirname(join(repository, path)), { recursive: true });
    cpSync(join(ROOT, path), join(repository, path));
  }
  shell('git init -q && git add . && git -c user.name=test -c user.email= commit -qm Snapshot', repository);
  installAndUse(`git+${pathToFileURL(repository)}`);
});
