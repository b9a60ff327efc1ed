import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from 'wasmcrt';
import { scratch } from './support/cli.ts';
import { command } from './support/in-process.ts';

const PROJECT = {
  'main.c': '#include <stdio.h>\n#include "twice.h"\nint main(void) { printf("%d\\n", twice(START)); }',
  'include/twice.h': '#ifndef START\n#define START 21\n#endif\nint twice(int);',
  'twice.c': 'int twice(int n) { return 2 * n; }',
  'unused.c': 'void missing(void); void unused(void) { missing(); }',
};

const QUIET = { status: 0, stdout: '', stderr: '' };

const textOf = (folder: string, path: string): string => readFileSync(join(folder, path), 'utf8');

async function outputOf(folder: string, path = 'a.wasm'): Promise<string> {
  return (await run(readFileSync(join(folder, path)))).stdout;
}

describe('cc', () => {
  test('-E prints the source after -D and -U, in their order', async () => {
    const folder = scratch({ 'a.c': '#ifdef GONE\nwrong\n#endif\nint n = N;\n' });
    const { stdout } = await command(folder, 'cc', '-E', '-P', '-DN=4', '-D', 'GONE', '-UGONE', 'a.c');
    expect(stdout.trim()).toBe('int n = 4;');
  });

  test("-MD, -MP, -MF, -MT and -MM write make's rules, with no header of ours", async () => {
    const folder = scratch(PROJECT);
    const rule = (path: string): string => textOf(folder, path).replaceAll('\\\n  ', '');
    expect(await command(folder, 'cc', '-c', '-MD', '-MP', '-Iinclude', 'main.c')).toEqual(QUIET);
    expect(rule('main.d')).toBe('main.o: main.c include/twice.h\ninclude/twice.h:\n');
    await command(folder, 'cc', '-c', '-MMD', '-MF', 'deps', '-MT', 'all', '-Iinclude', 'main.c');
    expect(rule('deps')).toBe('all: main.c include/twice.h\n');
    expect((await command(folder, 'cc', '-MM', 'twice.c')).stdout).toBe('twice.o: twice.c\n');
    expect(existsSync(join(folder, 'twice.o'))).toBe(false);
  });

  test('-l and -L take from an archive only the members that are needed', async () => {
    const folder = scratch({ ...PROJECT, 'lib/.keep': '' });
    expect(await command(folder, 'cc', '-c', 'twice.c', 'unused.c')).toEqual(QUIET);
    expect(await command(folder, 'ar', 'rcs', 'lib/libtwice.a', 'twice.o', 'unused.o')).toEqual(QUIET);
    expect(await command(folder, 'cc', '-Iinclude', 'main.c', '-L', 'lib', '-ltwice', '-lm')).toEqual(QUIET);
    expect(await outputOf(folder)).toBe('42\n');
    expect(await command(folder, 'cc', '-Iinclude', 'main.c', '-ltwice')).toMatchObject({
      status: 1,
      stderr: 'error: cannot find libtwice.a for -ltwice. Name its folder with -L\n',
    });
  });

  test('takes paths with spaces and letters of any script', async () => {
    const folder = scratch({
      'Aula 1/exercício 练习.c': '#include <stdio.h>\n#include "총 합.h"\nint main(void) { puts(__FILE__ SUFFIX); }',
      'мои файлы/총 합.h': '#define SUFFIX "!"',
    });
    const words = ['-c', '-MD', '-I', 'мои файлы', 'Aula 1/exercício 练习.c', '-o', 'é 1.o'];
    expect(await command(folder, 'cc', ...words)).toEqual(QUIET);
    expect(textOf(folder, 'é 1.d')).toBe('é\\ 1.o: Aula\\ 1/exercício\\ 练习.c \\\n  мои\\ файлы/총\\ 합.h\n');
    await command(folder, 'ar', 'rcs', 'lib ü.a', 'é 1.o');
    expect((await command(folder, 'ar', 't', 'lib ü.a')).stdout).toBe('é 1.o\n');
    expect(await command(join(folder, 'Aula 1'), 'cc', '../lib ü.a', '-o', 'ö 2.wasm')).toEqual(QUIET);
    expect(await outputOf(folder, 'Aula 1/ö 2.wasm')).toBe('Aula 1/exercício 练习.c!\n');
  });

  test('repairs a source that lies outside the working folder', async () => {
    const folder = scratch({ 'src/old.c': 'main() { printf("%.0f", sqrt(4)); }', 'build/.keep': '' });
    for (const path of ['../src/old.c', join(folder, 'src/old.c')]) {
      expect((await command(join(folder, 'build'), 'cc', '-w', path)).stderr).toBe('');
      expect(await outputOf(folder, 'build/a.wasm')).toBe('2');
    }
  });

  test('names the place of a mistake, and writes nothing', async () => {
    const folder = scratch({ 'my file.c': 'int main(void) {\n  return x;\n}' });
    const { status, stderr } = await command(folder, 'cc', 'my file.c');
    expect(stderr).toContain("my file.c:2:10: error: use of undeclared identifier 'x'");
    expect([status, existsSync(join(folder, 'a.wasm'))]).toEqual([1, false]);
  });

  test.each(['-std=c17', '-Werror'])('%s turns the leniency for old C off', async (flag) => {
    const folder = scratch({ 'old.c': 'main() { puts("old"); }' });
    expect((await command(folder, 'cc', flag, 'old.c')).stderr).toMatch(/error: call to undeclared .*'puts'/);
    expect((await command(folder, 'cc', 'old.c')).status).toBe(0);
    expect(await outputOf(folder)).toBe('old\n');
  });

  test('refuses what it cannot read, and to overwrite a source', async () => {
    const folder = scratch({ ...PROJECT, 'native.o': '\x7fELF' });
    expect((await command(folder, 'cc', 'none.c')).stderr).toBe('error: cannot read none.c: there is no such file\n');
    expect((await command(folder, 'cc', 'native.o')).stderr).toContain('native.o: it is no WebAssembly object');
    await expect(command(folder, 'cc', '-c', 'twice.c', '-o', 'twice.c')).rejects.toThrow('would be overwritten');
    expect(textOf(folder, 'twice.c')).toBe(PROJECT['twice.c']);
  });
});

test('ar replaces a member in its place, appends, deletes and extracts', async () => {
  const long = 'a-name-longer-than-the-header.txt';
  const folder = scratch({ a: 'odd', [long]: 'long', 'new/a': 'newer' });
  const ar = async (...words: string[]): Promise<string> => (await command(folder, 'ar', ...words)).stdout;
  await ar('rc', 'x.a', 'a', long);
  await ar('r', 'x.a', 'new/a');
  expect(await ar('t', 'x.a')).toBe(`a\n${long}\n`);
  await ar('x', 'x.a', 'a');
  expect(textOf(folder, 'a')).toBe('newer');
  await ar('d', 'x.a', long);
  await ar('q', 'x.a', 'a');
  expect(await ar('t', 'x.a')).toBe('a\na\n');
  await expect(ar('x', 'x.a', 'b')).rejects.toThrow('x.a has no member b');
  await expect(ar('t', 'a')).rejects.toThrow('cannot use a');
});

describe('the profile', () => {
  const inMain = (body: string): string => `#include <stdio.h>\n#include <stdlib.h>\nint main(void) { ${body} }`;

  test.each([
    ['ucrt, as a.c includes Windows.h', '#include <Windows.h>\nint main(void) {}'],
    ['ucrt, as a.c has void main', 'void main() {}'],
    ['ucrt, as a.c has system("PAUSE")', inMain('system("PAUSE");')],
    ['ucrt, as a.c uses printf_s', inMain('printf_s("x");')],
    [
      'ucrt, as a.c has setlocale(LC_ALL, "Portuguese")',
      `#include <locale.h>\n${inMain('setlocale(LC_ALL, "Portuguese");')}`,
    ],
    ['posix', inMain('/* void main */ puts("getch()");')],
    ['posix', '#ifdef _WIN32\n#include <windows.h>\n#endif\nint main(void) {}'],
    ['posix', 'int getch(void) { return 0; }\nint main(void) { return getch(); }'],
  ])('is %s for %j', async (choice, source) => {
    const { status, stderr } = await command(scratch({ 'a.c': source }), 'cc', '-v', 'a.c');
    expect(stderr).toContain(`note: the profile is ${choice}`);
    expect(status).toBe(0);
  });

  test('is posix for -c, with a warning at a sign of Windows', async () => {
    const { stderr } = await command(scratch({ 'a.c': '#include <conio.h>' }), 'cc', '-c', 'a.c');
    expect(stderr).toMatch(/^warning: a.c includes conio.h, but is compiled for the posix profile.*--profile ucrt\n$/);
  });

  test('follows the objects, and two profiles do not mix', async () => {
    const folder = scratch({ ...PROJECT, 'size.c': inMain('printf("%d", (int)sizeof L\'x\');') });
    await command(folder, 'cc', '-c', '--profile', 'ucrt', 'twice.c');
    await command(folder, 'cc', 'size.c', 'twice.o');
    expect(await outputOf(folder)).toBe('2');

    await command(folder, 'cc', '-c', 'size.c');
    expect((await command(folder, 'cc', 'size.o', 'twice.o')).stderr).toBe(
      'error: cannot link two profiles: size.o was compiled for posix, but twice.o was compiled for ucrt.\n' +
        '  Compile every file with the same --profile.\n',
    );
    await expect(command(folder, 'ar', '--profile', 'ucrt', 'rc', 'x.a', 'size.o')).rejects.toThrow(
      'size.o was compiled for posix',
    );
  });
});
