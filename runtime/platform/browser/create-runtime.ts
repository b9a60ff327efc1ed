import type { Module } from '../../host/options.ts';
import type { Runtime, RuntimeOptions } from '../../host/runtime.ts';
import { packError, unpackError } from '../worker/errors.ts';
import { chunkLinker } from './chunks.ts';
import { refuseMounts } from './run.ts';
import { assetUrls } from './threads.ts';

type RunChunk = typeof import('./run-worker.ts');

let library: ReturnType<RunChunk['loadOwnThread']> | undefined;

async function loadLibrary(): ReturnType<RunChunk['loadOwnThread']> {
  return ((await chunkLinker(assetUrls())('run.js')) as RunChunk).loadOwnThread();
}

/** The C library as an import object, for a module that you instantiate yourself. */
export async function createRuntime(module: Module, options: RuntimeOptions = {}): Promise<Runtime> {
  refuseMounts(options);
  try {
    return await (await (library ??= loadLibrary())).openOnThisThread(module, options, assetUrls());
  } catch (error) {
    // A download may have failed, and the next call should try it again.
    library = undefined;
    // The chunks have a LoadError class of their own.
    throw unpackError(packError(error));
  }
}
