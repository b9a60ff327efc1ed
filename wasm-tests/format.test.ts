import { expect, test } from 'vitest';
import { compile, run, type Profile, type RunOptions } from 'wasmcrt';
import { compareWithGlibc } from '../scripts/differential/format-comparison.ts';
import { hasProgram } from './support/cli.ts';

const hasGlibc = hasProgram('gcc') && process.platform === 'linux';

async function runMain(profile: Profile, body: string, options: RunOptions = {}, flags: string[] = []) {
  const source = `#include <conio.h>\n#include <stdio.h>\nint main(void) { ${body}; return 0; }`;
  return run(await compile(source, { profile, flags }), options);
}

test.skipIf(!hasGlibc)('random conversions agree with glibc (needs gcc)', async () => {
  const { compared, differences } = await compareWithGlibc(20_000, 7);
  expect(differences.slice(0, 5)).toEqual([]);
  expect(compared).toBe(20_000);
});

test('a field far larger than memory streams out', async () => {
  let length = 0;
  const { stderr, failure } = await runMain('posix', 'fprintf(stderr, "%d", printf("%60000000.30000000f", 0.1))', {
    limits: { memory: 16 << 20 },
    onStdout: (_text, bytes) => void (length += bytes.length),
  });
  expect({ length, stderr, failure }).toEqual({ length: 60_000_000, stderr: '60000000', failure: undefined });
});

test('text that ends where memory does is read and written without a trap', async () => {
  const { stdout } = await runMain(
    'posix',
    `char *end = (char *)((__builtin_wasm_memory_grow(0, 1) + 1) << 16);
     sprintf(end - 6, "ab%%%c!", 's');
     printf(end - 6, end - 2);
     printf(" %5s %.1s", end - 2, end - 2)`,
    {},
    ['-w'],
  );
  expect(stdout).toBe('ab!!     ! !');
});

test('a number given to %s ends the run with a reason', async () => {
  const { failure } = await runMain('posix', 'printf("%s!", 65)', {}, ['-w']);
  expect(failure?.message).toContain('the argument of %s is not a string');
});

test('without a handler, a bad parameter ends a ucrt program and not a posix one', async () => {
  const body = 'char text[2]; printf("%d", sprintf_s(text, 2, "long"))';
  const { exitCode, failure } = await runMain('ucrt', body);
  expect([exitCode, failure?.message]).toEqual([3, expect.stringContaining('the buffer is too small')]);
  expect((await runMain('posix', body)).stdout).toBe('-1');
});

test('a surrogate pair reaches the console whole', async () => {
  expect((await runMain('ucrt', String.raw`_cwprintf(L"a\U0001F600%s", L"\U0001F601")`)).stdout).toBe('a😀😁');
});

test('the macros of the UCRT choose the standard %s and the old swprintf', async () => {
  const flags = ['-D_CRT_STDIO_ISO_WIDE_SPECIFIERS', '-D_CRT_NON_CONFORMING_SWPRINTFS'];
  const body = 'wchar_t text[9]; swprintf(text, L"%s %d", "narrow", 1); wprintf(L"%ls", text)';
  expect((await runMain('ucrt', body, {}, flags)).stdout).toBe('narrow 1');
});
