import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/node/cli.js');

/** Manuals and conformance cases that may lie beside the checkout. */
export const SHARED = join(ROOT, '../shared');
export const hasShared = existsSync(join(SHARED, 'cases'));

/** A folder with these files that is removed when the current test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function wasmcrt(args: string[], options: { cwd?: string; input?: string | Uint8Array; env?: object } = {}) {
  const env = { ...process.env, ...options.env };
  return spawnSync(process.execPath, [CLI, ...args], { ...options, env, encoding: 'utf8', maxBuffer: 1 << 30 });
}

/** Whether a program is on the PATH. Tests that need a missing one are skipped aloud, and fail in CI. */
export function hasProgram(name: string): boolean {
  if (process.env.CI || !spawnSync(name, ['--version']).error) return true;
  console.warn(`Skipped the tests that need ${name}`);
  return false;
}
