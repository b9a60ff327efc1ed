import type { Guest } from '../../runtime/host/guest.ts';
import { ErrnoError } from '../errno/errno.ts';
import { FileSystem } from './file-system.ts';

export const RANDOM_LENGTH = 6;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MOST_ATTEMPTS = 100;

/** A path that names nothing yet, with six random letters and digits between its two parts. */
export function uniqueName(guest: Guest, prefix: string, suffix = ''): string {
  const bytes = new Uint8Array(RANDOM_LENGTH);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    guest.platform.fillRandom(bytes);
    const path = prefix + Array.from(bytes, (byte) => LETTERS[byte % LETTERS.length]).join('') + suffix;
    if (!guest.use(FileSystem).statusOf(path, { follow: false })) return path;
  }
  throw new ErrnoError('EEXIST');
}
