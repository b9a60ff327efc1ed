import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import type { GuestMemory } from '../../runtime/host/memory.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { WORKING_DIRECTORY } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { FileSystem, type Existing, type Resolved } from '../fs/file-system.ts';
import { Listing } from '../fs/listing.ts';
import { LONGEST_PATH } from '../fs/memory-volume.ts';
import { Names } from '../fs/names.ts';
import { OpenDirectory } from '../fs/open-directory.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import type { OpenFile } from '../lowio/open-file.ts';
import { openPath } from '../lowio/open.ts';
import { call, FILE_TYPES, timesOf, writeStatus } from './call.ts';
import { Flag, Right } from './descriptors.ts';

const Open = { create: 1, directory: 2, exclusive: 4, truncate: 8 };
const FOLLOW_LINKS = 1;
const ENTRY_HEADER = 24;

/** A directory's descriptor, and the address and length of a path from there. */
type Path = [directory: Int, text: Pointer, length: Size];

/** The directories that a WASI program finds open. It has no working directory, so the root stands for ours. */
export class Preopens {
  readonly names = new Map<OpenFile, Uint8Array>();

  constructor(guest: Guest) {
    const others = [WORKING_DIRECTORY, '/tmp', '/dev', ...guest.platform.mounts.map(({ guestPath }) => guestPath)];
    const root = others.includes('') ? '/' : WORKING_DIRECTORY;
    for (const name of new Set(['/', ...others.filter(Boolean)])) {
      const number = openPath(guest, name === '/' ? root : name, { read: true, write: false, directory: true });
      this.names.set(guest.use(Descriptors).get(number).file, UTF8.encode(name));
    }
  }
}

/** WASI's calls on names and directories, in the same file system as our own functions. */
export function pathCalls(guest: Guest, memory: GuestMemory): Imports {
  const files = (): FileSystem => guest.use(FileSystem);
  const names = (): Names => guest.use(Names);
  const listings = new WeakMap<OpenDirectory, Listing>();

  function directoryAt(number: Int): OpenDirectory {
    const { file } = guest.use(Descriptors).get(number);
    if (!(file instanceof OpenDirectory)) throw new ErrnoError('ENOTDIR');
    return file;
  }

  function readText(text: Pointer, length: Size): string {
    if (length >>> 0 > LONGEST_PATH) throw new ErrnoError('ENAMETOOLONG');
    const path = UTF8.decode(memory.bytes(text, length));
    if (path.includes('\0')) throw new ErrnoError('EINVAL');
    return path;
  }

  const name = (...[directory, text, length]: Path): Resolved =>
    files().resolve(readText(text, length), { base: directoryAt(directory).path, follow: false });
  const find = (directory: Int, lookup: Int, text: Pointer, length: Size): Existing =>
    files().find(readText(text, length), { base: directoryAt(directory).path, follow: !!(lookup & FOLLOW_LINKS) });

  function preopenName(number: Int): Uint8Array {
    const found = guest.use(Preopens).names.get(guest.use(Descriptors).get(number).file);
    if (!found) throw new ErrnoError('EBADF');
    return found;
  }

  function readDirectory(number: Int, to: Pointer, capacity: Size, cookie: bigint, result: Pointer): void {
    const directory = directoryAt(number);
    const listing = listings.get(directory) ?? new Listing(guest, directory);
    if (cookie === 0n && listings.has(directory)) listing.restart();
    listings.set(directory, listing);
    listing.position = Number(cookie);
    const buffer = memory.bytes(to, capacity);
    let used = 0;
    for (let entry; used < capacity && (entry = listing.next());) {
      const text = UTF8.encode(entry.name);
      const record = new Uint8Array(ENTRY_HEADER + text.length);
      const lengthAndType = BigInt(text.length) | (BigInt(FILE_TYPES[entry.status.kind]) << 32n);
      new BigUint64Array(record.buffer, 0, 3).set([BigInt(listing.position), entry.status.inode, lengthAndType]);
      record.set(text, ENTRY_HEADER);
      // The last record may be cut: a full buffer tells the caller to ask again.
      buffer.set(record.subarray(0, capacity - used), used);
      used = Math.min(capacity, used + record.length);
    }
    memory.set32(result, used);
  }

  function open(directory: Int, lookup: Int, text: Pointer, length: Size, how: Int, rights: bigint, flags: Int): Int {
    const write = !!(rights & Right.write) && !(how & Open.directory);
    return openPath(guest, readText(text, length), {
      base: directoryAt(directory).path,
      noFollow: !(lookup & FOLLOW_LINKS),
      read: !!(rights & Right.read) || !write,
      write,
      append: !!(flags & Flag.append),
      nonBlocking: !!(flags & Flag.nonBlocking),
      ...Object.fromEntries(Object.entries(Open).map(([option, bit]) => [option, !!(how & bit)])),
    });
  }

  return {
    fd_prestat_get: call((number: Int, to: Pointer) => memory.set64(to, BigInt(preopenName(number).length) << 32n)),
    fd_prestat_dir_name: call((number: Int, to: Pointer, length: Size) =>
      memory.write(to, preopenName(number).subarray(0, length)),
    ),
    fd_readdir: call(readDirectory),
    path_open: call(
      (
        directory: Int,
        lookup: Int,
        text: Pointer,
        length: Size,
        how: Int,
        rights: bigint,
        _inherited: bigint,
        flags: Int,
        result: Pointer,
      ) => memory.set32(result, open(directory, lookup, text, length, how, rights, flags)),
    ),
    path_create_directory: call((...path: Path) => names().makeDirectory(name(...path), 0o777)),
    path_remove_directory: call((...path: Path) => names().removeDirectory(name(...path))),
    path_unlink_file: call((...path: Path) => names().removeFile(name(...path))),
    path_rename: call((directory: Int, text: Pointer, length: Size, ...to: Path) =>
      names().rename(name(directory, text, length), name(...to)),
    ),
    path_link: call((directory: Int, lookup: Int, text: Pointer, length: Size, ...to: Path) =>
      names().makeHardLink(name(...to), find(directory, lookup, text, length)),
    ),
    path_symlink: call((target: Pointer, length: Size, ...path: Path) =>
      names().makeLink(name(...path), readText(target, length)),
    ),
    path_readlink: call((directory: Int, text: Pointer, length: Size, to: Pointer, capacity: Size, result: Pointer) => {
      const { status, volume, inner } = find(directory, 0, text, length);
      if (status.kind !== 'link') throw new ErrnoError('EINVAL');
      const target = UTF8.encode(volume.readLink(inner)).subarray(0, capacity >>> 0);
      memory.write(to, target);
      memory.set32(result, target.length);
    }),
    path_filestat_get: call((directory: Int, lookup: Int, text: Pointer, length: Size, to: Pointer) =>
      writeStatus(memory, to, find(directory, lookup, text, length).status),
    ),
    path_filestat_set_times: call(
      (directory: Int, lookup: Int, text: Pointer, length: Size, ...times: [bigint, bigint, Int]) => {
        const place = find(directory, lookup, text, length);
        files().change(place, timesOf(place.status, times, guest.platform.now()));
      },
    ),
  };
}
