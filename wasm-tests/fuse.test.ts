import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, run } from 'wasmcrt';
import { ROOT } from './support/cli.ts';

const FUSE = { profile: 'posix', flags: ['-O2', '--fuse'] } as const;

const SORT_LINES = String.raw`
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
  char words[3][16];
  for (int i = 0; i < 3; i++) scanf("%15s", words[i]);
  qsort(words, 3, sizeof words[0], (int (*)(const void *, const void *))strcmp);
  FILE *file = fopen("out.txt", "w");
  fprintf(file, "%s %s %s %.1f", words[0], words[1], words[2], 0.25);
  return fclose(file) + strlen(getenv("WORD"));
}`;

function importedFunctions(wasm: Uint8Array): string[] {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  return imports.filter(({ kind }) => kind === 'function').map(({ name }) => name);
}

test('a fused program holds what it needs of the core, and imports only from the host', async () => {
  const { wasm } = await compile(SORT_LINES, FUSE);
  expect(importedFunctions(wasm).filter((name) => !name.startsWith('__host_'))).toEqual(
    expect.arrayContaining(['fopen', 'getenv']),
  );
  for (const name of ['scanf', 'qsort', 'strcmp', 'fprintf']) expect(importedFunctions(wasm)).not.toContain(name);
  const { exitCode, files } = await run(wasm, { stdin: 'pear apple fig', env: { WORD: 'four' } });
  expect([exitCode, new TextDecoder().decode(files['out.txt'])]).toEqual([4, 'apple fig pear 0.2']);
});

test('what a program does not use is dropped', async () => {
  const small = await compile('#include <stdio.h>\nint main(void) { return puts("hi") < 0; }', FUSE);
  expect(small.wasm.length).toBeLessThan(statSync(join(ROOT, 'dist/assets/core-posix.wasm')).size / 2);
  expect((await run(small)).stdout).toBe('hi\n');
});

test('a trap inside the core names the function of the program', async () => {
  const source = `#include <string.h>
    int measure(const char *text) { return strlen(text); }
    int main(void) { return measure((char *)0x7ffffff0); }`;
  const { failure } = await run(await compile(source, { profile: 'posix', flags: ['--fuse'] }));
  expect(failure?.message).toContain('measure');
  expect(failure?.message).not.toContain('core.');
});

test('setjmp works in a fused program', async () => {
  const source = `#include <setjmp.h>
    static jmp_buf place;
    static void leave(void) { longjmp(place, 7); }
    int main(void) { int value = setjmp(place); if (!value) leave(); return value; }`;
  expect((await run(await compile(source, FUSE))).exitCode).toBe(7);
});

test('a module that another version fused runs from the copy that it carries', async () => {
  const { wasm } = await compile('#include <stdio.h>\nint main(void) { return printf("%d", 42); }', FUSE);
  const older = Buffer.from(wasm);
  older.write('older', older.indexOf('"fused":"') + 9);
  expect(await run(older)).toMatchObject({ stdout: '42', exitCode: 2 });
});

test('an export that clashes with the runtime is refused', async () => {
  const compiling = compile('int fflush(void *stream) { return 0; }', { ...FUSE, exports: ['fflush'] });
  await expect(compiling).rejects.toThrow("--fuse cannot export the program's own fflush");
});
