import { limitExceeded } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { zeroOrFailure } from '../lowio/calls.ts';
import { localCalendarOf } from '../time/local-time.ts';
import { readPath } from './calls.ts';
import { FileSystem, MAY_READ, MAY_WRITE } from './file-system.ts';
import { Listing, type Entry } from './listing.ts';
import { FieldWriter, toSeconds, WIDTHS, type Widths } from './status-layouts.ts';
import { matchesWildcards } from './wildcards.ts';
import { MAX_PATH } from './windows-paths.ts';

const A_RDONLY = 0x01;
const A_SUBDIR = 0x10;
const A_ARCH = 0x20;
/** Offsets in Turbo C's `struct ffblk`. */
const FFBLK = { handle: 0, wanted: 4, attributes: 8, time: 10, date: 12, size: 16, name: 20 };

/** The searches that are open, by handle. */
class Searches {
  private readonly listings = new Map<Int, Listing>();
  private lastHandle = 0;

  constructor(private readonly guest: Guest) {}

  start(specification: string): Int {
    const { guest } = this;
    const { openFiles } = guest.platform.limits;
    if (this.listings.size >= openFiles) throw limitExceeded('openFiles', openFiles);
    const start = Math.max(...['/', '\\', ':'].map((separator) => specification.lastIndexOf(separator))) + 1;
    const pattern = specification.slice(start);
    if (pattern.length > MAX_PATH) throw new ErrnoError('EINVAL');
    const directory = guest.use(FileSystem).findDirectory(`${specification.slice(0, start)}.`, MAY_READ);
    this.listings.set(++this.lastHandle, new Listing(guest, directory, (name) => matchesWildcards(name, pattern)));
    return this.lastHandle;
  }

  next(handle: Int): Entry {
    const entry = this.get(handle).next();
    if (!entry) throw new ErrnoError('ENOENT');
    return entry;
  }

  /** As `next`, but a search that has run out is closed. */
  nextOrClose(handle: Int): Entry {
    try {
      return this.next(handle);
    } catch (error) {
      if (this.listings.has(handle)) this.close(handle);
      throw error;
    }
  }

  close(handle: Int): void {
    this.get(handle).close();
    this.listings.delete(handle);
  }

  private get(handle: Int): Listing {
    const listing = this.listings.get(handle);
    if (!listing) throw new ErrnoError('EINVAL');
    return listing;
  }
}

function attributesOf({ status }: Entry): number {
  return status.kind === 'directory' ? A_SUBDIR : A_ARCH | (status.permissions & MAY_WRITE ? 0 : A_RDONLY);
}

function sizeOf({ status }: Entry): number {
  return status.kind === 'directory' ? 0 : status.size;
}

/** Microsoft's `_findfirst` and Turbo C's `findfirst`. */
export default function findImports(guest: Guest): Imports {
  const { narrow, wide, memory } = guest;

  function storeName(text: GuestText, to: Pointer, name: string): void {
    while (!text.write(to, name, MAX_PATH)) name = name.slice(0, -1);
  }

  function store(text: GuestText, widths: Widths, to: Pointer, entry: Entry): void {
    const { created, accessed, modified } = entry.status;
    const fields = new FieldWriter(memory, to)
      .put(4, attributesOf(entry))
      .put(widths.time, ...[created, accessed, modified].map(toSeconds))
      .put(widths.size, sizeOf(entry));
    storeName(text, fields.end, entry.name);
  }

  const findfirst = (text: GuestText, widths: Widths) => (specification: Pointer, to: Pointer) =>
    withErrno(guest, -1, () => {
      if (to === NULL) throw invalidParameter(guest, 'the buffer is NULL');
      const searches = guest.use(Searches);
      const handle = searches.start(readPath(guest, text, specification));
      store(text, widths, to, searches.nextOrClose(handle));
      return handle;
    });

  const findnext = (text: GuestText, widths: Widths) => (handle: Int, to: Pointer) =>
    zeroOrFailure(guest, () => {
      if (to === NULL || handle === -1) throw invalidParameter(guest, 'the buffer is NULL or the handle is -1');
      store(text, widths, to, guest.use(Searches).next(handle));
    });

  /** DOS keeps a search in its block and has no call to close one. Directories are found only on request. */
  function fillBlock(block: Pointer): void {
    const searches = guest.use(Searches);
    let entry: Entry;
    do entry = searches.nextOrClose(memory.i32(block + FFBLK.handle));
    while (attributesOf(entry) & A_SUBDIR & ~memory.i32(block + FFBLK.wanted));
    const { year, month, day, hour, minute, second } = localCalendarOf(guest, Number(toSeconds(entry.status.modified)));
    memory.set8(block + FFBLK.attributes, attributesOf(entry));
    memory.set16(block + FFBLK.time, (hour << 11) | (minute << 5) | (second >> 1));
    memory.set16(block + FFBLK.date, (Math.max(0, year - 1980) << 9) | ((month + 1) << 5) | day);
    memory.set32(block + FFBLK.size, sizeOf(entry));
    storeName(narrow, block + FFBLK.name, entry.name);
  }

  const imports: Imports = {
    _findclose: (handle: Int) => zeroOrFailure(guest, () => guest.use(Searches).close(handle)),
    findfirst: (specification: Pointer, block: Pointer, wanted: Int) =>
      zeroOrFailure(guest, () => {
        memory.set32(block + FFBLK.handle, guest.use(Searches).start(readPath(guest, narrow, specification)));
        memory.set32(block + FFBLK.wanted, wanted);
        fillBlock(block);
      }),
    findnext: (block: Pointer) => zeroOrFailure(guest, () => fillBlock(block)),
  };
  for (const [suffix, widths] of Object.entries(WIDTHS)) {
    imports[`_findfirst${suffix}`] = findfirst(narrow, widths);
    imports[`_wfindfirst${suffix}`] = findfirst(wide, widths);
    imports[`_findnext${suffix}`] = findnext(narrow, widths);
    imports[`_wfindnext${suffix}`] = findnext(wide, widths);
  }
  return imports;
}
