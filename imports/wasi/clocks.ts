import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import type { GuestMemory } from '../../runtime/host/memory.ts';
import { ErrnoError } from '../errno/errno.ts';
import { pause } from '../time/pause.ts';
import { call, waitingCall } from './call.ts';

const [REAL_TIME, LAST_CLOCK] = [0, 3];
const [CLOCK_EVENT, ABSOLUTE_TIME] = [0, 1];
const [SUBSCRIPTION_SIZE, EVENT_SIZE, MOST_SUBSCRIPTIONS] = [48, 32, 65536];

/** WASI's clocks and sleeps, from the run's own clock. */
export function clockCalls(guest: Guest, memory: GuestMemory): Imports {
  function milliseconds(clock: Int): number {
    if (clock >>> 0 > LAST_CLOCK) throw new ErrnoError('EINVAL');
    return clock === REAL_TIME ? guest.platform.now() : guest.platform.elapsed();
  }

  /** A descriptor counts as ready at once: reading it then waits, if it must. */
  function delayOf(subscription: Pointer): number {
    if (memory.u8(subscription + 8) !== CLOCK_EVENT) return 0;
    const time = Number(BigInt.asUintN(64, memory.i64(subscription + 24))) / 1e6;
    return Math.max(
      0,
      memory.u16(subscription + 40) & ABSOLUTE_TIME ? time - milliseconds(memory.i32(subscription + 16)) : time,
    );
  }

  return {
    clock_time_get: call((clock: Int, _precision: bigint, result: Pointer) =>
      memory.set64(result, BigInt(Math.floor(milliseconds(clock) * 1000)) * 1000n),
    ),
    clock_res_get: call((clock: Int, result: Pointer) => (milliseconds(clock), memory.set64(result, 1000))),
    poll_oneoff: waitingCall(function* (subscriptions: Pointer, events: Pointer, count: Size, result: Pointer) {
      if (count <= 0 || count > MOST_SUBSCRIPTIONS) throw new ErrnoError('EINVAL');
      const all = Array.from({ length: count }, (_, index) => subscriptions + index * SUBSCRIPTION_SIZE);
      const delays = all.map(delayOf);
      const shortest = delays.reduce((a, b) => Math.min(a, b));
      const due = all
        .filter((_, index) => delays[index] === shortest)
        .map((at) => [memory.i64(at), memory.u8(at + 8)] as const);
      yield* pause(guest, shortest);
      memory.bytes(events, due.length * EVENT_SIZE).fill(0);
      due.forEach(([userData, type], index) => {
        memory.set64(events + index * EVENT_SIZE, userData);
        memory.set8(events + index * EVENT_SIZE + 10, type);
      });
      memory.set32(result, due.length);
    }),
  };
}
