import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { OWNER } from '../fs/status-layouts.ts';
import { PROCESS_ID } from './signal-table.ts';

/** What native programs expect. Nothing here maps memory, so wasm's own page size does not matter. */
const PAGE_SIZE = 4096;
const MOST_ENTROPY = 256;
const NO_LIMIT = -1;

/** What a program can ask about the machine and its own process. */
export default function systemFactImports(guest: Guest): Imports {
  const mostMemory = (): number => Math.min(guest.platform.limits.memory, 2 ** 31);
  /** What the heap can still grow by. */
  const coreleft = (): number => mostMemory() - guest.memory.raw.buffer.byteLength;

  const setting = (name: Int): number | undefined => {
    const { openFiles } = guest.platform.limits;
    const settings: Record<Int, number> = {
      0: 2097152, // _SC_ARG_MAX
      2: 100, // _SC_CLK_TCK
      4: Number.isFinite(openFiles) ? openFiles : NO_LIMIT, // _SC_OPEN_MAX
      29: 200809, // _SC_VERSION
      30: PAGE_SIZE, // _SC_PAGESIZE
      43: 2048, // _SC_LINE_MAX
      83: 1, // _SC_NPROCESSORS_CONF
      84: 1, // _SC_NPROCESSORS_ONLN
      85: mostMemory() / PAGE_SIZE, // _SC_PHYS_PAGES
      86: coreleft() / PAGE_SIZE, // _SC_AVPHYS_PAGES
    };
    return settings[name];
  };
  const getpid = (): Int => PROCESS_ID;
  const owner = (): Int => (guest.isUcrt ? 0 : OWNER);

  return {
    getpid,
    _getpid: getpid,
    getuid: owner,
    geteuid: owner,
    getgid: owner,
    getegid: owner,
    coreleft,
    farcoreleft: coreleft,
    getpagesize: () => PAGE_SIZE,
    sysconf: (name: Int) =>
      withErrno(guest, -1, () => {
        const value = setting(name);
        if (value === undefined) throw new ErrnoError('EINVAL');
        return value;
      }),
    getentropy: (to: Pointer, size: Size) =>
      withErrno(guest, -1, () => {
        if (size >>> 0 > MOST_ENTROPY) throw new ErrnoError('EIO');
        guest.platform.fillRandom(guest.memory.bytes(to, size));
        return 0;
      }),
    rpmatch(answer: Pointer) {
      const first = guest.narrow.read(answer, 1).toLowerCase();
      return first === 'y' ? 1 : first === 'n' ? 0 : -1;
    },
  };
}
