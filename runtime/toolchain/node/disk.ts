import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Workspace } from '../workspace.ts';

const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES', 'ERR_INVALID_ARG_VALUE'];

function unlessAbsent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

/** The real files. The path "-" is the standard input. */
export function diskWorkspace(cwd: string): Workspace {
  const folder = resolve(cwd);
  // Not normalised, since `..` after a link is not the link's own folder.
  const place = (path: string): string => (isAbsolute(path) ? path : `${folder}/${path}`);
  let input: Uint8Array | undefined;
  return {
    folder: folder.replaceAll('\\', '/').replace(/^(?!\/)/, '/'),
    read: (path) => (path === '-' ? (input ??= readFileSync(0)) : unlessAbsent(() => readFileSync(place(path)))),
    list: (path) => unlessAbsent(() => readdirSync(place(path)).sort()) ?? [],
  };
}
