import { DAY, dayNumber, modulo, yearOf } from './calendar.ts';
import { abbreviate } from './zone-names.ts';
import { parseClockTime, type Zone, type ZoneTime } from './zone.ts';

const FOUR_CENTURIES = 146097 * DAY;
/** Before the first every zone has its mean time, and after the second the calendar and the rules only repeat. */
const [EARLIEST, LATEST] = [dayNumber(1700, 0, 1) * DAY, dayNumber(2500, 0, 1) * DAY];
const MOST_DAYS_KEPT = 4096;

/** A zone of the IANA database, as `Intl` knows it. */
export class NamedZone implements Zone {
  readonly standard: ZoneTime;
  readonly daylight?: ZoneTime;
  private readonly offsets: Intl.DateTimeFormat;
  private readonly longNames: Intl.DateTimeFormat;
  /** By day number, for days without a change: `Intl` takes microseconds for each question. */
  private readonly days = new Map<number, ZoneTime>();

  /** Throws a RangeError for a name that is unknown. Windows shows long names, such as Pacific Standard Time. */
  constructor(
    timeZone: string,
    private readonly now: number,
    private readonly hasLongNames: boolean,
  ) {
    this.offsets = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', hour: 'numeric' });
    this.longNames = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long', hour: 'numeric' });
    const seasons = seasonsAround(now).map((seconds) => this.at(seconds));
    this.standard = seasons.find(({ isDaylight }) => !isDaylight) ?? seasons[0];
    this.daylight = seasons.find(({ isDaylight }) => isDaylight);
  }

  at(given: number): ZoneTime {
    const seconds = given > LATEST ? LATEST - modulo(LATEST - given, FOUR_CENTURIES) : Math.max(given, EARLIEST);
    const day = Math.floor(seconds / DAY);
    const known = this.days.get(day);
    if (known) return known;
    const time = this.lookUp(seconds);
    if (this.days.size >= MOST_DAYS_KEPT) this.days.clear();
    if ([day * DAY, (day + 1) * DAY].every((edge) => this.offsetAt(edge) === time.offset)) this.days.set(day, time);
    return time;
  }

  private lookUp(seconds: number): ZoneTime {
    const offset = this.offsetAt(seconds);
    let longName = nameIn(this.longNames, seconds);
    const isNamed = !longName.startsWith('GMT');
    const isDaylight = isNamed ? /Daylight|Summer|Irish/.test(longName) : this.isAheadOfWinter(seconds, offset);
    if (!isNamed) {
      // Intl names nothing before 1970. Today's name will do, if it is for the same offset.
      const alike = seasonsAround(this.now).find((season) => this.offsetAt(season) === offset);
      if (alike !== undefined) longName = nameIn(this.longNames, alike);
    }
    return { offset, isDaylight, name: this.hasLongNames ? longName : abbreviate(longName, offset, isDaylight) };
  }

  /** Summer time comes between two lower offsets. A zone that moves for good has one on one side only. */
  private isAheadOfWinter(seconds: number, offset: number): boolean {
    const months = [2, 4, 6, 8].map((count) => count * 30 * DAY);
    return [-1, 1].every((side) => months.some((distance) => this.offsetAt(seconds + side * distance) < offset));
  }

  private offsetAt(seconds: number): number {
    return parseClockTime(nameIn(this.offsets, seconds).slice('GMT'.length).replace('−', '-') || '0');
  }
}

function nameIn(format: Intl.DateTimeFormat, seconds: number): string {
  return format.formatToParts(seconds * 1000).find(({ type }) => type === 'timeZoneName')!.value;
}

/** January and July. */
function seasonsAround(seconds: number): number[] {
  const year = Math.max(1970, Math.min(yearOf(Math.floor(seconds / DAY)), 2400));
  return [0, 6].map((month) => dayNumber(year, month, 15) * DAY);
}
