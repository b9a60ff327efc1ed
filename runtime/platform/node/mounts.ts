import type { Mount, MountOption } from '../file-system.ts';

export function openMounts(options: readonly MountOption[]): Mount[] {
  return options.map(({ guest = '/work', readOnly = false }) => ({ guestPath: guest, readOnly }));
}
