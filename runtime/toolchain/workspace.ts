import type { Files } from '../host/options.ts';
import { joinPath, resolvePath } from './paths.ts';

/** A tree of files to read. All that a build learns of the user's files comes through it, which lets it be cached. */
export interface Workspace {
  /** Where relative paths start. */
  readonly folder: string;
  read(path: string): Uint8Array | undefined;
  /** The names in a folder, or none if it is no folder. */
  list(path: string): string[];
}

/** Deep enough for the names of files in memory to start with `..`. */
const MEMORY_FOLDER = '/memory/of/the/build';

export function memoryWorkspace(files: Files): Workspace {
  const place = (path: string): string => resolvePath(MEMORY_FOLDER, path.replaceAll('\\', '/'));
  const contents = new Map(Object.entries(files).map(([path, content]) => [place(path), asBytes(content)]));
  return {
    folder: MEMORY_FOLDER,
    read: (path) => contents.get(place(path)),
    list(path) {
      const start = joinPath(place(path), '');
      const inside = [...contents.keys()].filter((candidate) => candidate.startsWith(start));
      return [...new Set(inside.map((candidate) => candidate.slice(start.length).split('/')[0]))];
    },
  };
}

export function asBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export function asText(content: Uint8Array | undefined): string {
  return new TextDecoder().decode(content);
}

/** The real spelling of a path that Windows would find, whatever its letter case. */
export function findInAnyCase(workspace: Workspace, path: string): string | undefined {
  let found = path.startsWith('/') ? '/' : '';
  for (const name of path.split('/').filter(Boolean)) {
    const names = name === '.' || name === '..' ? [name] : workspace.list(found || '.');
    const match = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (match === undefined) return undefined;
    found = joinPath(found, match);
  }
  return workspace.read(found) && found;
}
