import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, scratch, wasmcrt } from './support/cli.ts';

const HELLO = '#include <stdio.h>\nint main(void) { puts("héllo"); puts("bye"); }';
const DOUBLE = '#include <stdio.h>\nint main(void) { int n; scanf("%d", &n); printf("%d\\n", 2 * n); }';

function verdicts(files: Parameters<typeof scratch>[0], ...args: string[]) {
  const { fixtures } = JSON.parse(wasmcrt(['test', '--reporter', 'json', ...args], { cwd: scratch(files) }).stdout);
  return Object.fromEntries(fixtures.map(({ name, status, message }) => [name, message ?? status]));
}

test('finds all three forms, and reads files saved on Windows', () => {
  const found = verdicts({
    'case/main.c': '#include <stdio.h>\nint main(int c, char **v) { putchar(fgetc(fopen(v[1], "r"))); return 2; }',
    'case/case.json': '\ufeff{ "args": ["f"], "exitCode": 2 }',
    'case/files/f': 'x',
    'case/stdout': 'x',
    'single/crlf.c': HELLO,
    'single/crlf.expected': '\ufeffhéllo\r\nbye\r\n',
    'single/utf16.c': HELLO,
    'single/utf16.expected': Buffer.from('\ufeffhéllo\r\nbye\r\n', 'utf16le'),
    'pairs/double.c': DOUBLE,
    'pairs/1.in': '1\n',
    'pairs/1.out': '2\n',
    'pairs/tests/big.in': Buffer.from('\ufeff400\r\n', 'utf16le'),
    'pairs/tests/big.out': '800\n',
  });
  const names = ['case', 'pairs/1.in', 'pairs/tests/big.in', 'single/crlf.c', 'single/utf16.c'];
  expect(found).toEqual(Object.fromEntries(names.map((name) => [name, 'passed'])));
});

test('a fixture that loops, traps, differs or does not compile fails alone', () => {
  const programs = {
    good: HELLO,
    loop: 'int main(void) { for (;;) {} }',
    trap: 'int z; int main(void) { return 1 / z; }',
    broken: 'int main(',
    space: HELLO.replace('bye', 'bye \\t'),
  };
  const files = Object.entries(programs).flatMap(([name, source]) => [
    [`${name}.c`, source],
    [`${name}.expected`, 'héllo\nbye\n'],
  ]);
  expect(verdicts(Object.fromEntries(files), '--timeout', '2')).toEqual({
    'good.c': 'passed',
    'loop.c': expect.stringMatching(/^it timed out/),
    'trap.c': expect.stringMatching(/^division by zero in main/),
    'broken.c': expect.stringMatching(/^it does not compile\nbroken\.c:1/),
    'space.c': 'the output differs\n- expected, + printed\n     1 | héllo\n-    2 | bye⏎\n+    2 | bye·→⏎',
  });
});

const PAIRS = { 'main.c': DOUBLE, '1.in': '1', '1.out': '2\n', '2.in': '2', '2.out': '<&"#\n', '3.in': '3' };

test('--filter and --shard choose fixtures', () => {
  expect(Object.keys(verdicts(PAIRS, '--filter', '[13]'))).toEqual(['1.in', '3.in']);
  expect(['1/2', '2/2'].map((shard) => Object.keys(verdicts(PAIRS, '--shard', shard)))).toEqual([
    ['1.in', '3.in'],
    ['2.in'],
  ]);
});

test('reports as text, TAP and JUnit, and --update mends the files', () => {
  const cwd = scratch(PAIRS);
  expect(wasmcrt(['test'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/3\.out is missing[^]*\n1 passed, 2 failed\n$/),
  });
  expect(wasmcrt(['test', '--reporter', 'tap'], { cwd }).stdout).toMatch(
    /^TAP version 13\n1\.\.3\nok 1 - 1\.in\nnot ok 2 - 2\.in\n/,
  );
  expect(wasmcrt(['test', '--reporter=junit'], { cwd }).stdout).toMatch(/tests="3" failures="2"[^]*&#60;&#38;&#34;#/);
  expect(wasmcrt(['test', '--update'], { cwd }).status).toBe(0);
  expect(['2.out', '3.out'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['4\n', '6\n']);
});

test('finding no fixture is an error', () => {
  expect(wasmcrt(['test'], { cwd: scratch({ 'notes.txt': '' }) })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no fixture/),
  });
  expect(wasmcrt(['test', '--filter', 'x'], { cwd: scratch(PAIRS) }).status).toBe(2);
});

test('--watch runs again after a change', async () => {
  const cwd = scratch({ 'a.c': HELLO, 'a.expected': 'wrong' });
  const child = spawn(process.execPath, [CLI, 'test', '--watch'], { cwd });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await vi.waitFor(() => expect(output).toContain('0 passed, 1 failed'), 120_000);
  writeFileSync(join(cwd, 'a.expected'), 'héllo\nbye\n');
  await vi.waitFor(() => expect(output).toContain('1 passed, 0 failed'), 120_000);
});
