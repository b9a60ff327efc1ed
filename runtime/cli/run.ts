import { basename, join } from 'node:path';
import { UNFUSED_SECTION } from '../host/abi.ts';
import type { Limits, RunOptions } from '../host/options.ts';
import { DIST } from '../platform/node/assets.ts';
import { stackMebibytes } from '../platform/node/stack.ts';
import type { ProcessRun } from '../platform/node/process-run.ts';
import type { MountOption } from '../platform/file-system.ts';
import { mayRecurse } from '../wasm/code.ts';
import { readModule } from '../wasm/module.ts';
import { parseDuration, parseSize, readModuleFile, takeOptions } from './arguments.ts';
import { UsageError } from './command.ts';

export const help = `Usage: wasmcrt run [options] <sources… | app.wasm> [-- args…]

Runs a C program. Its stdin, stdout, stderr and exit code are this command's.
With sources, every option of wasmcrt cc is taken too, such as --profile, --check, -O2, -g, -D and -I.

  --env NAME=value         set a variable; the environment is otherwise empty
  --dir host[:guest][:ro]  give it a directory, read-only with :ro; it has the current one unless --no-dir is given
  --no-dir                 keep its working directory in memory
  --locale NAME            what setlocale(LC_ALL, "") selects, in place of LANG
  --crlf                   end output lines as Windows does
  --clock DATE             start its clock at a fixed time, such as 2030-01-01T00:00Z
  --seed N                 make its random bytes repeatable
  --png FILE               where a <graph.h> picture goes (default: the program's name, with .png)

Limits, each of which may be "none":
  --timeout TIME           such as 5 (seconds) or 500ms
  --max-memory SIZE        such as 64M
  --max-stack SIZE
  --max-output SIZE
  --max-file-bytes SIZE
  --max-open-files N

Examples:
  wasmcrt run hello.c
  echo 3 4 | wasmcrt run --profile ucrt add.c
  wasmcrt run --check --timeout 2 homework.c
  wasmcrt run --dir ~/data:/data:ro app.wasm -- /data/input.txt`;

const SOURCE = /\.(c|cc|cpp|cxx|c\+\+|o|a|obj|lib)$/i;

export async function main(words: string[]): Promise<number> {
  const split = words.includes('--') ? words.indexOf('--') : words.length;
  const { options, png, rest } = readOptions(words.slice(0, split));
  const source = rest.find((word) => SOURCE.test(word) && !word.startsWith('-'));
  const path = source ?? findModule(rest);
  const wasm = source ? await build(rest) : readModuleFile(path);
  const name = basename(path).replace(/\.\w+$/, '');
  const request: ProcessRun = {
    wasm,
    path,
    png: png ?? `${name}.png`,
    options: { ...options, name, args: words.slice(split + 1) },
  };
  if (needsDeepStack(wasm)) return runInWorker(request);
  return (await import('../platform/node/process-run.ts')).runInProcess(request);
}

function readOptions(words: string[]): { options: RunOptions; png?: string; rest: string[] } {
  const env: Record<string, string> = {};
  const limits: Limits = { output: Infinity, fileBytes: Infinity };
  const mounts: MountOption[] = [];
  const options: RunOptions = { env, limits, mounts };
  let png: string | undefined;
  let hasCurrentDirectory = true;
  const rest = takeOptions(words, {
    '--env'(text) {
      const [name, value = process.env[name]] = text.split(/=(.*)/s);
      if (!name || value === undefined) throw new UsageError(`--env takes NAME=value, and got "${text}"`);
      env[name] = value;
    },
    '--dir': (text) => mounts.push(parseMount(text)),
    '--no-dir': () => (hasCurrentDirectory = false),
    '--locale': (name) => (options.locale = name),
    '--crlf': () => (options.crlf = true),
    '--clock': (text) =>
      (options.clock = requireNumber(Date.parse(text), `--clock takes a date such as 2030-01-01T00:00Z`)),
    '--seed': (text) => (options.seed = requireNumber(Number(text), '--seed takes a number')),
    '--png': (path) => (png = path),
    '--timeout': (text) => (limits.time = parseDuration(text)),
    '--max-memory': (text) => (limits.memory = parseSize(text)),
    '--max-stack': (text) => (limits.stack = parseSize(text)),
    '--max-output': (text) => (limits.output = parseSize(text)),
    '--max-file-bytes': (text) => (limits.fileBytes = parseSize(text)),
    '--max-open-files': (text) => (limits.openFiles = parseSize(text)),
  });
  if (hasCurrentDirectory && !mounts.some(({ guest }) => /^(\.\/?|\/work\/?|\/)$/.test(guest!)))
    mounts.push({ host: '.' });
  if (!Object.keys(env).some((name) => /^(LANG|LC_\w+)$/.test(name)))
    options.locale ??= process.env.LC_ALL || process.env.LANG || undefined;
  return { options, png, rest };
}

function requireNumber(value: number, advice: string): number {
  if (!Number.isFinite(value)) throw new UsageError(advice);
  return value;
}

/** Without a guest path, the program finds the directory under the name that it has here. */
function parseMount(text: string): MountOption {
  const [, host, guest = host, readOnly] = /^((?:[a-z]:[\\/])?[^:]*)(?::(?!ro$)(.+?))?(:ro)?$/is.exec(text) ?? [];
  if (!host) throw new UsageError(`--dir takes host[:guest][:ro], and got "${text}"`);
  return { host, guest, readOnly: readOnly !== undefined };
}

/** A Makefile may give a module any name, so a lone file that is no source is taken for one. */
function findModule(words: string[]): string {
  const unknown = words.find((word) => word.startsWith('-'));
  if (unknown) throw new UsageError(`${unknown} is not an option for running a module. See wasmcrt run --help`);
  if (words.length === 0) throw new UsageError('run needs C sources or a module, as in: wasmcrt run hello.c');
  if (words.length > 1)
    throw new UsageError(`the program's arguments go after --, as in: wasmcrt run ${words[0]} -- ${words[1]}`);
  return words[0];
}

async function build(words: string[]): Promise<Uint8Array> {
  const { buildFromCommandLine } = await import('../toolchain/node/build.ts');
  return (await buildFromCommandLine(words, { cwd: process.cwd(), log: (text) => process.stderr.write(text) })).wasm;
}

/** The main thread's stack ends after some 14,000 calls. A Worker's can be deep, but takes time to start. */
function needsDeepStack(wasm: Uint8Array): boolean {
  try {
    // The core's own recursion is shallow, so a fused module is judged without it.
    const outline = readModule(wasm);
    const unfused = outline.sections.find(({ name }) => name === UNFUSED_SECTION);
    return mayRecurse(unfused ? readModule(unfused.content) : outline);
  } catch {
    // The loader says what is wrong with it.
    return false;
  }
}

async function runInWorker(workerData: ProcessRun): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const resourceLimits = { stackSizeMb: stackMebibytes(workerData.options.limits) };
  const worker = new Worker(join(DIST, 'node/process-worker.cjs'), {
    workerData,
    resourceLimits,
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  return new Promise((resolve, reject) => worker.on('error', reject).on('exit', resolve));
}
