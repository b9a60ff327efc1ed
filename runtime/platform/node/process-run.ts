import { writeFileSync, writeSync } from 'node:fs';
import { LoadError } from '../../host/load-error.ts';
import { loadProgram } from '../../host/load.ts';
import type { Outcome, RunOptions } from '../../host/options.ts';
import { printable } from '../../host/printable.ts';
import type { Frame } from '../display.ts';
import { readAsset } from './assets.ts';
import { openMounts } from './mounts.ts';
import { executeHere, nodePlatform } from './platform.ts';
import { openProcessConsole } from './process-console.ts';

/** Plain data, so that it can go to a Worker. */
export interface ProcessRun {
  wasm: Uint8Array;
  /** For messages. */
  path: string;
  /** Where the last picture goes, if the program draws. */
  png: string;
  options: RunOptions;
}

/** Runs a program on the standard streams of this process, and gives its exit code. */
export async function runInProcess({ wasm, path, png, options }: ProcessRun): Promise<number> {
  try {
    openMounts(options.mounts ?? []);
  } catch (error) {
    return complain((error as Error).message, 2);
  }
  let picture: Frame | undefined;
  let outcome: Outcome;
  const device = openProcessConsole();
  try {
    const platform = nodePlatform({ ...options, onFrame: (frame) => (picture = frame) }, device, device.wait);
    const timeZone = (): string => process.env.TZ ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
    outcome = await executeHere(await loadProgram(wasm, readAsset), { ...platform, timeZone }, options);
  } catch (error) {
    if (error instanceof LoadError) return complain(`${path}: ${error.message}`, 1);
    throw error;
  } finally {
    device.close();
  }
  if (picture) {
    writeFileSync(png, (await import('./png.ts')).encodePng(picture));
    complain(`wrote the picture to ${png}`, 0);
  }
  const { exitCode, failure } = outcome;
  return failure && failure.kind !== 'stopped' ? complain(failure.message, exitCode) : exitCode & 0xff;
}

function complain(message: string, exitCode: number): number {
  writeSync(2, `wasmcrt: ${printable(message)}\n`);
  return exitCode;
}
