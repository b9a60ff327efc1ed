import { expect, test } from 'vitest';
import { runC } from './support/programs.ts';

test.each([
  ['time', 300, 'for (volatile int i;;) i++;'],
  ['time', 300, 'sleep(1000);'],
  ['memory', 32 << 20, 'for (;;) *(volatile char *)malloc(1 << 20) = 1;'],
  ['stack', 1 << 20, 'deep(100000);'],
  ['fileBytes', 100_000, 'for (FILE *f = fopen("a", "w");;) fputs("0123456789", f);'],
  ['openFiles', 20, 'for (;;) fopen("a", "w");'],
])('past the %s limit of %d the run ends and keeps its output', async (limit, value, body) => {
  const result = await runC(
    `#include <unistd.h>
     int deep(int n) { return n ? 1 + deep(n - 1) : 0; }
     int main(void) { printf("so far"); ${body} }`,
    { limits: { [limit]: value } },
  );
  expect(result.failure).toMatchObject({ kind: 'limit', limit });
  expect(result.stdout).toBe('so far');
  expect(result.exitCode).not.toBe(0);
});

test.each(['for (;;) putchar(32);', 'printf("%2000000000d", 1);', 'printf("%2000000000.1999999990f", 1.0);'])(
  'output stops at its limit: %s',
  async (body) => {
    const result = await runC(`int main(void) { ${body} }`, { limits: { output: 1000 } });
    expect(result.failure).toMatchObject({ kind: 'limit', limit: 'output' });
    expect(result.stdout).toHaveLength(1000);
  },
);

test('a program that is too large for the memory limit does not start', async () => {
  const result = await runC('int main(void) { puts("ran"); }', { limits: { memory: 65536 } });
  expect(result).toMatchObject({ stdout: '', failure: { limit: 'memory' } });
});

test('without a limit, malloc gives NULL when the address space is full', async () => {
  const result = await runC('int main(void) { int n = 0; while (malloc(300 << 20)) n++; printf("%d", n); }');
  expect(result.stdout).toBe('6');
});

test('recursion 100,000 deep works', async () => {
  const result = await runC(
    'int deep(int n) { return n ? 1 + deep(n - 1) : 0; } int main(void) { printf("%d", deep(100000)); }',
  );
  expect(result.stdout).toBe('100000');
});
