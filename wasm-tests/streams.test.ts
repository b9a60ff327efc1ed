import { describe, expect, test } from 'vitest';
import { compile, createRuntime, run, type Profile, type RunOptions, type RunResult } from 'wasmcrt';
import { compareStreamTraces } from '../scripts/differential/stream-traces.ts';
import { hasProgram } from './support/cli.ts';

const hasGcc = hasProgram('gcc');
const HEADERS = ['errno', 'stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`).join('');

function compileMain(body: string, profile: Profile) {
  return compile(`${HEADERS}int main(int count, char **arguments) { ${body} }`, { profile });
}

async function runMain(body: string, profile: Profile = 'posix', options: RunOptions = {}): Promise<RunResult> {
  return run(await compileMain(body, profile), options);
}

test.skipIf(!hasGcc)('random stream operations agree with glibc (needs gcc)', async () => {
  expect(await compareStreamTraces(0, 150)).toEqual([]);
});

describe.each(['posix', 'ucrt'] as const)('%s', (profile) => {
  test('a bad FILE * ends the run with its cause', async () => {
    const module = await compile(
      `${HEADERS}int main(int count, char **arguments) {
        static char junk[200] = "anything but a stream, and long enough to fill its cursors";
        FILE *closed = fopen("file", "w+");
        fputs("ab", closed), rewind(closed), getc(closed), fclose(closed);
        fopen("other", "w");
        FILE *streams[] = {NULL, closed, (FILE *)junk}, *stream = streams[*arguments[1] - '0'];
        switch (*arguments[2]) {
        case 'r': while (!feof(stream)) getc(stream); break;
        case 'g': getc(stream); break;
        case 'p': putc('x', stream); break;
        case 'f': fprintf(stream, "%d", count); break;
        case 's': fseek(stream, 0, SEEK_SET); break;
        }
      }`,
      { profile },
    );
    for (const [index, cause] of [/NULL/, /after fclose/, /not one that fopen gave/].entries()) {
      for (const operation of 'rgpfs') {
        const { failure } = await run(module, { args: [`${index}`, operation] });
        expect(failure?.message, operation).toMatch(cause);
        expect(failure?.kind).toBe(profile === 'ucrt' && index === 0 ? 'abort' : 'trap');
      }
    }
  });

  test('stdout and stderr keep their order, and each call to stderr is one write', async () => {
    const pieces: string[] = [];
    const onStdout = (text: string): void => void pieces.push(`out ${text}`);
    const onStderr = (text: string): void => void pieces.push(`err ${text}`);
    const body = `printf("a"); puts("b"); fprintf(stderr, "%d and %s", count, "c"); putchar('d');
      errno = ENOENT; perror("e"); fputc('f', stderr); printf("prompt"); getchar(); printf("end");`;
    // `run` joins writes that come close together.
    const runtime = await createRuntime(await compileMain(body, profile), { onStdout, onStderr });
    runtime.attach(await WebAssembly.instantiate(runtime.module, runtime.imports));
    await runtime.main();
    expect(pieces).toEqual([
      'out ab\n',
      'err 1 and c',
      'out d',
      'err e: No such file or directory\n',
      'err f',
      'out prompt',
      'out end',
    ]);
  });

  test('fflush, rewind and setbuf drop nothing of redirected input', async () => {
    const body = `putchar(getchar()); fflush(stdin); putchar(getchar()); rewind(stdin); putchar(getchar());
      setbuf(stdin, NULL); putchar(getchar()); _flushall(); putchar(getchar()); fseek(stdin, 0, SEEK_END); putchar(getchar());`;
    expect((await runMain(body, profile, { stdin: 'abcdef\n' })).stdout).toBe('abcdef');
  });

  test('a full disk sets errno and the error indicator', async () => {
    const body = `FILE *f = fopen("/dev/full", "w"); fputs("lost", f);
      int flushed = fflush(f), error = errno; printf("%d %d %d ", flushed, error == ENOSPC, ferror(f) != 0);
      fputs("lost too", f); printf("%d", fclose(f));`;
    expect((await runMain(body, profile)).stdout).toBe('-1 1 1 -1');
  });

  test('open files are flushed at exit and after a trap', async () => {
    for (const ending of ['exit(0)', '__builtin_trap()']) {
      const { files, stdout } = await runMain(`fputs("kept", fopen("log", "w")); printf("seen"); ${ending};`, profile);
      expect([stdout, Buffer.from(files.log).toString()]).toEqual(['seen', 'kept']);
    }
  });
});

test('getline reads a line of 100 MB', async () => {
  const stdin = Buffer.alloc(100_000_004, 'x').fill('\nend', 100_000_000);
  const body = `char *line = NULL; size_t size = 0;
    for (long length; (length = getline(&line, &size, stdin)) > 0;) printf("%ld %d ", length, line[length - 1]);`;
  expect((await runMain(body, 'posix', { stdin })).stdout).toBe('100000001 10 3 100 ');
});

test('a program can print, and getline fails cleanly, when the heap is full', async () => {
  const body = `for (size_t step = 1 << 30; step; step /= 2) while (malloc(step));
    char *line = NULL; size_t size = 0; errno = 0; long length = getline(&line, &size, stdin); int error = errno;
    printf("%ld %d %d", length, error == ENOMEM, fopen("file", "w") == NULL);`;
  expect((await runMain(body, 'posix', { stdin: 'line' })).stdout).toBe('-1 1 1');
});

test('ucrt allows 512 streams until _setmaxstdio raises that', async () => {
  const body = `int opened = 3; while (fopen("NUL", "r")) opened++; printf("%d %d ", opened, errno == EMFILE);
    _setmaxstdio(600); while (fopen("NUL", "r")) opened++; printf("%d", opened);`;
  expect((await runMain(body, 'ucrt')).stdout).toBe('512 1 600');
});
