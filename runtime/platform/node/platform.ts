import type { RunOptions } from '../../host/options.ts';
import type { ConsoleDevice } from '../console.ts';
import type { Platform } from '../platform.ts';
import { commonSources } from '../sources.ts';
import { readAsset } from './assets.ts';
import { openMounts } from './mounts.ts';

export function nodePlatform(options: RunOptions, console: ConsoleDevice, wait: Platform['wait']): Platform {
  const mounts = openMounts(options.mounts ?? []);
  return { ...commonSources(options, wait), console, mounts, display: options.onFrame, readAsset };
}
