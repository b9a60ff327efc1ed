import { commands, runLLVM, type Tree } from '@yowasp/clang';
import { execFileSync, spawnSync } from 'node:child_process';
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from 'wasmcrt';
import { readSysroot, SYSROOT } from '../runtime/toolchain/node/toolchain.ts';
import { CLI, hasProgram, ROOT, scratch, wasmcrt } from './support/cli.ts';

const SOURCES = {
  'main.c': `#include <stdio.h>
    #include "side.h"
    int main(void) { printf("%.1f %d\\n", diagonal(SIDE, 4), (int)sizeof L'x'); }`,
  'side.h': '#define SIDE 3\ndouble diagonal(double, double);',
  'shapes.c': '#include <math.h>\ndouble diagonal(double a, double b) { return hypot(a, b); }',
};

function succeed(program: string, args: string[], cwd: string): string {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test.skipIf(!hasProgram('make'))("make's built-in rules work with cc and ar, and follow headers", () => {
  const folder = scratch({
    ...SOURCES,
    Makefile: `CFLAGS = -O2 -g -Wall -std=c11 -MMD -MP
app.wasm: main.o libshapes.a
\t$(CC) main.o -L. -lshapes -lm -o $@
libshapes.a: shapes.o
\t$(AR) rcs $@ $^
-include main.d shapes.d
`,
  });
  const make = (): string => succeed('make', [`CC="${CLI}" cc`, `AR="${CLI}" ar`], folder);
  make();
  expect(wasmcrt(['run', 'app.wasm'], { cwd: folder }).stdout).toBe('5.0 4\n');

  writeFileSync(join(folder, 'side.h'), SOURCES['side.h'].replace('3', '7.5'));
  const later = new Date(Date.now() + 2000);
  utimesSync(join(folder, 'side.h'), later, later);
  expect(make().match(/\w+\.c$/gm)).toEqual(['main.c']);
  expect(wasmcrt(['run', 'app.wasm'], { cwd: folder }).stdout).toBe('8.5 4\n');
});

test.skipIf(!hasProgram('cmake') || !hasProgram('make'))('the CMake toolchain file probes, builds and tests', () => {
  const files = {
    ...SOURCES,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
      project(shapes C)
      include(CheckFunctionExists)
      check_function_exists(fork HAS_FORK)
      add_library(shapes shapes.c)
      add_executable(app main.c)
      target_link_libraries(app shapes m)
      enable_testing()
      add_test(NAME prints COMMAND app)
      message(STATUS "pointers: \${CMAKE_SIZEOF_VOID_P}, fork: '\${HAS_FORK}'")`,
  };
  const moved = Object.entries(files).map(([path, text]) => [`meu código/${path}`, text]);
  const folder = join(scratch(Object.fromEntries(moved)), 'meu código');
  const toolchain = wasmcrt(['flags', '--cmake']).stdout.trim();
  expect(toolchain).toBe(join(ROOT, 'dist/cmake/wasmcrt.cmake'));

  const configured = succeed('cmake', ['-B', 'build', '--toolchain', toolchain, '-DWASMCRT_PROFILE=ucrt'], folder);
  expect(configured).toContain("pointers: 4, fork: ''");
  succeed('cmake', ['--build', 'build'], folder);
  expect(succeed('ctest', ['--test-dir', 'build', '--verbose'], folder)).toMatch(/app\.wasm[^]*1: 5\.0 2\n/);
});

test.each([
  ['posix', '5.0 4\n'],
  ['ucrt', '5.0 2\n'],
])('a plain clang builds for %s with what `flags` prints', async (profile, stdout) => {
  const printed = wasmcrt(['flags', '--profile', profile]).stdout;
  const flags = execFileSync('sh', ['-c', `printf '%s\\0' ${printed}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

  // The packaged clang has no disk, so it is given the sysroot at its real path.
  const tree: Tree = { ...SOURCES };
  const sysroot = readSysroot();
  for (const path of sysroot.paths) {
    const [, ...names] = join(SYSROOT, path).split('/');
    const folder = names.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}) as Tree, tree);
    folder[names.at(-1)!] = sysroot.read(path)!;
  }
  const words = ['main.c', 'shapes.c', ...flags, '-o', 'app.wasm'];
  const quiet = { fetchProgress: (): void => undefined };
  // `commands.clang` itself would report the loading on stdout.
  await runLLVM(undefined, {}, quiet);
  const built = await commands.clang(words, tree, quiet);
  expect(await run(built!['app.wasm'] as Uint8Array)).toMatchObject({ stdout, exitCode: 0 });
});
