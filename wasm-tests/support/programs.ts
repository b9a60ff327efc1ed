import { compile, run, type CompileOptions, type RunOptions } from 'wasmcrt';

const HEADERS = ['stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`).join('');

/** Compiles and runs C that may use the commonest headers. Its first line is line 1 of main.c. */
export async function runC(source: string, options: RunOptions & Pick<CompileOptions, 'profile' | 'flags'> = {}) {
  const { profile = 'posix', flags, ...rest } = options;
  return run(await compile(`${HEADERS}#line 1\n${source}`, { profile, flags }), rest);
}
