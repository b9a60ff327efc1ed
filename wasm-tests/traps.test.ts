import { describe, expect, test } from 'vitest';
import { runC } from './support/programs.ts';

const inCulprit = (body: string) =>
  `volatile int zero;\nvoid culprit(void) {\n${body}\n}\nint main(void) {\nprintf("before");\nculprit();\n}`;

describe('a trap keeps the output, and names the cause and the function', () => {
  test.each([
    ['zero = 1 / zero;', /^division by zero in culprit\(\)/, 136],
    ['*(int *)0x7ffffff0 = 1;', /^bad pointer.* in culprit\(\)/, 139],
    ['zero = strlen((char *)0x7ffffff0);', /^bad pointer.* in strlen\(\), called from culprit\(\)/, 139],
    ['char a[9]; qsort(a, -2, 1, (void *)strcmp);', /^bad pointer.* in qsort\(\), called from culprit\(\)/, 139],
    ['remove((char *)-8);', /^bad pointer.* in remove\(\), called from culprit\(\)/, 139],
    ['void (*volatile f)(void) = 0; f();', /function pointer in culprit\(\)/, 139],
    ['volatile char a[100]; a[0] = 1; culprit();', /^stack overflow in culprit\(\)/, 139],
    ['culprit();', /^stack overflow in culprit\(\)/, 139],
    ['volatile char a[20000000]; a[zero] = 1;', /^stack overflow in culprit\(\)/, 139],
    ['char *p = malloc(9); free(p); free(p);', /^double free.* in free\(\), called from culprit\(\)/, 139],
    ['char *p = malloc(9000); malloc(1); free(p); free(p);', /^double free/, 139],
    ['static char a[64]; free(a + zero);', /^foreign pointer/, 139],
    ['char *p = malloc(64); free(p + 16);', /^foreign pointer/, 139],
    ['*(int *)zero = 0;', /^write through a null pointer/, 139],
    ['((int *)zero)[5000] = 1; exit(0);', /^write through a null pointer/, 139],
    ['strcpy((char *)zero, "x"); fflush(stdout); _Exit(0);', /null pointer/, 139],
  ])('%s', async (body, message, exitCode) => {
    const result = await runC(inCulprit(body));
    expect(result.failure?.message).toMatch(message);
    expect(result.failure?.message).not.toMatch(/wasm-function|\.js:/);
    expect(result.exitCode).toBe(exitCode);
    expect(result.stdout).toBe('before');
  });

  test('also when optimised', async () => {
    const result = await runC('int main(void) { int *p = NULL; *p = 1; puts("after"); }', { flags: ['-O2'] });
    expect(result.failure?.message).toMatch(/null pointer/);
  });

  test('through the inline printf of ucrt', async () => {
    const result = await runC(inCulprit('printf("<%s>", (char *)0x7ffffff0);'), { profile: 'ucrt' });
    expect(result.failure?.message).toMatch(/in printf\(\), called from culprit\(\)/);
  });
});

test.each(['-g', '-gdwarf-5'])('with %s a trap shows the call stack with files and lines', async (flag) => {
  const { failure } = await runC(inCulprit('zero = 1 / zero;'), { flags: [flag] });
  expect(failure?.message).toBe('division by zero in culprit()\n    at culprit (main.c:3)\n    at main (main.c:7)');
});

describe('the heap under --check', () => {
  const checked = (body: string) => runC(inCulprit(body), { flags: ['--check'] });

  test.each([
    ['char *p = malloc(4); strcpy(p, "four"); free(p);', /overrun.* 4 bytes allocated at culprit \(main\.c:3\)/],
    ['char *p = malloc(4); p[zero + 4] = 1;', /overrun/],
    ['char *p = malloc(4); p[zero - 1] = 1; free(p);', /underrun/],
    ['char *p = calloc(2, 2); free(p); p[1] = 1;', /write after free.*main\.c:3/],
    ['char *p = strdup("x"); free(p); free(p);', /double free of a block of 2 bytes/],
  ])('%s', async (body, message) => expect((await checked(body)).failure?.message).toMatch(message));

  test('lists leaks, and only the program’s', async () => {
    const leaky = await checked('for (int i = 0; i < 3; i++) zero = !malloc(10);');
    expect(leaky.stderr).toMatch(/30 bytes in 3 blocks allocated at culprit \(main\.c:3\)/);
    expect(leaky.exitCode).toBe(0);
    const clean = await checked('char *p = realloc(malloc(1), 99); fputs("x", fopen("a", "w")); getenv("A"); free(p);');
    expect(clean).toMatchObject({ stderr: '', exitCode: 0 });
  });
});
