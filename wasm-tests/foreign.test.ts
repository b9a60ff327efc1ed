import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from 'wasmcrt';
import { scratch, wasmcrt } from './support/cli.ts';
import { plainClang } from './support/plain-clang.ts';

const BARE = ['--target=wasm32', '-nostdlib', '-w', '-Wl,--allow-undefined'];
const WITH_MAIN = [...BARE, '-Wl,--no-entry,--export-all'];

describe('a module from plain clang', () => {
  const DECLARATIONS = `int printf(const char *, ...); void *malloc(unsigned long); void puts(const char *);
    void qsort(void *, unsigned long, unsigned long, int (*)(const void *, const void *));
    static int compare(const void *a, const void *b) { return *(int *)a - *(int *)b; }`;

  test.each([[[]], [['-Wl,--no-stack-first', '-O2']]])('runs with hand-declared functions %j', async (flags) => {
    const wasm = await plainClang(
      `${DECLARATIONS}
       int main(int argc, char **argv) {
         int *n = malloc(3 << 20); n[0] = 3; n[1] = 1; n[2] = 2;
         qsort(n, 3, sizeof *n, compare);
         printf("%d%d%d %.1f ", n[0], n[1], n[2], 0.25); puts(argv[1]);
         return 4;
       }`,
      [...WITH_MAIN, ...flags],
    );
    expect(await run(wasm, { args: ['word'] })).toMatchObject({ stdout: '123 0.2 word\n', exitCode: 4 });
  });

  test('may start at _start, and grow its memory itself', async () => {
    const wasm = await plainClang(
      `${DECLARATIONS}
       void _start(void) {
         malloc(1);
         char *own = (char *)(__builtin_wasm_memory_grow(0, 1) << 16), *ours = malloc(50 << 20);
         printf("%d", ours >= own + 65536);
       }`,
      BARE,
    );
    expect(await run(wasm)).toMatchObject({ stdout: '1', exitCode: 0 });
  });

  test('has every missing name listed, by run and by inspect', async () => {
    const wasm = await plainClang(
      'int strlenn(), fork(), puts(const char *); int main(void) { return strlenn() + fork() + puts(""); }',
      WITH_MAIN,
    );
    await expect(run(wasm)).rejects.toThrow(/2 names[^]*strlenn: Did you mean strlen[^]*fork/);
    const { stdout, status } = wasmcrt(['inspect', 'a.wasm'], { cwd: scratch({ 'a.wasm': wasm }) });
    expect(stdout).toMatch(/profile: posix\nABI version: none[^]*puts \(i32\) -> i32[^]*missing: 2\n {2}strlenn/);
    expect(status).toBe(1);
  });
});

describe('a WASI module', () => {
  test('gets the same options', async () => {
    const wasm = await plainClang(`
      #include <dirent.h>
      #include <stdio.h>
      #include <stdlib.h>
      #include <sys/stat.h>
      #include <time.h>
      #include <unistd.h>
      int main(int argc, char **argv) {
        int n; char text[9]; struct stat status;
        scanf("%d", &n);
        fgets(text, 9, fopen("in.txt", "r"));
        sleep(60);
        printf("%s %s %d %s %lld", argv[1], getenv("WHO"), n, text, time(NULL));
        mkdir("d", 0777);
        FILE *out = fopen("d/draft", "w"); fputs("mXde", out); fseek(out, 1, SEEK_SET); fputc('a', out); fclose(out);
        rename("d/draft", "d/out");
        stat("d/out", &status);
        printf(" %lld", status.st_size);
        DIR *d = opendir("d");
        for (struct dirent *entry; (entry = readdir(d));) printf(" %s", entry->d_name);
        out = fopen("/data/seen", "w"); fputs("host", out); fclose(out);
        if (!fopen("/data/../../etc/passwd", "r")) perror("outside");
        exit(9);
      }`);
    const host = scratch();
    const result = await run(wasm, {
      ...{ args: ['word'], env: { WHO: 'me' }, stdin: '42\n', files: { 'in.txt': 'read' }, clock: 1_000_000 },
      mounts: [{ host, guest: '/data' }],
    });
    expect(result).toMatchObject({
      stdout: 'word me 42 read 1060 4 . .. out',
      stderr: 'outside: No such file or directory\n',
      exitCode: 9,
    });
    expect(new TextDecoder().decode(result.files['d/out'])).toBe('made');
    expect(readFileSync(join(host, 'seen'), 'utf8')).toBe('host');
  });

  test('is held to the limits', async () => {
    const wasm = await plainClang('#include <stdio.h>\nint main(void) { for (;;) puts("y"); }');
    expect(await run(wasm, { limits: { output: 4 } })).toMatchObject({
      stdout: 'y\ny\n',
      failure: { limit: 'output' },
    });
  });

  test('may also import our functions, and its output stays in order', async () => {
    const wasm = await plainClang(
      `#include <stdio.h>
       int printf_s(const char *, ...);
       int main(void) { for (int i = 0; i < 3; i++) { printf("wasi %d\\n", i); printf_s("ours %d\\n", i); } }`,
      ['-Wl,--allow-undefined'],
    );
    expect((await run(wasm)).stdout).toBe('wasi 0\nours 0\nwasi 1\nours 1\nwasi 2\nours 2\n');
  });
});
