import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size, Waiting } from '../../runtime/host/imports.ts';
import { ConsoleStreams, flushStandardStreams, isConsole } from '../console/console-file.ts';
import { ConsoleInput, type Arrival } from '../console/input.ts';
import { ErrnoError, waitWithErrno } from '../errno/errno.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { pause } from '../time/pause.ts';

/** Each with its `NORM` twin. */
const READABLE = 0x41;
const WRITABLE = 0x104;
const POLLNVAL = 0x20;
const FD_SETSIZE = 1024;
const MOST_POLLED = 1 << 16;

interface Watch {
  descriptor: Int;
  events: number;
}

/** `poll` and `select`. Only the console's input can be anything but ready. */
export default function pollImports(guest: Guest): Imports {
  const { memory } = guest;

  const readsConsole = ({ descriptor, events }: Watch): boolean => {
    const found = guest.use(Descriptors).find(descriptor);
    return (events & READABLE) !== 0 && isConsole(found?.file) && found!.access.read;
  };

  function eventsOf({ descriptor, events }: Watch, arrival: Arrival): number {
    const found = guest.use(Descriptors).find(descriptor);
    if (!found) return descriptor < 0 ? 0 : POLLNVAL;
    if (!isConsole(found.file)) return events & (READABLE | WRITABLE);
    return events & ((found.access.read && arrival !== 'none' ? READABLE : 0) | (found.access.write ? WRITABLE : 0));
  }

  /** Gives what has happened to each. */
  function* watch(watches: Watch[], timeout: number): Waiting<number[]> {
    flushStandardStreams(guest);
    const milliseconds = watches.some((one) => eventsOf(one, 'none')) ? 0 : timeout;
    let arrival: Arrival = 'none';
    if (watches.some(readsConsole)) {
      arrival = yield* guest.use(ConsoleInput).wait(guest.use(ConsoleStreams).mode, milliseconds);
    } else if (milliseconds > 0) yield* pause(guest, milliseconds);
    return watches.map((one) => eventsOf(one, arrival));
  }

  function* poll(array: Pointer, count: Size, timeout: Int): Waiting<Int> {
    if (count >>> 0 > MOST_POLLED) throw new ErrnoError('EINVAL');
    const entries = Array.from({ length: count }, (_, index) => array + 8 * index);
    const watches = entries.map((entry) => ({ descriptor: memory.i32(entry), events: memory.u16(entry + 4) }));
    const results = yield* watch(watches, timeout < 0 ? Infinity : timeout);
    results.forEach((events, index) => memory.set16(entries[index] + 6, events));
    return results.filter(Boolean).length;
  }

  function* select(count: Int, sets: Pointer[], timeout: Pointer): Waiting<Int> {
    const [seconds, microseconds] = timeout ? [Number(memory.i64(timeout)), memory.i32(timeout + 8)] : [Infinity, 0];
    if (count < 0 || seconds < 0 || microseconds < 0) throw new ErrnoError('EINVAL');
    const watches: (Watch & { at: Pointer; bit: number })[] = [];
    sets.forEach((set, kind) => {
      for (let descriptor = 0; set && descriptor < Math.min(count, FD_SETSIZE); descriptor++) {
        const [at, bit] = [set + (descriptor >> 3), 1 << (descriptor & 7)];
        if (!(memory.u8(at) & bit)) continue;
        guest.use(Descriptors).get(descriptor);
        watches.push({ descriptor, events: [READABLE, WRITABLE, 0][kind], at, bit });
      }
    });
    const results = yield* watch(watches, 1000 * seconds + microseconds / 1000);
    for (const { at, bit } of watches.filter((_, index) => !results[index])) memory.set8(at, memory.u8(at) & ~bit);
    return results.filter(Boolean).length;
  }

  return {
    *poll(array: Pointer, count: Size, timeout: Int) {
      return yield* waitWithErrno(guest, -1, poll(array, count, timeout));
    },
    *select(count: Int, reads: Pointer, writes: Pointer, failures: Pointer, timeout: Pointer) {
      return yield* waitWithErrno(guest, -1, select(count, [reads, writes, failures], timeout));
    },
  };
}
