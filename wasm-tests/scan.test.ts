import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile, run, type Profile, type RunOptions, type RunResult } from 'wasmcrt';

async function runSource(source: string, profile: Profile, options: RunOptions = {}): Promise<RunResult> {
  return run(await compile(source, { profile, flags: ['-O1', '-fno-builtin'] }), options);
}

const program = (name: string): string => readFileSync(new URL(`scan/${name}`, import.meta.url), 'utf8');

const withMain = (body: string): string =>
  ['search', 'stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`).join('') +
  `int main(void) { ${body} }`;

test.for(['posix', 'ucrt'] as const)('string functions read no further than they must in %s', async (profile) => {
  const { stdout, failure } = await runSource(program('strings.c'), profile);
  expect({ stdout, failure }).toEqual({ stdout: 'checking\n0 failures\n' });
});

test('qsort is stable and stays in bounds, whatever the comparison and however little memory is left', async () => {
  const { stdout } = await runSource(program('sorting.c'), 'posix');
  expect(stdout).toBe(`${'0'.repeat(18)}\n`.repeat(2));
});

// Each of these would take hours if it were quadratic.
test('long inputs take linear time', async () => {
  const { stdout } = await runSource(
    withMain(`
      enum { SIZE = 1 << 23 };
      char *text = calloc(SIZE + 1, 1), *needle = calloc(SIZE / 2 + 1, 1), *at;
      int count = 0, value, used;
      memset(text, 'a', SIZE);
      ((char *)memset(needle, 'a', SIZE / 2))[SIZE / 4] = 'b';
      printf("%d ", !strstr(text, needle) && !memmem(text, SIZE, needle, SIZE / 2));
      printf("%g ", strtod(memcpy(memset(text, '3', SIZE), "0.", 2), NULL));
      for (int i = 1; i < SIZE; i += 2) text[i] = ' ';
      for (at = text; sscanf(at, "%d%n", &value, &used) == 1; at += used) count++;
      for (at = text; (at = strstr(at, "3 ")); at++) count++;
      printf("%d", count);`),
    'posix',
  );
  expect(stdout).toBe(`1 0.333333 ${2 ** 23 - 1}`);
});

test.for(['posix', 'ucrt'] as const)('a missing & is named in %s', async (profile) => {
  const { failure } = await runSource(withMain('int age = 0; scanf("%d", age);'), profile, { stdin: '41\n' });
  expect(failure?.message).toContain('is an & missing?');
});

test.for([
  'strrev(WILD)',
  '_strupr(WILD)',
  '_strset_s(WILD, -1, 0)',
  'memccpy(WILD, "abc", 0, -1)',
  'swab(text, text, 0x7ffffffe)',
  'timingsafe_memcmp(text, text, -1)',
  'strverscmp(text, WILD)',
  'strerror_r(1, WILD, -1)',
  'wcslcat((wchar_t *)WILD, L"", -1)',
  'strtonum(WILD, 0, 1, NULL)',
  '_atodbl((_CRT_DOUBLE *)WILD, "1")',
  'size_t count = -1; lfind(text, text, &count, -1, (__compar_fn_t)strcmp)',
  'qsort(text, 2, 4, (__compar_fn_t)WILD)',
  'sscanf("1", "%d", WILD)',
])('%s ends as a trap', async (call) => {
  const { failure } = await runSource(withMain(`char text[8] = "", *WILD = (char *)-64; ${call};`), 'posix');
  expect(failure?.kind).toBe('trap');
});
