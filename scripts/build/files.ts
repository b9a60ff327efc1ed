import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The files at or under a path. Paths are relative to the root here, with forward slashes. */
export function listFiles(path: string): string[] {
  if (!existsSync(join(root, path))) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => listFiles(`${path}/${name}`));
}

export function readFile(path: string): Buffer<ArrayBuffer> {
  return readFileSync(join(root, path));
}

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

export function fingerprint(inputs: string[], salt = ''): string {
  const hash = createHash('sha256').update(salt);
  for (const path of inputs.flatMap(listFiles)) hash.update(`${path}\0`).update(readFile(path));
  return hash.digest('hex');
}

/** Runs `make` unless dist/ already holds its result for these inputs. */
export async function step(name: string, key: string, make: () => void | Promise<void>): Promise<void> {
  const stamp = `dist/.stamps/${name}`;
  const isFresh = existsSync(join(root, stamp)) && readFile(stamp).toString() === key;
  if (isFresh) return;
  console.error(`building ${name}`);
  writeFile(stamp, '');
  await make();
  writeFile(stamp, key);
}
