// How long a program takes to start, against what each way of starting cannot do without.
import { spawnSync } from 'node:child_process';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { root } from '../build/files.ts';
import type { Samples } from './measure.ts';
import { CLI, runtimeNamed } from './runtimes.ts';
import { heading, tableRow } from './table.ts';

const HELLO = join(root, 'scripts/bench/programs/hello.c');
const WARM_RUNS = 200;

type Action = () => unknown;

function node(args: string[], env: Record<string, string> = {}): Action {
  return () => {
    // With a bare environment, since a variable such as NODE_EXTRA_CA_CERTS slows every start of Node.
    const options = { cwd: root, env: { WASMCRT_CLANG: 'bundled', ...env } };
    const { status, stderr } = spawnSync(process.execPath, args, options);
    if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  };
}

async function compare(actions: Action[], rounds: number, repeats = 1): Promise<Samples> {
  const samples: Samples = actions.map(() => []);
  // The first round only warms up.
  for (let round = -1; round < rounds; round++) {
    for (const [index, action] of actions.entries()) {
      const start = performance.now();
      for (let count = 0; count < repeats; count++) await action();
      if (round >= 0) samples[index].push(((performance.now() - start) * 1e6) / repeats);
    }
  }
  return samples;
}

/** Each run has fresh state. `node:wasi` gets a module that is compiled already, and writes to a file. */
async function warmRuns(ours: string, theirs: string, folder: string): Promise<Action[]> {
  const { run } = await import(pathToFileURL(join(root, 'dist/node/index.js')).href);
  // With this on, node:wasi crashes Node 20 when a collection falls inside one of its calls.
  setFlagsFromString('--no-turbo-fast-api-calls');
  const { WASI } = await import('node:wasi');
  const [wasm, module] = [readFileSync(ours), new WebAssembly.Module(readFileSync(theirs))];
  const stdout = openSync(join(folder, 'hello.txt'), 'w');
  const runOnWasi = (): number => {
    const wasi = new WASI({ version: 'preview1', args: ['hello'], stdout });
    return wasi.start(new WebAssembly.Instance(module, wasi.getImportObject() as WebAssembly.Imports));
  };
  return [(): unknown => run(wasm), runOnWasi];
}

export async function measureStartUp(folder: string, rounds: number): Promise<void> {
  const [ours, theirs] = [join(folder, 'hello-ours'), join(folder, 'hello-theirs')];
  await runtimeNamed('wasmcrt').build([HELLO], ['-O2'], ours);
  await runtimeNamed('wasi-libc').build([HELLO], ['-O2'], theirs);
  const runModule = node([CLI, 'run', `${ours}.wasm`]);
  const compiler = node([
    '--input-type=module',
    '--eval',
    `import { runClang } from '@yowasp/clang';
     await runClang(['clang', 'a.c'], { 'a.c': ${JSON.stringify(readFileSync(HELLO, 'utf8'))} });`,
  ]);
  const rows: [string, Action[], number?][] = [
    ['run() : node:wasi', await warmRuns(`${ours}.wasm`, `${theirs}.wasm`, folder), WARM_RUNS],
    ['run .wasm : node -e 0', [runModule, node(['-e', '0'])]],
    ['cached .c : run .wasm', [node([CLI, 'run', HELLO], { WASMCRT_CACHE: join(folder, 'cache') }), runModule]],
    ['cold .c : clang alone', [node([CLI, 'run', HELLO], { WASMCRT_CACHE: 'off' }), compiler]],
  ];
  console.log(heading(['wasmcrt', 'the other']));
  for (const [row, actions, repeats] of rows) console.log(tableRow(row, await compare(actions, rounds, repeats)));
}
