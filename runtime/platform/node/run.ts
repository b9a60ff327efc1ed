import { execute } from '../../host/execute.ts';
import { loadProgram } from '../../host/load.ts';
import type { Module, RunOptions, RunResult } from '../../host/options.ts';
import { OutputCollector, toBytes } from '../../host/output.ts';
import { bufferedConsole } from '../buffered-console.ts';
import { readAsset } from './assets.ts';
import { nodePlatform } from './platform.ts';
import { sleep } from './sleep.ts';

/** Runs a program to its end, in fresh state. */
export async function run(module: Module, options: RunOptions = {}): Promise<RunResult> {
  const program = await loadProgram(module, readAsset);
  const output = new OutputCollector(options);
  const console = bufferedConsole(toBytes((options.stdin as string | undefined) ?? ''), output.write);
  const platform = nodePlatform(options, console, ({ milliseconds }) => sleep(milliseconds));
  return { ...(await execute(program, platform, options)), ...output.finish() };
}
