import { checkOptions } from '../../host/check-options.ts';
import { bytesOf } from '../../host/module-bytes.ts';
import type { Module, RunOptions, RunResult } from '../../host/options.ts';
import type { Report } from '../worker/protocol.ts';
import { Supervisor } from '../worker/supervisor.ts';
import { unpackError, type Thrown } from '../worker/errors.ts';
import type { RunRequest } from './run-worker.ts';
import { BrowserThread } from './threads.ts';

const IDLE_MILLISECONDS = 30_000;

/** The Worker of the last run that ended by itself. It has the library loaded, and none of that run's state. */
let idle: { thread: BrowserThread; timer: ReturnType<typeof setTimeout> } | undefined;

function takeThread(): BrowserThread {
  const thread = idle?.thread ?? new BrowserThread('run.js');
  clearTimeout(idle?.timer);
  idle = undefined;
  return thread;
}

function keepThread(thread: BrowserThread): void {
  thread.port.onmessage = null;
  thread.onError = undefined;
  if (idle) void thread.terminate();
  else idle = { thread, timer: setTimeout(() => takeThread().terminate(), IDLE_MILLISECONDS) };
}

export function refuseMounts({ mounts }: Pick<RunOptions, 'mounts'>): void {
  if (mounts?.length) throw new TypeError('A browser has no directories to mount. Pass `files` instead.');
}

/** Runs a program to its end, in fresh state, in a Worker. */
export async function run(module: Module, options: RunOptions = {}): Promise<RunResult> {
  refuseMounts(options);
  const wasm = bytesOf(module);
  checkOptions(options);
  let isEnded = false;
  const supervisor = new Supervisor(options, {
    answer: globalThis.crossOriginIsolated ? undefined : (answer) => thread.port.postMessage(answer),
    terminate: () => ((isEnded = true), thread.terminate()),
  });
  const thread = takeThread();
  thread.onError = supervisor.fail;
  thread.port.onmessage = ({ data }: MessageEvent<Report | Thrown>): void =>
    data.kind === 'thrown' ? supervisor.fail(unpackError(data)) : supervisor.receive(data);
  try {
    thread.port.postMessage({ module: wasm, job: supervisor.job } satisfies RunRequest);
  } catch (error) {
    supervisor.fail(error);
  }
  const result = await supervisor.result;
  if (!isEnded) keepThread(thread);
  return result;
}
