import { realpathSync, statSync } from 'node:fs';
import { plainPath, WORKING_DIRECTORY, type Mount, type MountOption } from '../file-system.ts';
import { HostVolume } from './host-volume.ts';

/** Checks the `mounts` option. It opens nothing yet. */
export function openMounts(options: readonly MountOption[]): Mount[] {
  if (!Array.isArray(options))
    throw new TypeError('mounts must be an array, such as [{ host: "data", guest: "/data" }].');
  const mounts = options.map(openMount);
  const clash = mounts.find((mount, index) => mounts.findIndex((other) => other.guestPath === mount.guestPath) < index);
  if (clash) {
    throw new Error(`Two directories are mounted at ${clash.guestPath || '/'}. Give each its own guest path.`);
  }
  return mounts;
}

function openMount(option: MountOption): Mount {
  const { host, guest = WORKING_DIRECTORY, readOnly = false } = option ?? {};
  if (!isPath(host)) throw new TypeError('A mount needs the path of a directory, such as { host: "data" }.');
  if (!isPath(guest)) throw new TypeError(`Cannot mount ${host}: guest must be a path, such as "/data".`);
  if (typeof readOnly !== 'boolean') throw new TypeError(`Cannot mount ${host}: readOnly must be true or false.`);
  return { guestPath: toGuestPath(guest), readOnly, volume: new HostVolume(findDirectory(host)) };
}

function isPath(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && !value.includes('\0');
}

function toGuestPath(guest: string): string {
  const path = guest.replaceAll('\\', '/').replace(/^[a-z]:\/?/i, '/');
  return plainPath(path.startsWith('/') ? path : `${WORKING_DIRECTORY}/${path}`);
}

function findDirectory(host: string): string {
  let real: string;
  try {
    real = realpathSync.native(host);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such directory. Create it first' : `it cannot be reached (${code})`;
    throw new Error(`Cannot mount ${host}: ${reason}.`, { cause });
  }
  if (!statSync(real).isDirectory())
    throw new Error(`Cannot mount ${host}: it is a file. Mount the directory that holds it.`);
  return real;
}
