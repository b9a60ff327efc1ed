import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../scripts/build/files.ts';
import { describeCoverage } from '../scripts/coverage.ts';
import { ROOT, scratch, wasmcrt } from './support/cli.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const blocksOf = (path: string, language: string) =>
  Array.from(read(path).matchAll(RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms')), ([, code]) => code);

function project(files: Record<string, string>): string {
  const folder = scratch(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/wasmcrt'));
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(folder, 'node_modules/vitest'));
  return folder;
}

test.each(
  [...blocksOf('README.md', 'js'), ...blocksOf('docs/library.md', 'js')].map((code, index) => ({ code, index })),
)('example $index of the library prints what its comments say', ({ code }) => {
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], { cwd: project({ 'main.mjs': code }) });
  const said = Array.from(code.matchAll(/console\.log.*\/\/ (.*)/g), ([, text]) => `${text}\n`);
  expect(said).not.toEqual([]);
  expect(`${stdout}${stderr}`).toBe(said.join(''));
});

test('the example for vitest registers a fixture', () => {
  const cwd = project({
    'c.test.mjs': blocksOf('docs/fixtures.md', 'js')[0],
    'exercises/one.c': '#include <stdio.h>\nint main(void) { puts("1"); }',
    'exercises/one.expected': '1\n',
  });
  const { stdout } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'], { cwd });
  expect(JSON.parse(`${stdout}`)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

test('the demo prints what the README shows', () => {
  const shown = blocksOf('README.md', 'console')[0].replace(/^\$.*\n/gm, '');
  expect(wasmcrt(['run', join(ROOT, 'docs/examples/demo.c')]).stdout).toBe(shown);
});

test('every link leads to a file, and to a heading in it', () => {
  const slug = (title: string) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const pages = ['README.md', ...listFiles('docs').filter((path) => path.endsWith('.md'))];
  const broken = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)).flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const headings = () => Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, title]) => slug(title));
      return existsSync(join(ROOT, target)) && (!anchor || headings().includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the coverage table is what scripts/coverage.ts writes', { timeout: 600_000 }, async () => {
  expect(read('docs/coverage.md')).toBe(await describeCoverage());
});
