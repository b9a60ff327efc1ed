import { unpackError } from '../../platform/worker/errors.ts';
import { BrowserThread } from '../../platform/browser/threads.ts';
import { CompileError, type CompiledModule, type CompileOptions, type Sources } from '../types.ts';
import type { CompileReply, CompileRequest } from './compile-worker.ts';

/** A page has one compiler, which takes one job at a time. */
let compiler: BrowserThread | undefined;
let lastJob: Promise<unknown> = Promise.resolve();
/** All who wait are waiting for the same download. */
const watchers = new Set<Pick<CompileOptions, 'onProgress'>>();

/** Compiles and links in a Worker. The first call downloads the compiler, which the browser then keeps. */
export function compile(sources: Sources, { onProgress, ...options }: CompileOptions = {}): Promise<CompiledModule> {
  const watcher = { onProgress };
  watchers.add(watcher);
  const job = lastJob.then(() => send({ sources, options })).finally(() => watchers.delete(watcher));
  lastJob = job.catch(() => {});
  return job;
}

function send(request: CompileRequest): Promise<CompiledModule> {
  const thread = (compiler ??= new BrowserThread('compile.js'));
  return new Promise((resolve, reject) => {
    // After a failed download or a crash, the next job starts afresh.
    const abandon = (error: Error): void => {
      compiler = undefined;
      void thread.terminate();
      reject(error);
    };
    thread.onError = abandon;
    thread.port.onmessage = ({ data }: MessageEvent<CompileReply>): void => {
      if (data.kind === 'progress') watchers.forEach(({ onProgress }) => onProgress?.(data.done, data.total));
      else if (data.kind === 'compiled') resolve(data.module);
      else if (data.kind === 'refused') reject(new CompileError(data.message, data.diagnostics));
      else abandon(unpackError(data));
    };
    thread.port.postMessage(request);
  });
}
