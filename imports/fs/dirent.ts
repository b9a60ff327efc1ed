import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { zeroOrFailure } from '../lowio/calls.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { openPath } from '../lowio/open.ts';
import { readPath } from './calls.ts';
import { FileSystem, LONGEST_NAME, MAY_READ } from './file-system.ts';
import { Listing, type Entry } from './listing.ts';
import { OpenDirectory } from './open-directory.ts';
import { FieldWriter, KIND_BITS } from './status-layouts.ts';

/** Of `struct dirent`. */
const DIRENT = { type: 18, name: 19, nameLength: 276, size: 280 };

/** A `DIR *` points at the entry that `readdir` fills. */
class DirectoryStreams extends Map<Pointer, { number: Int; listing: Listing }> {
  constructor() {
    super();
  }
}

/** <dirent.h> */
export default function direntImports(guest: Guest): Imports {
  const { narrow, memory } = guest;

  function streamOf(stream: Pointer): { number: Int; listing: Listing } {
    const found = guest.use(DirectoryStreams).get(stream);
    if (!found) throw trap(stream === NULL ? 'null pointer: the DIR * is NULL' : 'the DIR * is not open');
    return found;
  }

  function openStream(number: Int): Pointer {
    const { file } = guest.use(Descriptors).get(number);
    if (!(file instanceof OpenDirectory)) throw new ErrnoError('ENOTDIR');
    const listing = new Listing(guest, file);
    const stream = guest.allocate(DIRENT.size);
    guest.use(DirectoryStreams).set(stream, { number, listing });
    return stream;
  }

  function store(to: Pointer, { name, status }: Entry, position: number): Pointer {
    const bytes = guest.codec.encode(name).subarray(0, LONGEST_NAME);
    new FieldWriter(memory, to).put(8, status.inode, position).put(2, DIRENT.size);
    memory.set8(to + DIRENT.type, KIND_BITS[status.kind] >> 12);
    memory.write(to + DIRENT.name, Uint8Array.of(...bytes, 0));
    memory.set16(to + DIRENT.nameLength, bytes.length);
    return to;
  }

  function readInto(listing: Listing, to: Pointer): Pointer {
    const entry = listing.next();
    return entry ? store(to, entry, listing.position) : NULL;
  }

  function allocate(size: number): Pointer {
    const block = guest.core.malloc(size);
    if (!block) throw new ErrnoError('ENOMEM');
    return block;
  }

  function scan(path: string, select: Pointer, compare: Pointer, result: Pointer): Int {
    const listing = new Listing(guest, guest.use(FileSystem).findDirectory(path, MAY_READ));
    const entries: Pointer[] = [];
    for (let entry; (entry = listing.next());) {
      const block = store(allocate(DIRENT.size), entry, listing.position);
      if (!select || guest.functionAt(select)(block)) entries.push(block);
      else guest.core.free(block);
    }
    listing.close();
    // The array also lends two slots to the comparison, which takes pointers to pointers.
    const array = allocate(4 * Math.max(entries.length, 2));
    if (compare) {
      entries.sort((a, b) => {
        new FieldWriter(memory, array).put(4, a, b);
        return Number(guest.functionAt(compare)(array, array + 4));
      });
    }
    entries.forEach((entry, index) => memory.set32(array + 4 * index, entry));
    memory.set32(result, array);
    return entries.length;
  }

  return {
    opendir: (path: Pointer) =>
      withErrno(guest, NULL, () => {
        const request = { read: true, write: false, directory: true, closeOnExec: true };
        const number = openPath(guest, readPath(guest, narrow, path), request);
        try {
          return openStream(number);
        } catch (error) {
          guest.use(Descriptors).close(number);
          throw error;
        }
      }),
    fdopendir: (number: Int) => withErrno(guest, NULL, () => openStream(number)),
    closedir: (stream: Pointer) =>
      zeroOrFailure(guest, () => {
        if (stream === NULL) throw new ErrnoError('EINVAL');
        const { number, listing } = streamOf(stream);
        listing.close();
        guest.use(DirectoryStreams).delete(stream);
        guest.release(stream);
        guest.use(Descriptors).close(number);
      }),
    dirfd: (stream: Pointer) => streamOf(stream).number,
    readdir: (stream: Pointer) => readInto(streamOf(stream).listing, stream),
    readdir_r: (stream: Pointer, entry: Pointer, result: Pointer) =>
      asErrnoResult(guest, () => memory.set32(result, readInto(streamOf(stream).listing, entry))),
    rewinddir(stream: Pointer): void {
      zeroOrFailure(guest, () => streamOf(stream).listing.restart());
    },
    telldir: (stream: Pointer) => streamOf(stream).listing.position,
    seekdir(stream: Pointer, position: Int): void {
      streamOf(stream).listing.position = position;
    },
    scandir: (path: Pointer, result: Pointer, select: Pointer, compare: Pointer) =>
      withErrno(guest, -1, () => scan(readPath(guest, narrow, path), select, compare, result)),
  };
}
