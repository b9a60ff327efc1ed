import { execute } from '../../host/execute.ts';
import type { Program } from '../../host/load.ts';
import { DEFAULT_LIMITS, type GuestOptions, type Limits, type Outcome, type RunOptions } from '../../host/options.ts';
import { blockingSuspender } from '../../host/suspender.ts';
import type { ConsoleDevice } from '../console.ts';
import type { Platform } from '../platform.ts';
import { commonSources } from '../sources.ts';
import { readAsset } from './assets.ts';
import { openMounts } from './mounts.ts';

/** Node takes this much of a Worker's stack for itself. */
const LEAST_STACK_MIB = 1;

export function nodePlatform(options: RunOptions, console: ConsoleDevice, wait: Platform['wait']): Platform {
  const mounts = openMounts(options.mounts ?? []);
  return { ...commonSources(options, wait), console, mounts, display: options.onFrame, readAsset };
}

/** Runs a program on this thread, which it blocks. */
export async function executeHere(program: Program, platform: Platform, options: GuestOptions): Promise<Outcome> {
  const { time } = platform.limits;
  const blocking = blockingSuspender(platform);
  const suspender = time === Infinity ? blocking : (await import('./time-limit.ts')).withTimeLimit(blocking, time);
  return execute(program, platform, options, suspender);
}

/** The `stackSizeMb` of a Worker that runs programs. */
export function stackMebibytes({ stack = DEFAULT_LIMITS.stack }: Limits = {}): number {
  return Math.max(LEAST_STACK_MIB, Math.ceil(Math.min(stack, DEFAULT_LIMITS.memory / 2) / 2 ** 20));
}
