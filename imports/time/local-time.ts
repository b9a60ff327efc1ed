import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { Environment } from '../environment/environment.ts';
import { DAY, HOUR, roughSeconds, toCalendar, toMoment, type Calendar, type Moment } from './calendar.ts';
import { NamedZone } from './named-zone.ts';
import { parseZoneRules } from './zone-rules.ts';
import { fixedZone, type Zone, type ZoneTime } from './zone.ts';

const LONGEST_SETTING = 255;
const MOST_ZONES_KEPT = 64;

/** The addresses of `timezone`, `_dstbias`, `daylight` and `tzname`, in a program that uses any. */
type Variables = Record<'west' | 'bias' | 'hasDaylight' | 'names', Pointer>;

/** The zone that `TZ` selects. */
export class LocalZone {
  private setting?: string;
  private fallback?: string;
  private zone = fixedZone('UTC');
  private variables?: Variables;
  private readonly known = new Map<string, Zone>();

  constructor(private readonly guest: Guest) {}

  /** As `tzset`, which every conversion does first. */
  update(): Zone {
    const value = this.guest.use(Environment).locate('TZ');
    const setting =
      value === NULL
        ? (this.fallback ??= this.guest.platform.timeZone?.() ?? '')
        : this.guest.narrow.read(value, LONGEST_SETTING);
    if (setting !== this.setting) {
      if (this.known.size >= MOST_ZONES_KEPT) this.known.clear();
      this.zone = this.known.get(setting) ?? parseZone(setting, this.guest.platform.now() / 1000, this.guest.isUcrt);
      this.known.set(setting, this.zone);
      this.setting = setting;
      this.publish();
    }
    return this.zone;
  }

  bind(variables: Variables): void {
    this.variables = variables;
    this.update();
    this.publish();
  }

  private publish(): void {
    if (!this.variables) return;
    const { memory, narrow } = this.guest;
    const { west, bias, hasDaylight, names } = zoneFacts(this.guest, this.zone);
    memory.set32(this.variables.west, west);
    memory.set32(this.variables.bias, bias);
    memory.set32(this.variables.hasDaylight, hasDaylight);
    for (const index of [0, 1]) memory.set32(this.variables.names + 4 * index, narrow.constant(names[index]));
  }
}

/** The values of C's variables. */
export function zoneFacts(
  guest: Guest,
  { standard, daylight }: Zone,
): { west: number; bias: number; hasDaylight: number; names: string[] } {
  return {
    west: -standard.offset,
    bias: daylight ? standard.offset - daylight.offset : 0,
    hasDaylight: daylight ? 1 : 0,
    names: [standard.name, daylight?.name ?? (guest.isUcrt ? '' : standard.name)],
  };
}

/** What is neither a rule nor a known name is UTC under the name that it starts with, as in glibc. */
export function parseZone(setting: string, now: number, hasLongNames: boolean): Zone {
  const text = setting.replace(/^:/, '').replace(/^.*\/zoneinfo\//, '');
  if (text === '' || /^(Etc\/)?UTC$/.test(text)) return fixedZone('UTC');
  const rules = parseZoneRules(text);
  if (rules) return rules;
  try {
    if (/^[a-z]/i.test(text)) return new NamedZone(text, now, hasLongNames);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return fixedZone(/^[a-z]{3,}/i.exec(text)?.[0] ?? 'UTC');
}

export function inZone(moment: Moment, { offset }: ZoneTime): Calendar {
  return toCalendar({ days: moment.days, seconds: moment.seconds + offset });
}

/** For seconds since 1970. */
export function localCalendarOf(guest: Guest, seconds: number): Calendar {
  return inZone({ days: 0, seconds: Math.floor(seconds) }, guest.use(LocalZone).update().at(seconds));
}

/** When the zone's clocks show this. `daylight` is `tm_isdst`. */
export function fromLocal(guest: Guest, zone: Zone, calendar: Calendar, daylight: number): Moment {
  const shown = toMoment(calendar);
  return { days: shown.days, seconds: shown.seconds - offsetFor(zone, roughSeconds(shown), daylight, guest.isUcrt) };
}

function offsetFor(zone: Zone, shown: number, daylight: number, isUcrt: boolean): number {
  // Of an hour that is skipped or comes twice, glibc takes the time before the change and Windows the time after.
  const nearby = (isUcrt ? [DAY, -DAY] : [-DAY, DAY]).map((distance) => zone.at(shown + distance));
  const fitting = nearby.filter(({ offset }) => zone.at(shown - offset).offset === offset);
  const [likeliest] = [...fitting, ...nearby];
  if (daylight < 0) return likeliest.offset;

  const isWanted = ({ isDaylight }: ZoneTime): boolean => isDaylight === daylight > 0;
  const wanted = [...fitting, ...nearby].find(isWanted);
  if (wanted) return wanted.offset;
  // The program insists on the other season, so take the offset of the nearest one.
  for (let days = 30; days <= 360; days += 30) {
    const other = [-days, days].map((distance) => zone.at(shown + distance * DAY)).find(isWanted);
    if (other) return other.offset;
  }
  return likeliest.offset + (isUcrt ? 0 : daylight > 0 ? HOUR : -HOUR);
}
