import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compile, run } from '../index.ts';

export const help = 'wasmcrt test [paths…]';

function find(path: string): string[] {
  if (!statSync(path).isDirectory()) return [];
  const names = readdirSync(path);
  return names.some((name) => /^main\.c/.test(name)) ? [path] : names.flatMap((name) => find(join(path, name)));
}

function readTree(folder: string): Record<string, Uint8Array> {
  const paths = existsSync(folder) ? (readdirSync(folder, { recursive: true }) as string[]) : [];
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path))]));
}

async function check(folder: string): Promise<string | undefined> {
  const tree = readTree(folder);
  const { profile, flags, exitCode = 0, ...settings } = JSON.parse(`${tree['case.json'] ?? '{}'}`);
  const sources = Object.fromEntries(Object.entries(tree).filter(([path]) => !path.startsWith('files/')));
  const module = await compile(sources, { profile, flags });
  const result = await run(module, { ...settings, stdin: tree.stdin, files: readTree(join(folder, 'files')) });
  if (result.exitCode !== exitCode) return `exit code ${result.exitCode}: ${result.failure?.message}\n${result.stdout}`;
  if (!tree.stdout || Buffer.from(result.stdoutBytes).equals(tree.stdout)) return undefined;
  const [wanted, got] = [`${tree.stdout}`, result.stdout].map((text) => text.split('\n'));
  const differences = wanted.map((line, at) =>
    line === got[at] ? '' : `${at + 1} - ${line}\n${at + 1} + ${got[at]}\n`,
  );
  return differences.join('') || 'the output differs';
}

export async function main(paths: string[]): Promise<number> {
  const folders = paths.flatMap(find);
  let failed = 0;
  for (const folder of folders) {
    const problem = await check(folder).catch((error: Error) => error.message);
    if (problem === undefined) continue;
    failed++;
    console.log(`FAIL ${folder}\n${problem}`);
  }
  console.log(`${folders.length - failed} passed, ${failed} failed`);
  return failed ? 1 : 0;
}
