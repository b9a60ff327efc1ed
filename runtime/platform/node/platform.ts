import { execute } from '../../host/execute.ts';
import type { Program } from '../../host/load.ts';
import type { GuestOptions, Outcome, RunOptions } from '../../host/options.ts';
import { blockingSuspender } from '../../host/suspender.ts';
import type { ConsoleDevice } from '../console.ts';
import type { Platform } from '../platform.ts';
import { commonSources } from '../sources.ts';
import { readAsset } from './assets.ts';
import { openMounts } from './mounts.ts';

export function nodePlatform(options: RunOptions, console: ConsoleDevice, wait: Platform['wait']): Platform {
  const mounts = openMounts(options.mounts ?? []);
  // Node loads `performance` at its first use, which takes milliseconds.
  const readTimer = (): number => process.uptime() * 1000;
  return { ...commonSources(options, wait, readTimer), console, mounts, display: options.onFrame, readAsset };
}

/** Runs a program on this thread, which it blocks. */
export async function executeHere(program: Program, platform: Platform, options: GuestOptions): Promise<Outcome> {
  const { time } = platform.limits;
  const blocking = blockingSuspender(platform);
  const suspender = time === Infinity ? blocking : (await import('./time-limit.ts')).withTimeLimit(blocking, time);
  return execute(program, platform, options, suspender);
}
