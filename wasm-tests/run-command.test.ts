import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, ROOT, scratch, wasmcrt } from './support/cli.ts';

const program = (body: string, before = '') => ({
  'a b é.c': `#include <stdio.h>\n#include <stdlib.h>\n${before}\nint main(int argc, char **argv) { ${body} }`,
});
const RECURSIVE = 'int deep(int n) { return n ? 1 + deep(n - 1) : 0; }';

test('the streams, arguments, environment and exit code are the program’s own', () => {
  const cwd = scratch(
    program(
      'printf("%c %s %s %d %d", getchar(), argv[1], getenv("A"), !getenv("HOME"), N); fputs("e", stderr); return 3;',
    ),
  );
  const result = wasmcrt(['run', '--env', 'A=b=c', '-DN=7', 'a b é.c', '--', '--help'], { cwd, input: 'x' });
  expect(result).toMatchObject({ stdout: 'x --help b=c 1 7', stderr: 'e', status: 3 });
});

test.each(['0', 'deep(100000)'])('a prompt shows before the program waits, with %s', async (call) => {
  const cwd = scratch(program(`int n; printf("n? "); scanf("%d", &n); printf("%d", n + ${call});`, RECURSIVE));
  const child = spawn(process.execPath, [CLI, 'run', 'a b é.c'], { cwd });
  expect(`${await once(child.stdout, 'data')}`).toBe('n? ');
  child.stdin.end('1\n');
  expect(`${await once(child.stdout, 'data')}`).toBe(call === '0' ? '1' : '100001');
});

test.each(['', 'deep(1);'])('| head ends quietly, with "%s"', (call) => {
  const cwd = scratch(program(`${call} for (;;) puts("y");`, RECURSIVE));
  const result = spawnSync('sh', ['-c', '"$0" "$1" run *.c | head -n 2', process.execPath, CLI], {
    cwd,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ stdout: 'y\ny\n', stderr: '' });
});

test('a trap is one line, after the output', () => {
  const cwd = scratch(program('printf("before"); return 1 / (argc - 1);'));
  expect(wasmcrt(['run', 'a b é.c'], { cwd })).toMatchObject({
    stdout: 'before',
    stderr: 'wasmcrt: division by zero in main()\n',
    status: 136,
  });
});

test.each([
  [['--timeout', '300ms'], 'for (;;) {}', 'time limit of 300 ms'],
  [['--max-memory=16M'], 'while (malloc(999)) {}', 'memory limit of 16777216'],
  [['--max-output', '1K'], 'for (;;) puts("");', 'output limit of 1024'],
])('%j is a limit', (flags, body, message) => {
  const result = wasmcrt(['run', ...flags, 'a b é.c'], { cwd: scratch(program(body)) });
  expect(result.stderr).toContain(message);
  expect(result.status).toBe(137);
});

test('the program has the current directory and what --dir gives', () => {
  const data = scratch({ 'in.txt': 'i' });
  const cwd = scratch(
    program('fputc(fgetc(fopen("/data/in.txt", "r")), fopen("out", "w")); return !fopen("/data/new", "w");'),
  );
  expect(wasmcrt(['run', '--no-dir', '--dir', `${data}:/data`, 'a b é.c'], { cwd }).status).toBe(0);
  expect(existsSync(join(cwd, 'out'))).toBe(false);
  expect(wasmcrt(['run', '--dir', `${data}:/data:ro`, 'a b é.c'], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('i');
});

test.each([
  [['run', 'absent.wasm'], /absent\.wasm: there is no such file/],
  [['run', 'absent.c'], /absent\.c/],
  [['run', 'text.wasm'], /text\.wasm: not a WebAssembly module/],
  [['run', 'cut.wasm'], /cut\.wasm: not a WebAssembly module/],
  [['inspect', 'text.wasm'], /text\.wasm: not a WebAssembly module/],
  [['run'], /needs C sources or a module/],
  [['run', '--timeout', 'soon', 'x.wasm'], /cannot read "soon"/],
  [['run', '--dir', 'absent', 'text.wasm'], /Cannot mount absent/],
  [['hello.c'], /Did you mean: wasmcrt run hello\.c/],
])('%j gets one clear line', (args, message) => {
  const cwd = scratch({ 'text.wasm': 'text', 'cut.wasm': Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 99) });
  const { stdout, stderr, status } = wasmcrt(args, { cwd });
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
  expect([stdout, status === 0]).toEqual(['', false]);
});

test('--version and --help', () => {
  expect(wasmcrt(['--version']).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
  );
  const commands = [...wasmcrt(['--help']).stdout.matchAll(/^ {2}(\w+) {2}/gm)].map(([, name]) => name);
  expect(commands).toHaveLength(7);
  for (const name of commands) expect(wasmcrt([name, '--help']).stdout).toContain(`wasmcrt ${name}`);
});
