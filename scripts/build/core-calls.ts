import { dirname, join } from 'node:path/posix';
import { listFiles, readFile } from './files.ts';

/** The members of `core` that some files mention, themselves or in what they import. */
export function coreCallsOf(paths: string[]): string[] {
  const reached = new Set(paths);
  const calls = new Set<string>();
  for (const path of reached) {
    const source = readFile(path).toString();
    for (const [, name] of source.matchAll(/\bcore\s*\.(\w+)/g)) calls.add(name);
    for (const [, target] of source.matchAll(
      /(?:^(?:import|export) (?!type\b)[^;]*? from |\bimport\()'(\.[^']*\.ts)'/gm,
    )) {
      if (!target.includes('generated/')) reached.add(join(dirname(path), target));
    }
  }
  return [...calls].sort();
}

/** What every run may call. */
export function hostCoreCalls(): string[] {
  return coreCallsOf(
    [...listFiles('runtime/host'), ...listFiles('runtime/platform')].filter((path) => path.endsWith('.ts')),
  );
}
