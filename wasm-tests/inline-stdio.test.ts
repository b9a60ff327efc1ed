import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, run, type CompiledModule, type Files } from 'wasmcrt';
import { writeArchive } from '../runtime/toolchain/objects/archive.ts';
import { ROOT, scratch } from './support/cli.ts';
import { command } from './support/in-process.ts';

const SOURCES = join(ROOT, 'wasm-tests/inline-stdio');
const PLAIN = ['vprintf', 'vwprintf'];
const ENGINES = ['__stdio_common_vfprintf', '__stdio_common_vfwprintf'];
const OUTPUT = 'narrow 123 0.50\nwide text 1099511627776\n';

/** "plain" is with _NO_CRT_STDIO_INLINE. */
const HEADERS = ['inline', 'plain'] as const;

const COMBINATIONS = HEADERS.flatMap((wrapper) =>
  HEADERS.flatMap((main) =>
    ['-O0', '-O2'].flatMap((level) =>
      [false, true].flatMap((ownUse) => [false, true].map((archived) => ({ wrapper, main, level, ownUse, archived }))),
    ),
  ),
);

type Combination = (typeof COMBINATIONS)[number];

const objects = new Map<string, Uint8Array>();

async function objectOf(source: string, headers: Combination['main'], flags: string[]): Promise<Uint8Array> {
  const words = ['--profile=ucrt', source, ...flags, ...(headers === 'plain' ? ['-D_NO_CRT_STDIO_INLINE'] : [])];
  if (!objects.has(`${words}`)) {
    const output = join(scratch(), 'out.o');
    expect(await command(SOURCES, 'cc', '-c', ...words, '-o', output)).toMatchObject({ status: 0, stderr: '' });
    objects.set(`${words}`, readFileSync(output));
  }
  return objects.get(`${words}`)!;
}

async function link({ wrapper, main, level, ownUse, archived }: Combination, flags: string[]): Promise<CompiledModule> {
  const content = await objectOf('wrapper.c', wrapper, [level]);
  const files: Files = {
    'main.o': await objectOf('main.c', main, ownUse ? [level, '-DOWN_USE'] : [level]),
    ...(archived ? { 'libwrapper.a': writeArchive([{ name: 'wrapper.o', content }]) } : { 'wrapper.o': content }),
  };
  return compile(files, { flags });
}

async function expectToPrint(module: CompiledModule, imports: string[]): Promise<void> {
  const names = WebAssembly.Module.imports(new WebAssembly.Module(module.wasm as BufferSource)).map(({ name }) => name);
  expect(names.filter((name) => name.endsWith('printf')).sort()).toEqual(imports);
  expect(await run(module)).toMatchObject({ stdout: OUTPUT, exitCode: OUTPUT.length });
  expect(module.log).toBe('');
}

describe.each(COMBINATIONS)('$wrapper wrapper, $main main, $level, own use $ownUse, archive $archived', (choice) => {
  // As with Microsoft's compiler, an inline function that a file uses and does not expand serves the other files too.
  const mainLends = choice.main === 'inline' && choice.ownUse && choice.level === '-O0';
  const needsPlainNames = choice.wrapper === 'plain' && !mainLends;

  test(`links, and prints through the ${needsPlainNames ? 'plain names' : 'engines'}`, async () => {
    await expectToPrint(await link(choice, []), needsPlainNames ? PLAIN : ENGINES);
  });

  test(`${needsPlainNames ? 'fails' : 'links'} with --no-legacy-stdio`, async () => {
    const linking = link(choice, ['--no-legacy-stdio']);
    if (!needsPlainNames) return expectToPrint(await linking, ENGINES);
    const object = choice.archived ? 'libwrapper.a(wrapper.o)' : 'wrapper.o';
    await expect(linking).rejects.toThrow('2 names are undefined');
    for (const name of PLAIN) {
      await expect(linking).rejects.toThrow(
        `  ${name}, used by ${object}\n` +
          `    ${object} was compiled with _NO_CRT_STDIO_INLINE, and --no-legacy-stdio withholds the plain names.\n` +
          '    Compile it without the macro, or link without the flag.',
      );
    }
  });
});

test('the wrapper behaves the same in C++, with the macro defined in its source', async () => {
  const files = {
    'wrapper.cpp': `#define _NO_CRT_STDIO_INLINE
      #include <stdio.h>
      extern "C" void greet() { printf("%d\\n", 42); }`,
    'main.cpp': 'extern "C" void greet(); void main() { greet(); }',
  };
  expect((await run(await compile(files))).stdout).toBe('42\n');
  await expect(compile(files, { flags: ['--no-legacy-stdio'] })).rejects.toThrow(
    'printf, used by wrapper.cpp\n    wrapper.cpp was compiled with _NO_CRT_STDIO_INLINE',
  );
});
