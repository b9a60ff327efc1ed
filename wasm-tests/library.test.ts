import { describe, expect, test } from 'vitest';
import { compile, createRuntime, LoadError, run } from 'wasmcrt';
import { runC } from './support/programs.ts';

describe('run', () => {
  test('takes arguments, environment, input and files, and gives output, files and the exit code', async () => {
    const result = await runC(
      `int main(int argc, char **argv) {
         int n; char line[9];
         scanf("%d", &n);
         fgets(line, 9, fopen("in/a.txt", "r"));
         printf("%d %s %s %d %s", argc, argv[1], getenv("WHO"), n, line);
         fputs("warned", stderr);
         fputs("made", fopen("out.txt", "w"));
         return 5;
       }`,
      { args: ['два слова'], env: { WHO: 'me' }, stdin: '42\n', files: { 'in/a.txt': 'read' } },
    );
    expect(result).toMatchObject({ exitCode: 5, stdout: '2 два слова me 42 read', stderr: 'warned' });
    expect(result.failure).toBeUndefined();
    expect(new TextDecoder().decode(result.files['out.txt'])).toBe('made');
  });

  test('shares no state between runs, one after another or at once', async () => {
    const module = await compile(`#include <stdio.h>
      #include <stdlib.h>
      int count;
      int main(void) { printf("%d %d %d", ++count, rand(), !fopen("/tmp/x", "r")); fopen("/tmp/x", "w"); }`);
    const results = [await run(module), await run(module), ...(await Promise.all([run(module), run(module)]))];
    expect(results.map(({ stdout }) => stdout)).toEqual(Array(4).fill('1 1804289383 1'));
  });

  test('leaves nothing in memory for the next run', async () => {
    const module = await compile(`#include <stdio.h>
      #include <stdlib.h>
      int main(void) {
        volatile char *heap = malloc(500000), *stack = (char *)(4 << 20);
        printf("%d %d", heap[400000]++, (*stack)++);
      }`);
    for (let round = 0; round < 3; round++) expect((await run(module)).stdout).toBe('0 0');
  });

  test('shows a prompt before it asks for input, and streams whole characters', async () => {
    const events: string[] = [];
    async function* stdin() {
      events.push('asked');
      yield '7\n';
    }
    await runC(
      `int main(void) {
         int n; printf("n? "); scanf("%d", &n);
         putchar(0xC3); fflush(stdout); printf("\\xA9%d", n);
       }`,
      { stdin: stdin(), onStdout: (text) => events.push(text) },
    );
    expect(events.join('|').replace(/\|+/g, '|')).toBe('n? |asked|é7');
  });

  test('stops at a signal, and can run again', async () => {
    const controller = new AbortController();
    const source = 'int main(int argc, char **argv) { puts("in"); fflush(stdout); while (argc == 1) {} }';
    const stopped = await runC(source, { signal: controller.signal, onStdout: () => controller.abort() });
    expect(stopped.failure?.kind).toBe('stopped');
    expect((await runC(source, { args: ['x'] })).stdout).toBe('in\n');
  });

  test('offers system() to the hook', async () => {
    const result = await runC('int main(void) { return system("make tea") != 0; }', {
      system: (command) => (command === 'make tea' ? 0 : 1),
    });
    expect(result.exitCode).toBe(0);
  });

  test('rejects what is not a module, and a bad option', async () => {
    await expect(run(new TextEncoder().encode('int main'))).rejects.toThrow(LoadError);
    await expect(run('main.c' as never)).rejects.toThrow(/bytes of a \.wasm file/);
    await expect(run(new Uint8Array(), { args: 'a b' as never })).rejects.toThrow(/args must be an array/);
    await expect(run(new Uint8Array(), { limits: { speed: 1 } as never })).rejects.toThrow(/limits must be/);
  });
});

describe('createRuntime', () => {
  test('serves a module that has imports and exports of its own', async () => {
    const module = await compile(
      `#include <stdio.h>
       #include <string.h>
       void note(const char *format, ...);
       void sum(int count, ...);
       static int base;
       __attribute__((constructor)) static void start(void) { base = 100; }
       int measure(const char *text) {
         note("%s has %zu, %.2f", text, strlen(text), 0.125);
         sum(4, -1, 1LL << 40, 2.5, "x");
         printf("done");
         return base + strlen(text);
       }`,
      { imports: ['note', 'sum'], exports: ['measure'] },
    );
    const runtime = await createRuntime(module);
    const seen: unknown[] = [];
    const env = {
      ...runtime.imports.env,
      note: (format: number, args: number) => seen.push(runtime.format(format, args)),
      sum(_count: number, args: number) {
        const list = runtime.vaList(args);
        seen.push([list.int(), list.longLong(), list.double(), list.string()]);
      },
    };
    const instance = await WebAssembly.instantiate(runtime.module, { ...runtime.imports, env });
    runtime.attach(instance);
    expect((instance.exports.measure as CallableFunction)(runtime.newString('héllo'))).toBe(106);
    expect(seen).toEqual(['héllo has 6, 0.12', [-1, 1n << 40n, 2.5, 'x']]);
    expect((await runtime.exit()).stdout).toBe('done');
    await expect(run(module)).rejects.toThrow(/2 names[^]*note[^]*sum/);
  });

  test('runs main', async () => {
    const runtime = await createRuntime(
      await compile('#include <stdio.h>\nint main(void) { return putchar(getchar()); }'),
      { stdin: 'A' },
    );
    await expect(runtime.main()).rejects.toThrow(/attach/);
    runtime.attach(await WebAssembly.instantiate(runtime.module, runtime.imports));
    expect(await runtime.main()).toMatchObject({ exitCode: 65, stdout: 'A' });
  });
});
