import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root } from '../build/files.ts';

export interface Runtime {
  name: string;
  /** Left out unless it is asked for. */
  isOptional?: boolean;
  /** A command that must be installed. */
  needs?: string;
  /** Builds at a path that starts with `output`, and gives the command that runs the result. */
  build(sources: string[], flags: string[], output: string): Promise<string[]> | string[];
}

export const CLI = join(root, 'dist/node/cli.js');

function wasmcrt(name: string, options: string[], isOptional = false): Runtime {
  return {
    name,
    isOptional,
    build(sources, flags, output) {
      // The same clang as wasi-libc's programs get.
      const env = { WASMCRT_CLANG: 'bundled', ...process.env };
      execFileSync(process.execPath, [CLI, 'cc', ...options, ...flags, ...sources, '-o', `${output}.wasm`], { env });
      return [process.execPath, CLI, 'run', `${output}.wasm`, '--'];
    },
  };
}

/** What Lua and SQLite need of wasi-libc, and the same stack as ours. A single source does without. */
const WASI_FLAGS = '-mllvm -wasm-enable-sjlj -lsetjmp -Wl,-z,stack-size=8388608 -D_WASI_EMULATED_SIGNAL'.split(' ');

const wasiLibc: Runtime = {
  name: 'wasi-libc',
  async build(sources, flags, output) {
    const { commands, runLLVM } = await import('@yowasp/clang');
    const paths = [...new Set(sources.map(dirname))].flatMap((folder) =>
      readdirSync(folder).map((name) => join(folder, name)),
    );
    const files = Object.fromEntries(
      paths.filter((path) => /\.[ch]$/.test(path)).map((path) => [basename(path), readFileSync(path)]),
    );
    const isWholeProgram = sources.length > 1;
    const args = [
      ...flags,
      ...(isWholeProgram ? WASI_FLAGS : []),
      ...sources.map((path) => basename(path)),
      '-o',
      'out.wasm',
    ];
    const quiet = { decodeASCII: false, fetchProgress: (): void => undefined };
    await runLLVM(null as never, undefined, quiet);
    const built = await commands.clang(args, files, quiet);
    writeFileSync(`${output}.wasm`, built!['out.wasm'] as Uint8Array);
    // With these calls on, node:wasi crashes Node 20 in a program that grows its memory much. Those make few calls.
    const safety = isWholeProgram ? ['--no-turbo-fast-api-calls'] : [];
    return [process.execPath, '--no-warnings', ...safety, join(root, 'scripts/bench/run-wasi.mjs'), `${output}.wasm`];
  },
};

const emscripten: Runtime = {
  name: 'emscripten',
  needs: 'emcc',
  build(sources, flags, output) {
    // Debian's package finds its modules only this way. Raw files spare it an emulated terminal.
    const env = { NODE_PATH: '/usr/share/nodejs', ...process.env };
    const settings = ['-sNODERAWFS=1', '-sALLOW_MEMORY_GROWTH=1', '-sEXIT_RUNTIME=1'];
    execFileSync('emcc', [...flags, ...settings, ...sources, '-o', `${output}.cjs`], { env });
    return [process.execPath, '--no-experimental-fetch', `${output}.cjs`];
  },
};

const glibc: Runtime = {
  name: 'glibc',
  needs: 'gcc',
  build(sources, flags, output) {
    execFileSync('gcc', [...flags, ...sources, '-lm', '-o', output]);
    return [output];
  },
};

/** The others are compared with the first that is chosen. */
export const RUNTIMES: Runtime[] = [
  wasmcrt('wasmcrt', ['--profile', 'posix']),
  wasmcrt('ucrt', ['--profile', 'ucrt'], true),
  wasmcrt('fused', ['--profile', 'posix', '--fuse'], true),
  wasiLibc,
  emscripten,
  glibc,
];

export function runtimeNamed(name: string): Runtime {
  const runtime = RUNTIMES.find((known) => known.name === name);
  if (!runtime) throw new Error(`There is no runtime ${name}. See --help.`);
  if (!isInstalled(runtime)) throw new Error(`${name} needs ${runtime.needs}, which is not installed.`);
  return runtime;
}

export function isInstalled({ needs }: Runtime): boolean {
  return needs === undefined || spawnSync(needs, ['--version']).status === 0;
}
