import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Pointer } from '../../runtime/host/imports.ts';

/** As Windows 10 counts. */
const COUNTS_A_MILLISECOND = 10_000;
/** Programs seed `rand` with the tick count, so it must differ from run to run: the machine started this week. */
const WEEK = 7 * 24 * 3600 * 1000;

/** Windows's counts since the machine started. */
export default function windowsClockImports(guest: Guest): Imports {
  let start: number | undefined;
  const uptime = (): number => (start ??= Math.abs(guest.platform.now()) % WEEK) + guest.platform.elapsed();
  const store = (to: Pointer, value: number): boolean => {
    guest.memory.set64(to, Math.floor(value));
    return true;
  };
  const ticks = (): number => Math.floor(uptime());
  return {
    GetTickCount: ticks,
    timeGetTime: ticks,
    GetTickCount64: () => BigInt(ticks()),
    QueryPerformanceCounter: (to: Pointer) => store(to, uptime() * COUNTS_A_MILLISECOND),
    QueryPerformanceFrequency: (to: Pointer) => store(to, 1000 * COUNTS_A_MILLISECOND),
  };
}
