import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackage(folder: string): string {
  const isTop = existsSync(join(folder, 'package.json')) || folder === dirname(folder);
  return isTop ? folder : findPackage(dirname(folder));
}

/** The folder that the build fills, whether this code runs from it or from source. */
export const DIST = join(findPackage(dirname(fileURLToPath(import.meta.url))), 'dist');

export function readAsset(name: string): Uint8Array<ArrayBuffer> {
  return readFileSync(join(DIST, 'assets', name));
}
