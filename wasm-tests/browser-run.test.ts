import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as inNode from 'wasmcrt';
import type { CompileOptions, RunOptions } from 'wasmcrt';
import { describeInBrowser, host, hostForTest, LIBRARY_PAGE, newPage, SITE, visit, WAYS } from './support/browser.ts';
import type { Host } from './support/browser.ts';
import { plainClang } from './support/plain-clang.ts';

const HEADERS = ['stdio.h', 'stdlib.h', 'conio.h', 'windows.h', 'time.h', 'setjmp.h', 'locale.h', 'signal.h'];
const FILES = { 'index.html': LIBRARY_PAGE };
const STREAMS = `#include <iostream>
  int main() { int n; std::cout << "n? "; std::cin >> n; std::cout << 2 * n << std::endl; }`;

async function build(body: string, outside = '', options: CompileOptions = { profile: 'ucrt' }): Promise<Uint8Array> {
  const includes = HEADERS.map((header) => `#include <${header}>\n`).join('');
  return (await inNode.compile(`${includes}${outside}\nint main(void) { ${body} }`, options)).wasm;
}

/** Each step waits until the output holds its first string, and then types its second, or stops the program. */
type Dialogue = [awaited: string, typed: string | null][];

function converse(page: Page, wasm: Uint8Array, dialogue: Dialogue, options: RunOptions = {}) {
  return page.evaluate(
    async ({ wasm, dialogue, options }) => {
      const stop = new AbortController();
      let output = '';
      let calls = 0;
      let wake = () => {};
      const shown = async (text: string) => {
        while (!output.includes(text)) await new Promise<void>((resolve) => (wake = resolve));
      };
      async function* stdin() {
        for (const [awaited, typed] of dialogue) {
          await shown(awaited);
          if (typed === null) await new Promise(() => stop.abort());
          else yield typed;
        }
      }
      const onStdout = (text: string) => ((output += text), calls++, wake());
      const { exitCode, failure } = await wasmcrt.run(wasm, {
        ...options,
        stdin: stdin(),
        onStdout,
        signal: stop.signal,
      });
      return { output, calls, exitCode, failure };
    },
    { wasm, dialogue, options },
  );
}

const terminal = { columns: 80, rows: 25 };

describeInBrowser('run() in a browser', () => {
  describe.each(WAYS)('waiting by %s', (way) => {
    let site: Host;
    let page: Page;
    beforeAll(async () => {
      site = await host(SITE, { way, files: FILES });
      page = await newPage();
      await page.goto(site.url);
    });
    afterAll(async () => {
      await page.context().close();
      site.close();
    });

    test('scanf shows its prompt, waits, and resumes', async () => {
      const wasm = await build(`int a, b; printf("a? "); scanf("%d", &a); printf("b? "); scanf("%d", &b);
        printf("%d", a * b); return getchar() == '\\n' && getchar() == EOF ? 7 : 1;`);
      const dialogue: Dialogue = [
        ['a? ', '6\n'],
        ['b? ', '1'],
        ['', '1\n'],
      ];
      expect(await converse(page, wasm, dialogue)).toMatchObject({ output: 'a? b? 66', exitCode: 7 });
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(way === 'atomics');
      expect(site.served.some(({ path }) => path.includes('binaryen'))).toBe(way === 'asyncify');
    });

    test('_kbhit polls and _getch takes keys without echo', async () => {
      const wasm = await build(`printf("%d ready\\n", !!_kbhit()); while (!_kbhit()) {}
        for (int i = 0; i < 3; i++) printf("%d ", _getch());`);
      const result = await converse(
        page,
        wasm,
        [
          ['ready', 'x\x1b[A'],
          ['never', ''],
        ],
        { terminal },
      );
      expect(result).toMatchObject({ output: '0 ready\n120 224 72 ', exitCode: 0 });
    });

    test('Sleep takes its time, and none under a fixed clock', async () => {
      const wasm = await build(`clock_t start = clock(); Sleep(atoi(getenv("MS"))); printf("%ld", clock() - start);`);
      expect(Number((await converse(page, wasm, [], { env: { MS: '150' } })).output)).toBeGreaterThanOrEqual(149);
      const day = await converse(page, wasm, [], { env: { MS: '86400000' }, clock: 0 });
      expect(Number(day.output)).toBeGreaterThanOrEqual(86_400_000);
    });

    test('it waits under qsort, deep recursion, setjmp and atexit', async () => {
      const wasm = await build(
        `int v[] = {1, 2}; atexit(last); qsort(v, 2, sizeof *v, ask); printf("%lld ", down(1000));
         if (setjmp(back)) return 0; putchar(getchar()); longjmp(back, 1);`,
        `jmp_buf back; void last(void) { putchar(getchar()); }
         int ask(const void *a, const void *b) { static int once; if (!once++) putchar(getchar()); return *(int *)a - *(int *)b; }
         long long down(int n) { return n ? n + down(n - 1) : getchar() - '0'; }`,
      );
      const dialogue: Dialogue = [
        ['', 'q'],
        ['', '7'],
        ['', 'j'],
        ['', 'e'],
      ];
      expect(await converse(page, wasm, dialogue)).toMatchObject({ output: 'q500507 je', exitCode: 0 });
    });

    test('a WASI module waits for input and sleeps, with its memory unharmed', async () => {
      const wasm = await plainClang(`
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <time.h>
        #include <unistd.h>
        int main(int argc, char **argv) {
          char name[9], *block = memset(malloc(4 << 20), 'x', 4 << 20);
          printf("%s? ", argv[1]); fflush(stdout); scanf("%8s", name);
          struct timespec start, end;
          clock_gettime(CLOCK_MONOTONIC, &start); usleep(20000); clock_gettime(CLOCK_MONOTONIC, &end);
          int slept = (end.tv_sec - start.tv_sec) * 1e9 + end.tv_nsec - start.tv_nsec >= 19e6;
          printf("%s %c %d %d", name, fgetc(fopen("in", "r")), slept, !memcmp(block, block + 1, (4 << 20) - 1));
          exit(5);
        }`);
      const result = await converse(page, wasm, [['who? ', 'Ada\n']], { args: ['who'], files: { in: 'f' } });
      expect(result).toMatchObject({ output: 'who? Ada f 1 1', exitCode: 5 });
    });

    test('a fused module waits', async () => {
      const wasm = await build('int n; printf("n? "); scanf("%d", &n); Sleep(1); printf("%d", 2 * n);', '', {
        profile: 'ucrt',
        flags: ['--fuse'],
      });
      expect(await converse(page, wasm, [['n? ', '21\n']])).toMatchObject({ output: 'n? 42', exitCode: 0 });
    });

    test('std::cin waits', async () => {
      const { wasm } = await inNode.compile({ 'main.cpp': STREAMS });
      expect(await converse(page, wasm, [['n? ', '21\n']])).toMatchObject({ output: 'n? 42\n', exitCode: 0 });
    });

    test('a signal handler sleeps where threads can block, and elsewhere says why not', async () => {
      const wasm = await build(
        `signal(SIGTERM, handle); raise(SIGTERM); puts("after");`,
        `void handle(int number) { Sleep(5); printf("slept "); }`,
      );
      expect(await converse(page, wasm, [])).toMatchObject(
        way === 'atomics' ? { output: 'slept after\n' } : { failure: { message: expect.stringContaining('isolated') } },
      );
    });

    test('Ctrl-C and the signal end an endless loop, and keep its output', async () => {
      const wasm = await build('puts("one"); puts("two"); for (;;) {}');
      for (const key of ['\x03', null]) {
        const result = await converse(page, wasm, [['two', key]], { terminal });
        expect(result).toMatchObject({ output: 'one\ntwo\n', exitCode: 130, failure: { kind: 'stopped' } });
      }
    });

    test('the time limit keeps the output so far', async () => {
      const wasm = await build('puts("out"); fflush(stdout); fputs("err", stderr); for (;;) {}');
      const result = await page.evaluate((wasm) => wasmcrt.run(wasm, { limits: { time: 1500 } }), wasm);
      expect(result).toMatchObject({ stdout: 'out\n', stderr: 'err', failure: { kind: 'limit', limit: 'time' } });
    });

    test('a flood of lines arrives whole, in few calls', async () => {
      const lines = 200_000;
      const wasm = await build(`for (int i = 0; i < ${lines}; i++) printf("%d\\n", i);`);
      const { output, calls } = await converse(page, wasm, [], { terminal });
      expect(output === Array.from({ length: lines }, (_, index) => `${index}\n`).join('')).toBe(true);
      expect(calls).toBeLessThan(lines / 50);
    });

    test('a large piece of input arrives whole', async () => {
      const wasm = await build(
        `long sum = 0; for (int c; (c = getchar()) != EOF;) sum += c - '0'; printf("%ld", sum);`,
      );
      expect((await converse(page, wasm, [['', '123'.repeat(300_000)]])).output).toBe('1800000');
    });

    test('system() asks the hook on the page', async () => {
      const wasm = await build(`int status = system("mine"); system("echo built in"); return status;`);
      const result = await page.evaluate(
        (wasm) => wasmcrt.run(wasm, { system: (command) => (command === 'mine' ? 42 : undefined) }),
        wasm,
      );
      expect(result).toMatchObject({ exitCode: 42, stdout: 'built in\n' });
    });

    test('an error in a listener, or a bad module, rejects the run', async () => {
      const wasm = await build('puts("x");');
      const onStdout = `() => { throw new Error('from the listener'); }`;
      await expect(page.evaluate(`wasmcrt.run(Uint8Array.of(${wasm}), { onStdout: ${onStdout} })`)).rejects.toThrow(
        'from the listener',
      );
      const expected = await inNode.run(Uint8Array.of(1, 2, 3)).catch(({ name, message }) => ({ name, message }));
      const actual = await page.evaluate(() =>
        wasmcrt.run(Uint8Array.of(1, 2, 3)).catch(({ name, message }) => ({ name, message })),
      );
      expect(actual).toEqual(expected);
    });
  });

  test('it exports what Node does', async () => {
    const page = await visit((await hostForTest(SITE, { files: FILES })).url);
    expect(await page.evaluate(() => Object.keys(wasmcrt).sort())).toEqual(Object.keys(inNode).sort());
  });

  test.each([
    ['posix', 'atomics'],
    ['ucrt', 'atomics'],
    ['posix', 'asyncify'],
  ] as const)('a ready %s hello downloads under 60 KB gzipped, where programs wait by %s', async (profile, way) => {
    const source = '#include <stdio.h>\nint main(void) { printf("Hello, %s\\n", "page"); }';
    const { wasm } = await inNode.compile(source, { profile });
    const site = await hostForTest(SITE, { way, files: { ...FILES, 'hello.wasm': wasm } });
    const page = await visit(site.url);
    const result = await page.evaluate(async () => wasmcrt.run(await (await fetch('hello.wasm')).arrayBuffer()));
    expect(result.stdout).toBe('Hello, page\n');
    const parts = site.served.map(({ path, body }) => ({ path, size: gzipSync(body, { level: 9 }).length }));
    expect(parts.filter(({ path }) => path.endsWith('.bin'))).toEqual([]);
    const total = parts.reduce((sum, { size }) => sum + size, 0);
    expect(total, parts.map(({ path, size }) => `${size} ${path}`).join('\n')).toBeLessThan(60_000);
  });

  test('createRuntime serves a module that the page instantiates', async () => {
    const wasm = await build(
      'Sleep(1); printf("%d", twice(atoi(getenv("N")))); return 3;',
      '__attribute__((import_name("twice"))) int twice(int);',
    );
    const page = await visit((await hostForTest(SITE, { files: FILES })).url);
    const result = await page.evaluate(async (wasm) => {
      const runtime = await wasmcrt.createRuntime(wasm, { env: { N: '21' } });
      runtime.imports.env.twice = (number: number) => 2 * number;
      runtime.attach(await WebAssembly.instantiate(runtime.module, runtime.imports));
      const refusal = await wasmcrt.createRuntime(Uint8Array.of(1)).catch((error) => error);
      return { ...(await runtime.main()), isLoadError: refusal instanceof wasmcrt.LoadError };
    }, wasm);
    expect(result).toMatchObject({ stdout: '42', exitCode: 3, isLoadError: true });
  });

  test('a code page is fetched when a program first uses it', async () => {
    const wasm = await build(
      `wchar_t wide; setlocale(LC_ALL, ".1251"); mbtowc(&wide, "\\xC6", 1); printf("%x", wide);`,
    );
    const site = await hostForTest(SITE, { files: FILES });
    const page = await visit(site.url);
    expect((await page.evaluate((wasm) => wasmcrt.run(wasm), wasm)).stdout).toBe('416');
    expect(site.served.flatMap(({ path }) => path.match(/code-page.*/) ?? [])).toEqual(['code-page-1251.bin']);
  });

  test('the library may come from another origin', async () => {
    const library = await hostForTest(SITE);
    const site = await hostForTest(SITE, { files: { 'index.html': LIBRARY_PAGE.replace('./', library.url) } });
    const page = await visit(site.url);
    expect((await page.evaluate((wasm) => wasmcrt.run(wasm), await build('puts("far");'))).stdout).toBe('far\n');
  });

  test.each(['loader.js', 'run.js', 'core-ucrt.wasm'])('a missing %s is named', async (name) => {
    const page = await visit((await hostForTest(SITE, { files: { ...FILES, [`wasmcrt-assets/${name}`]: null } })).url);
    await expect(page.evaluate((wasm) => wasmcrt.run(wasm), await build(''))).rejects.toThrow(
      new RegExp(`Cannot load .*${name}`),
    );
  });
});
