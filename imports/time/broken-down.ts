import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { HOUR, momentOf, roughSeconds, type Calendar, type Moment } from './calendar.ts';
import { inZone, LocalZone } from './local-time.ts';
import type { TimeType } from './time-types.ts';
import { fixedZone, type Zone } from './zone.ts';

export const BASE_YEAR = 1900;
export const GREENWICH = fixedZone('GMT');

/** Where `tm_gmtoff` and `tm_zone` follow the members that both profiles have. */
export const TM_OFFSET = 36;
export const TM_ZONE = 40;
const TM_SIZE = 44;
/** The UCRT converts times a little before 1970, since they are in 1970 somewhere. */
const EARLIEST_IN_UCRT = BigInt(-12 * HOUR);

/** A `struct tm`, with the whole year. */
export interface BrokenDown extends Calendar {
  daylight: number;
}

export interface ZonedTime extends BrokenDown {
  offset: number;
  zoneName: string;
}

/** What `gmtime`, `localtime`, `asctime` and `ctime` give, and overwrite at the next call. */
export class StaticResults {
  readonly brokenDown: Pointer;
  readonly text: Record<number, Pointer>;

  constructor(guest: Guest) {
    this.brokenDown = guest.allocate(TM_SIZE);
    this.text = Object.fromEntries([1, guest.wide.unit].map((unit) => [unit, guest.allocate(80 * unit)]));
  }
}

export function readBrokenDown({ memory }: Guest, at: Pointer): BrokenDown {
  const field = (index: number): number => memory.i32(at + 4 * index);
  return {
    second: field(0),
    minute: field(1),
    hour: field(2),
    day: field(3),
    month: field(4),
    year: field(5) + BASE_YEAR,
    weekday: field(6),
    dayOfYear: field(7),
    daylight: field(8),
  };
}

export function writeFields({ memory }: Guest, at: Pointer, time: BrokenDown): void {
  const { second, minute, hour, day, month, year, weekday, dayOfYear, daylight } = time;
  const members = [second, minute, hour, day, month, year - BASE_YEAR, weekday, dayOfYear, daylight];
  members.forEach((value, index) => memory.set32(at + 4 * index, value));
}

export function writeBrokenDown(guest: Guest, at: Pointer, time: ZonedTime): Pointer {
  writeFields(guest, at, time);
  if (!guest.isUcrt) {
    guest.memory.set32(at + TM_OFFSET, time.offset);
    guest.memory.set32(at + TM_ZONE, guest.narrow.constant(time.zoneName));
  }
  return at;
}

export function breakDown(moment: Moment, zone: Zone): ZonedTime {
  const time = zone.at(roughSeconds(moment));
  const calendar = inZone(moment, time);
  if (((calendar.year - BASE_YEAR) | 0) !== calendar.year - BASE_YEAR) throw new ErrnoError('EOVERFLOW');
  return Object.assign(calendar, { daylight: Number(time.isDaylight), offset: time.offset, zoneName: time.name });
}

export type ZoneChoice = 'local' | 'utc';

export function zoneOf(guest: Guest, choice: ZoneChoice): Zone {
  return choice === 'local' ? guest.use(LocalZone).update() : GREENWICH;
}

/** Breaks down the time that a pointer argument leads to. */
export function breakDownAt(guest: Guest, type: TimeType, at: Pointer, choice: ZoneChoice): ZonedTime {
  if (at === NULL) throw invalidParameter(guest, 'the time is NULL');
  const seconds = type.read(guest, at);
  const earliest = choice === 'utc' ? EARLIEST_IN_UCRT : 0n;
  if (guest.isUcrt && (seconds < earliest || seconds > type.latest)) throw new ErrnoError('EINVAL');
  return breakDown(momentOf(seconds), zoneOf(guest, choice));
}
