import type { Module } from '../../host/options.ts';
import type { Runtime, RuntimeOptions } from '../../host/runtime.ts';
import { readAsset } from './assets.ts';
import { nodePlatform } from './platform.ts';
import { sleep } from './sleep.ts';

/** The C library as an import object, for a module that you instantiate yourself. */
export async function createRuntime(module: Module, options: RuntimeOptions = {}): Promise<Runtime> {
  const { openRuntime } = await import('../../host/runtime.ts');
  return openRuntime(module, options, readAsset, (console) =>
    nodePlatform(options, console, ({ milliseconds }) => sleep(milliseconds)),
  );
}
