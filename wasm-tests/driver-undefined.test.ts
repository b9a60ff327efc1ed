import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, CompileError, type Profile, type Sources } from 'wasmcrt';
import { hasShared, SHARED } from './support/cli.ts';

async function failureOf(sources: Sources, profile?: Profile): Promise<CompileError> {
  const error: unknown = await compile(sources, { profile }).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(CompileError);
  return error as CompileError;
}

/** Calls the symbols under other names, so that the compiler has no opinion of them. */
function calling(names: string[]): string {
  const declarations = names.map((name, index) => `void f${index}(void) __asm__("${name}");`);
  return `${declarations.join('\n')}\nint main(void) { ${names.map((_, index) => `f${index}();`).join(' ')} }`;
}

test('undefined names come all at once, with their users and near matches', async () => {
  const { message } = await failureOf({
    'main.c': `void pritnf(), draw_bord(), zzyzx(), draw_board(); extern int score;
      int main(void) { pritnf(); draw_bord(); zzyzx(); draw_board(); return score; }`,
    'board.c': 'void zzyzx(); void draw_board(void) { zzyzx(); }',
  });
  const [head, ...entries] = message.split(/\n+ {2}(?=\S)/);
  expect(head).toBe('error: cannot link the program: 4 names are undefined');
  expect(entries.sort()).toEqual([
    'draw_bord, used by main.c\n    Did you mean draw_board?',
    'pritnf, used by main.c\n    Did you mean printf?',
    'score, used by main.c',
    expect.stringMatching(/^zzyzx, used by (main.c, board.c|board.c, main.c)$/),
  ]);
});

test('a C function that C++ declares without extern "C" is explained', async () => {
  const { message } = await failureOf({
    'main.cpp': 'int one(); int main() { return one(); }',
    'one.c': 'int one(void) { return 1; }',
  });
  expect(message).toContain('one.c defines it, but one file is C and the other C++');
});

test('a program with no main, or two, is refused', async () => {
  expect((await failureOf('int n;')).message).toContain('it has no main');
  const { message } = await failureOf({ 'a.c': 'int main(void) {}', 'b.c': 'int main(void) {}' });
  expect(message).toMatch(/duplicate symbol.*main[^]*defined in a\.c[^]*defined in b\.c/);
});

test.each([
  ['_beginthreadex', '#include <process.h>\nint main(void) { _beginthreadex(0, 0, 0, 0, 0, 0); }', 'has no threads'],
  ['fork', '#include <unistd.h>\nint main(void) { return fork(); }', 'runs one process'],
  ['outp', '#include <conio.h>\nint main(void) { outp(0x61, 0); }', 'no hardware ports'],
])('%s is a link error that says why', async (name, source, reason) => {
  expect((await failureOf(source)).message).toMatch(new RegExp(`  ${name}, used by main.c\n    .*${reason}`));
});

test.each([
  ['#include <GRAPHICS.H>', "'GRAPHICS.H' file not found", "does not have Borland's graphics.h"],
  ['#include <pthread.h>', "'pthread.h' file not found", 'has no threads'],
  ['#include <dos.h>\nvoid main() { union REGS in; }', "incomplete type 'union REGS'", 'ports or interrupts'],
  ['#include <windows.h>\nHWND window_handle;', "unknown type name 'HWND'", 'only the console parts of Win32'],
])('%j is a compile error that says why', async (source, error, reason) => {
  expect((await failureOf(source)).message).toMatch(new RegExp(`${error}[^]*\nnote: .*${reason}`));
});

test.skipIf(!hasShared).each(['ucrt', 'posix'] as const)(
  '%s explains every name that it leaves out',
  async (profile) => {
    const rows = readFileSync(join(SHARED, 'names.tsv'), 'utf8').split('\n');
    const names = rows.filter((row) => /\t(later|none)\t/.test(row)).map((row) => row.split('\t')[0]);
    const { diagnostics } = await failureOf(calling(names), profile);
    const explained = diagnostics.map(({ message }) => /^(\w+) is undefined\. (?!Did you mean)/.exec(message)?.[1]);
    expect(names.filter((name) => !explained.includes(name))).toEqual([]);
  },
);
