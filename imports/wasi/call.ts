import type { Int, Pointer, Waiting } from '../../runtime/host/imports.ts';
import type { GuestMemory } from '../../runtime/host/memory.ts';
import type { FileKind, FileStatus } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';

/** WASI numbers its errors in this order, from 1. */
const ERRORS = (
  '2BIG ACCES ADDRINUSE ADDRNOTAVAIL AFNOSUPPORT AGAIN ALREADY BADF BADMSG BUSY CANCELED CHILD CONNABORTED ' +
  'CONNREFUSED CONNRESET DEADLK DESTADDRREQ DOM DQUOT EXIST FAULT FBIG HOSTUNREACH IDRM ILSEQ INPROGRESS INTR INVAL ' +
  'IO ISCONN ISDIR LOOP MFILE MLINK MSGSIZE MULTIHOP NAMETOOLONG NETDOWN NETRESET NETUNREACH NFILE NOBUFS NODEV ' +
  'NOENT NOEXEC NOLCK NOLINK NOMEM NOMSG NOPROTOOPT NOSPC NOSYS NOTCONN NOTDIR NOTEMPTY NOTRECOVERABLE NOTSOCK ' +
  'NOTSUP NOTTY NXIO OVERFLOW OWNERDEAD PERM PIPE PROTO PROTONOSUPPORT PROTOTYPE RANGE ROFS SPIPE SRCH STALE ' +
  'TIMEDOUT TXTBSY XDEV'
).split(' ');

export const FILE_TYPES: Record<FileKind, number> = { pipe: 0, device: 2, directory: 3, file: 4, socket: 6, link: 7 };

function errorNumber(error: unknown): Int {
  if (!(error instanceof ErrnoError)) throw error;
  return ERRORS.indexOf(error.code.slice(1)) + 1 || ERRORS.indexOf('IO') + 1;
}

/** A WASI function gives 0 or the number of its error. */
export function call<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => Int {
  return (...args) => {
    try {
      action(...args);
      return 0;
    } catch (error) {
      return errorNumber(error);
    }
  };
}

export function waitingCall<Args extends unknown[]>(
  action: (...args: Args) => Waiting<void>,
): (...args: Args) => Waiting<Int> {
  return function* (...args) {
    try {
      yield* action(...args);
      return 0;
    } catch (error) {
      return errorNumber(error);
    }
  };
}

/** Fills a `filestat`. */
export function writeStatus(memory: GuestMemory, to: Pointer, status: FileStatus): void {
  const { device, inode, kind, links, size, accessed, modified, changed } = status;
  const fields = [device, inode, FILE_TYPES[kind], links, size, accessed, modified, changed];
  fields.forEach((value, index) => memory.set64(to + 8 * index, value));
}

/** The times that a `*_set_times` call asks for. Each has a bit for "as given" and one for "now". */
export function timesOf(
  old: FileStatus,
  [accessed, modified, flags]: [bigint, bigint, Int],
  now: number,
): Pick<FileStatus, 'accessed' | 'modified'> {
  const choose = (bits: number, given: bigint, kept: bigint): bigint =>
    bits & 2 ? BigInt(Math.floor(now * 1000)) * 1000n : bits & 1 ? given : kept;
  return { accessed: choose(flags, accessed, old.accessed), modified: choose(flags >> 2, modified, old.modified) };
}
