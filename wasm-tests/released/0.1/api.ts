// A program that uses all of the typed API of 0.1. It must type-check against every later release.
import { compile, CompileError, createRuntime, LoadError, run } from 'wasmcrt';
import type { CompiledModule, CompileOptions, Diagnostic, Failure, Files, Limits, Module, Profile } from 'wasmcrt';
import type { RunOptions, RunResult, Runtime, RuntimeOptions, Sources, VaList } from 'wasmcrt';
import 'wasmcrt/element';
import { testFixtures, type FixtureOptions } from 'wasmcrt/vitest';

const profiles: Profile[] = ['ucrt', 'posix'];
const files: Files = { 'a.txt': 'text', 'b.bin': new Uint8Array() };
const sources: Sources[] = ['int main(void) {}', files];
const building: CompileOptions = {
  profile: profiles[0],
  flags: ['-O2'],
  imports: ['a'],
  exports: ['b'],
  onProgress: (done: number, total: number) => done / total,
};
const compiled: CompiledModule = await compile(sources[0], building);
const diagnostics: Diagnostic[] = [...compiled.diagnostics, ...new CompileError('', []).diagnostics];
const { severity, message, file, line, column } = diagnostics[0];
const modules: Module[] = [compiled, compiled.wasm, new ArrayBuffer(0)];

const limits: Limits = { time: 1, memory: 1, stack: 1, output: 1, fileBytes: 1, openFiles: 1 };
const shared = {
  ...{ args: ['a'], name: 'app', env: { A: 'b' }, files, locale: 'de-DE', crlf: true, clock: 0, seed: 1 },
  mounts: [{ host: 'a', guest: '/b', readOnly: true }, { host: 'c' }],
  system: (command: string) => (command ? 0 : undefined),
  onStdout: (text: string, bytes: Uint8Array) => [text, bytes],
  onStderr: (text: string, bytes: Uint8Array) => [text, bytes],
};
const running: Required<
  Pick<RunOptions, keyof typeof shared | 'stdin' | 'limits' | 'terminal' | 'signal' | 'onFrame'>
> = {
  ...shared,
  stdin: (async function* () {
    yield 'a';
    yield new Uint8Array();
  })(),
  limits,
  terminal: { columns: 80, rows: 25 },
  signal: new AbortController().signal,
  onFrame: ({ pixels, width, height }) => pixels.length / width / height,
};
const result: RunResult = await run(modules[0], running);
const failure: Failure | undefined = result.failure;
const kinds: Failure['kind'][] = ['trap', 'abort', 'stopped', 'limit'];
const limit: keyof Limits | undefined = failure?.kind === 'limit' ? failure.limit : undefined;

const runtime: Runtime = await createRuntime(modules[1], { ...shared, stdin: 'a' } satisfies RuntimeOptions);
runtime.attach(new WebAssembly.Instance(runtime.module, { ...runtime.imports, env: runtime.imports.env }));
runtime.free(runtime.malloc(1));
runtime.flush();
const list: VaList = runtime.vaList(0);
testFixtures('cases', { timeout: 1, flags: ['-O2'], update: false } satisfies FixtureOptions);

export const results: RunResult[] = [await runtime.main(), await runtime.exit(1), await runtime.exit()];
export const errors: Error[] = [new LoadError('')];
export const bytes: Uint8Array[] = [result.stdoutBytes, result.stderrBytes, result.files.a];
export const numbers: (number | bigint | undefined)[] = [
  ...[result.exitCode, line, column, runtime.newString('a'), runtime.memory.buffer.byteLength],
  ...[list.int(), list.unsigned(), list.longLong(), list.double()],
];
export const texts: (string | null | undefined)[] = [
  ...[result.stdout, result.stderr, failure?.message, compiled.log, compiled.profile, severity, message, file, limit],
  ...[
    runtime.format(0, 0),
    runtime.formatWide(0, 0),
    runtime.readString(0),
    list.string(),
    list.wideString(),
    ...kinds,
  ],
];
