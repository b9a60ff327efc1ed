// Paths as text, with forward slashes, so that the driver works the same on any platform.

export function joinPath(folder: string, path: string): string {
  return path.startsWith('/') || folder === '' ? path : `${folder.replace(/\/$/, '')}/${path}`;
}

/** Empty for a bare file name. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash === 0 ? '/' : path.slice(0, Math.max(slash, 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function withExtension(path: string, extension: string): string {
  return path.replace(/(\.[^./]*)?$/, extension);
}

/** An absolute path without `.` and `..`. */
export function resolvePath(folder: string, path: string): string {
  const names: string[] = [];
  for (const name of joinPath(folder, path).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}
