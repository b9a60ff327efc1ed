import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Pointer } from '../../runtime/host/imports.ts';
import { modulo, toCalendar, type Calendar } from '../time/calendar.ts';
import { localCalendarOf } from '../time/local-time.ts';

/** The date and time in the structs of Windows and of Turbo C. */
export default function dateImports(guest: Guest): Imports {
  const { memory } = guest;

  function now(isLocal: boolean): Calendar & { millisecond: number } {
    const time = Math.floor(guest.platform.now());
    const seconds = Math.floor(time / 1000);
    const calendar = isLocal ? localCalendarOf(guest, seconds) : toCalendar({ days: 0, seconds });
    return { ...calendar, millisecond: modulo(time, 1000) };
  }

  const systemTime = (isLocal: boolean) => (to: Pointer) => {
    const { year, month, weekday, day, hour, minute, second, millisecond } = now(isLocal);
    const fields = [year, month + 1, weekday, day, hour, minute, second, millisecond];
    fields.forEach((field, index) => memory.set16(to + 2 * index, field));
  };

  return {
    GetLocalTime: systemTime(true),
    GetSystemTime: systemTime(false),
    __dos_getdate(to: Pointer) {
      const { year, month, day } = now(true);
      memory.set32(to, year);
      memory.write(to + 4, Uint8Array.of(day, month + 1));
    },
    gettime(to: Pointer) {
      const { hour, minute, second, millisecond } = now(true);
      memory.write(to, Uint8Array.of(minute, hour, millisecond / 10, second));
    },
  };
}
