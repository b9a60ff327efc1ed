import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, run, type CompiledModule, type Profile, type RunOptions, type RunResult } from 'wasmcrt';
import { ROOT } from './cli.ts';

export const FILE_SCRIPT = join(ROOT, 'wasm-tests/support/file-script.c');

/** A verb of file-script.c and its arguments. */
export type Step = readonly string[];

const modules: Partial<Record<Profile, Promise<CompiledModule>>> = {};

export function toInput(steps: readonly Step[]): string {
  return steps.map((step) => `${step.join('\t')}\n`).join('');
}

export async function runSteps(
  steps: readonly Step[],
  options: RunOptions = {},
  profile: Profile = 'posix',
): Promise<RunResult & { answers: string[] }> {
  const module = await (modules[profile] ??= compile(readFileSync(FILE_SCRIPT, 'utf8'), { profile }));
  const result = await run(module, { ...options, stdin: toInput(steps) });
  return { ...result, answers: result.stdout.split('\n').slice(0, -1) };
}

/** Every name below a folder of the host, with its content or target. No link is followed. */
export function snapshot(folder: string, prefix = ''): Record<string, string> {
  const entries = readdirSync(folder).flatMap((name): [string, string][] => {
    const path = join(folder, name);
    const stats = lstatSync(path);
    if (stats.isDirectory()) return [[`${prefix}${name}/`, ''], ...Object.entries(snapshot(path, `${prefix}${name}/`))];
    return [[prefix + name, stats.isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, 'utf8')]];
  });
  return Object.fromEntries(entries);
}
