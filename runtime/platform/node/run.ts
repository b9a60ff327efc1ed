import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { checkOptions } from '../../host/check-options.ts';
import { bytesOf } from '../../host/module-bytes.ts';
import type { Module, RunOptions, RunResult } from '../../host/options.ts';
import { unpackError, type Thrown } from '../worker/errors.ts';
import { OutputRing } from '../worker/output-ring.ts';
import type { Report } from '../worker/protocol.ts';
import { Supervisor } from '../worker/supervisor.ts';
import { DIST } from './assets.ts';
import { stackMebibytes } from './stack.ts';
import type { RunRequest } from './run-worker.ts';

/** The Worker keeps the time limit itself. It is ended only if it fails to. */
const GRACE_MILLISECONDS = 2000;

/** A Worker for programs: it has a deep stack, can be stopped, and leaves the caller's event loop free. */
class Runner {
  private readonly worker: Worker;
  private readonly output = new OutputRing();
  private supervisor?: Supervisor;
  private lastWasm?: Buffer;
  isAlive = true;

  constructor(readonly stackSizeMb: number) {
    this.worker = new Worker(join(DIST, 'node/run-worker.js'), { execArgv: [], resourceLimits: { stackSizeMb } });
    this.worker.on('message', (message: Report | Thrown) =>
      message.kind === 'thrown' ? this.supervisor?.fail(unpackError(message)) : this.supervisor?.receive(message),
    );
    this.worker.on('error', (error) => {
      this.isAlive = false;
      this.supervisor?.fail(error);
    });
  }

  async run(wasm: Uint8Array, options: RunOptions): Promise<RunResult> {
    const supervisor = new Supervisor(options, {
      terminate: () => this.end(),
      output: this.output,
      grace: GRACE_MILLISECONDS,
    });
    const isKnown = this.lastWasm?.equals(wasm);
    if (!isKnown) this.lastWasm = Buffer.from(wasm);
    this.supervisor = supervisor;
    this.worker.ref();
    try {
      this.worker.postMessage({
        wasm: isKnown ? undefined : wasm,
        job: supervisor.job,
        mounts: options.mounts,
      } satisfies RunRequest);
    } catch (error) {
      supervisor.fail(error);
    }
    try {
      return await supervisor.result;
    } finally {
      this.supervisor = undefined;
      this.worker.unref();
    }
  }

  end(): Promise<number> {
    this.isAlive = false;
    return this.worker.terminate();
  }
}

const idle: Runner[] = [];

/** Runs a program to its end, in fresh state. It rejects only if the module or an option is bad. */
export async function run(module: Module, options: RunOptions = {}): Promise<RunResult> {
  const wasm = bytesOf(module);
  checkOptions(options);
  const stack = stackMebibytes(options.limits);
  const at = idle.findLastIndex((runner) => runner.isAlive && runner.stackSizeMb === stack);
  const runner = at < 0 ? new Runner(stack) : idle.splice(at, 1)[0];
  try {
    return await runner.run(wasm, options);
  } finally {
    if (runner.isAlive && idle.push(runner) > availableParallelism()) void idle.shift()!.end();
  }
}
