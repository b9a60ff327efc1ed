import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { RegularFile } from '../fs/regular-file.ts';
import { descriptorOf, zeroOrFailure } from './calls.ts';
import { Descriptors } from './descriptors.ts';

const [LK_UNLCK, LK_LOCK, LK_RLCK, LK_NBRLCK] = [0, 1, 3, 4];
const [LOCK_SH, LOCK_EX, LOCK_NB, LOCK_UN] = [1, 2, 4, 8];
const MOST_RANGES = 4096;

/**
 * Locks that one opening of a file holds against the others. Nobody else could release one,
 * so a call that would wait for it fails at once.
 */
export default function lockImports(guest: Guest): Imports {
  const locking = (number: Int, mode: Int, length: Int): Int =>
    zeroOrFailure(guest, () => {
      const { file } = descriptorOf(guest, number);
      if (length < 0) throw invalidParameter(guest, 'the count of bytes is negative');
      if (!(file instanceof RegularFile) || mode < LK_UNLCK || mode > LK_NBRLCK) throw new ErrnoError('EINVAL');
      const { ranges } = file.shared;
      const [start, end] = [file.position, file.position + length];
      if (mode === LK_UNLCK) {
        const index = ranges.findIndex((range) => range.owner === file && range.start === start && range.end === end);
        if (index < 0) throw new ErrnoError('EACCES');
        ranges.splice(index, 1);
      } else if (ranges.some((range) => range.start < end && start < range.end)) {
        throw new ErrnoError(mode === LK_LOCK || mode === LK_RLCK ? 'EDEADLOCK' : 'EACCES');
      } else if (ranges.length >= MOST_RANGES) throw new ErrnoError('ENOLCK');
      else ranges.push({ owner: file, start, end });
    });

  const flock = (number: Int, operation: Int): Int =>
    zeroOrFailure(guest, () => {
      const { file } = guest.use(Descriptors).get(number);
      const kind = operation & ~LOCK_NB;
      if (!(file instanceof RegularFile) || ![LOCK_SH, LOCK_EX, LOCK_UN].includes(kind)) throw new ErrnoError('EINVAL');
      const { holders } = file.shared;
      holders.delete(file);
      if (kind === LOCK_UN) return;
      if ([...holders.values()].some((isAlone) => isAlone || kind === LOCK_EX)) {
        throw new ErrnoError(operation & LOCK_NB ? 'EWOULDBLOCK' : 'EDEADLK');
      }
      holders.set(file, kind === LOCK_EX);
    });

  return { locking, _locking: locking, flock };
}
