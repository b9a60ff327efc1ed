/** The one drive. Every other letter leads to it too, so that a path from any machine can be given a file. */
export const DRIVE = 'C:';
export const DRIVE_NUMBER = 3;
export const MAX_PATH = 260;

/** With slashes, without a drive, and without the dots and spaces that Windows drops from the end of a name. */
export function fromWindows(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^(\/\/[?.]\/)?[a-z]:/i, '')
    .split('/')
    .map((name) => (name === '.' || name === '..' ? name : trimName(name)))
    .join('/');
}

function trimName(name: string): string {
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return name.slice(0, end);
}

/** For a plain path. */
export function toWindows(path: string, drive = DRIVE): string {
  return drive + (path || '/').replaceAll('/', '\\');
}

/** The device that a name such as `NUL` means, in whatever directory. */
export function windowsDevice(path: string): string | undefined {
  const name = /(?:^|[\\/:])(nul|con|conin\$|conout\$):?$/i.exec(path)?.[1];
  return name && (name.toLowerCase() === 'nul' ? '/dev/null' : '/dev/tty');
}

export function hasForbiddenCharacter(path: string): boolean {
  // eslint-disable-next-line no-control-regex
  return /[\x01-\x1f<>"|?*]/.test(path);
}
