import type { Module } from '../../host/options.ts';
import { openRuntime, type Runtime, type RuntimeOptions } from '../../host/runtime.ts';
import { commonSources } from '../sources.ts';
import { Assets } from './assets.ts';
import { addOtherFamilies } from './families.ts';
import { spinUntil } from './message-uplink.ts';

/** A runtime on the caller's thread. A page may not block, so a sleep there is a busy one. */
export async function openOnThisThread(
  module: Module,
  options: RuntimeOptions,
  urls: Assets['urls'],
): Promise<Runtime> {
  const assets = new Assets(urls);
  await addOtherFamilies();
  return openRuntime(module, options, assets.read, (console) => ({
    ...commonSources(options, ({ milliseconds }) => spinUntil(performance.now() + milliseconds)),
    console,
    display: options.onFrame,
    mounts: [],
    readAsset: assets.readNow,
  }));
}
