import { describe, expect, test } from 'vitest';
import { compile, run } from 'wasmcrt';
import { scratch } from './support/cli.ts';
import { runSteps, snapshot } from './support/file-script.ts';

const steps = (script: string): string[][] => script.split(', ').map((step) => step.split(' '));
const texts = (files: Record<string, Uint8Array>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]));

describe('the working directory', () => {
  test('starts with the given files and is returned at the end', async () => {
    const given = Uint8Array.of(97);
    const files = { 'a/b.txt': given, gone: '', '/etc/motd': 'hi', 'empty/': '' };
    const script = 'append a/b.txt b, unlink gone, write __proto__ x, write /tmp/t x, read /etc/motd, stat empty';
    const result = await runSteps(steps(script), { files });
    expect(result.answers.slice(4)).toEqual(['hi', 'directory']);
    expect(Object.entries(texts(result.files))).toEqual([
      ['a/b.txt', 'ab'],
      ['__proto__', 'x'],
    ]);
    expect(given).toEqual(Uint8Array.of(97));
  });

  test('keeps what was written before a trap, but no temporary file', async () => {
    const source = `#include <fcntl.h>
      #include <io.h>
      int main(void) {
        _write(_open("kept", _O_WRONLY | _O_CREAT, 0600), "a\\n", 2);
        _open("brief", _O_WRONLY | _O_CREAT | _O_TEMPORARY, 0600);
        __builtin_trap();
      }`;
    const { files, failure } = await run(await compile(source, { profile: 'ucrt' }));
    expect([failure?.kind, texts(files)]).toEqual(['trap', { kept: 'a\r\n' }]);
  });
});

describe.each(['memory', 'a mount'])('limits in %s', (where) => {
  const mounts = (): { host: string }[] => (where === 'memory' ? [] : [{ host: scratch() }]);

  test.each([
    ['writes', 'write a 12345, append a 12345, write b 1'],
    ['a write after a seek', 'write a 1, poke a 9, poke a 1000000000'],
    ['truncate', 'write a 1, truncate a 10, truncate a 11'],
    ['links', 'symlink 12345 a, symlink 12345 b, symlink 1 c'],
  ])('fileBytes counts %s', async (_, script) => {
    const given = mounts();
    const { answers, failure } = await runSteps(steps(script), { mounts: given, limits: { fileBytes: 10 } });
    expect(answers).toEqual(['ok', 'ok']);
    expect(failure).toMatchObject({ kind: 'limit', limit: 'fileBytes' });
    for (const { host } of given) expect(snapshot(host).a.length).toBeLessThanOrEqual(10);
  });

  test('fileBytes gives back what is emptied, replaced or removed', async () => {
    const script = 'write a 123456, write a 123456, write b 1234, rename b a, write c 123456, unlink c, write d 123456';
    expect((await runSteps(steps(script), { mounts: mounts(), limits: { fileBytes: 10 } })).failure).toBeUndefined();
  });

  test.each(['hold a', 'link a b'])('fileBytes gives nothing back while a file lives on by "%s"', async (keep) => {
    const script = `write a 123456, ${keep}, unlink a, write c 123456`;
    const { failure } = await runSteps(steps(script), { mounts: mounts(), limits: { fileBytes: 10 } });
    expect(failure).toMatchObject({ limit: 'fileBytes' });
  });

  test('openFiles counts the standard streams and what is still open', async () => {
    const script = 'hold a, read a, read a, hold a, hold a';
    const { answers, failure } = await runSteps(steps(script), { mounts: mounts(), limits: { openFiles: 5 } });
    expect(answers).toHaveLength(4);
    expect(failure).toMatchObject({ kind: 'limit', limit: 'openFiles' });
  });
});

test('a hole beyond 4 GiB takes no memory', async () => {
  const source = `#include <stdio.h>
    int main(void) {
      FILE *file = tmpfile();
      fseeko(file, 1LL << 40, SEEK_SET);
      fputc('x', file);
      fseeko(file, -2, SEEK_END);
      int hole = fgetc(file), last = fgetc(file);
      printf("%d %c %lld", hole, last, ftello(file));
    }`;
  const { stdout } = await run(await compile(source, { profile: 'posix' }), { limits: { fileBytes: Infinity } });
  expect(stdout).toBe(`0 x ${2 ** 40 + 1}`);
});

test('the standard streams have names in /dev', async () => {
  const { stdout, stderr } = await runSteps(steps('write /dev/stderr 2, write /dev/stdout 1'));
  expect([stdout, stderr]).toEqual(['1ok\nok\n', '2']);
});

test('the crlf option reaches text and Unicode modes, but not binary', async () => {
  const source = `#include <fcntl.h>
    #include <io.h>
    int main(void) {
      _write(1, "a\\n", 2);
      _setmode(1, _O_U16TEXT);
      _write(1, L"\\xe9\\n", 4);
      _setmode(1, _O_BINARY);
      _write(1, "b\\n", 2);
    }`;
  const module = await compile(source, { profile: 'ucrt' });
  expect((await run(module)).stdout).toBe('a\né\nb\n');
  expect((await run(module, { crlf: true })).stdout).toBe('a\r\né\r\nb\n');
});
