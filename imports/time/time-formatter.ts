import type { TimeFormats } from '../locale/time-formats.ts';
import type { BrokenDown } from './broken-down.ts';
import { isLeapYear, modulo, type Calendar } from './calendar.ts';

/** A conversion of `strftime`, such as `%_5Ey`. */
export interface Conversion {
  flags: string;
  width: number;
  modifier: string;
  code: string;
}

/** What is looked up only if a format asks for it. */
export interface Surroundings {
  offset(): number | undefined;
  zoneName(): string;
  seconds(): bigint;
  /** Throws in `ucrt`. In `posix` the conversion is copied, or shows what it can. */
  refuse(reason: string): void;
}

type Field = keyof Calendar;
type NumberConversion = [value: (time: Calendar) => number, digits: number, padding: '0' | ' ', uses: Field[]];

const hour12 = ({ hour }: Calendar): number => hour % 12 || 12;
const fromMonday = ({ weekday }: Calendar): number => modulo(weekday - 1, 7);
const WEEK_FIELDS: Field[] = ['weekday', 'dayOfYear'];

/** A week belongs to the year that has its Thursday. */
function isoWeek(time: Calendar): { year: number; week: number } {
  const length = (year: number): number => (isLeapYear(year) ? 366 : 365);
  let { year } = time;
  let thursday = time.dayOfYear - fromMonday(time) + 3;
  if (thursday < 0) thursday += length(--year);
  else if (thursday >= length(year)) thursday -= length(year++);
  return { year, week: Math.floor(thursday / 7) + 1 };
}

const NUMBERS: Record<string, NumberConversion> = {
  C: [({ year }) => Math.floor(year / 100), 2, '0', ['year']],
  d: [({ day }) => day, 2, '0', ['day']],
  e: [({ day }) => day, 2, ' ', ['day']],
  g: [(time) => modulo(isoWeek(time).year, 100), 2, '0', ['year', ...WEEK_FIELDS]],
  G: [(time) => isoWeek(time).year, 1, '0', ['year', ...WEEK_FIELDS]],
  H: [({ hour }) => hour, 2, '0', ['hour']],
  I: [hour12, 2, '0', ['hour']],
  j: [({ dayOfYear }) => dayOfYear + 1, 3, '0', ['dayOfYear']],
  k: [({ hour }) => hour, 2, ' ', ['hour']],
  l: [hour12, 2, ' ', ['hour']],
  m: [({ month }) => month + 1, 2, '0', ['month']],
  M: [({ minute }) => minute, 2, '0', ['minute']],
  S: [({ second }) => second, 2, '0', ['second']],
  u: [(time) => fromMonday(time) + 1, 1, '0', ['weekday']],
  U: [(time) => Math.trunc((time.dayOfYear - time.weekday + 7) / 7), 2, '0', WEEK_FIELDS],
  V: [(time) => isoWeek(time).week, 2, '0', WEEK_FIELDS],
  w: [({ weekday }) => weekday, 1, '0', ['weekday']],
  W: [(time) => Math.trunc((time.dayOfYear - fromMonday(time) + 7) / 7), 2, '0', WEEK_FIELDS],
  y: [({ year }) => modulo(year, 100), 2, '0', ['year']],
  Y: [({ year }) => year, 1, '0', ['year']],
};

const RANGES: Record<Field, [number, number]> = {
  year: [0, 9999],
  month: [0, 11],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 60],
  weekday: [0, 6],
  dayOfYear: [0, 365],
};

/** The conversions that stand for others, in `strptime` too. */
export function expansionOf(code: string, formats: TimeFormats): string | undefined {
  switch (code) {
    case 'c':
      return formats.dateTime;
    case 'x':
      return formats.date;
    case 'X':
      return formats.time;
    case 'r':
      return formats.time12 || '%I:%M:%S %p';
    default:
      return { D: '%m/%d/%y', F: '%Y-%m-%d', R: '%H:%M', T: '%H:%M:%S' }[code];
  }
}

export const CONVERSION = /%([-_0^#+]*)(\d*)([EO]?)([^]?)/g;
const TAKES_MODIFIER: Record<string, string> = { E: 'cCxXyYnpPrRstTuzZ%', O: 'bBhCdegGHIjklmMnpPrRsStTuUVwWyzZ%' };

/** Writes the parts of one time. */
export class TimeFormatter {
  constructor(
    private readonly time: BrokenDown,
    private readonly formats: TimeFormats,
    private readonly isUcrt: boolean,
    private readonly surroundings: Surroundings,
  ) {}

  /** Undefined if there is no such conversion. `inDate` is set within a locale's own format. */
  convert(conversion: Conversion, inDate = false): string | undefined {
    const { flags, modifier, code } = conversion;
    if (!this.isUcrt && modifier && !(code && TAKES_MODIFIER[modifier].includes(code))) return undefined;
    if (code in NUMBERS) {
      const [value, digits, padding, uses] = NUMBERS[code];
      for (const field of uses) this.checked(field);
      const isYear = this.isUcrt && (code === 'Y' || code === 'G');
      return this.number(conversion, value(this.time), isYear ? 4 : digits, padding);
    }
    if (code === 'z') return this.offset(conversion);
    const text = this.text(conversion, inDate);
    if (text === undefined) return undefined;
    const swapsCase = flags.includes('#') && !this.isUcrt;
    const isLower = code === 'P' || (swapsCase && (code === 'p' || code === 'Z'));
    const isUpper = flags.includes('^') || (swapsCase && 'aAbBh'.includes(code));
    return padText(conversion, isLower ? text.toLowerCase() : isUpper ? text.toUpperCase() : text);
  }

  private text({ flags, modifier, code }: Conversion, inDate: boolean): string | undefined {
    const { formats } = this;
    switch (code) {
      case 'a':
        return formats.shortDays[this.checked('weekday')] ?? '?';
      case 'A':
        return formats.days[this.checked('weekday')] ?? '?';
      case 'b':
      case 'h':
        return formats.shortMonths[this.checked('month')] ?? '?';
      case 'B': {
        const names = modifier === 'O' ? formats.monthsAlone : inDate ? formats.monthsInDate : formats.months;
        return names[this.checked('month')] ?? '?';
      }
      case 'p':
      case 'P':
        return formats.amPm[this.checked('hour') >= 12 ? 1 : 0];
      case 's':
        return String(this.surroundings.seconds());
      case 'Z':
        return this.surroundings.zoneName();
      default:
        return { n: '\n', t: '\t', '%': '%' }[code] ?? this.expand(code, this.isUcrt && flags.includes('#'));
    }
  }

  /** `isAlternate` is Microsoft's `#` flag. */
  private expand(code: string, isAlternate: boolean): string | undefined {
    const { formats } = this;
    const long = isAlternate ? { c: formats.longDateTime, x: formats.longDate }[code] : undefined;
    const inherited = isAlternate && 'DFrRT'.includes(code) ? '#' : '';
    return (long ?? expansionOf(code, formats))?.replace(
      CONVERSION,
      (whole, flags: string, width: string, modifier: string, inner: string) =>
        this.convert({ flags: flags + inherited, width: Number(width), modifier, code: inner }, true) ?? whole,
    );
  }

  private number({ flags, width }: Conversion, value: number, digits: number, usual: string): string {
    const flag = this.isUcrt && flags.includes('#') ? '-' : paddingFlag(flags);
    if (flag === '-') return String(value).padStart(width);
    const length = Math.max(digits, width);
    if (flag === '_' || (!flag && usual === ' ')) return String(value).padStart(length);
    return value < 0 ? `-${String(-value).padStart(length - 1, '0')}` : String(value).padStart(length, '0');
  }

  private offset({ flags, width }: Conversion): string {
    const offset = this.surroundings.offset();
    if (offset === undefined) return '';
    const minutes = Math.floor(Math.abs(offset) / 60);
    const conversion = { flags: flags.replaceAll('#', ''), width: Math.max(0, width - 1), modifier: '', code: 'z' };
    return (offset < 0 ? '-' : '+') + this.number(conversion, Math.floor(minutes / 60) * 100 + (minutes % 60), 4, '0');
  }

  private checked(field: Field): number {
    const value = this.time[field];
    if (value < RANGES[field][0] || value > RANGES[field][1])
      this.surroundings.refuse(`the ${field} of the struct tm is out of range`);
    return value;
  }
}

/** Of these flags the last one counts. */
function paddingFlag(flags: string): string | undefined {
  return flags ? flags.replace(/[#^]/g, '').at(-1) : undefined;
}

export function padText({ flags, width }: Conversion, text: string): string {
  return text.padStart(width, paddingFlag(flags) === '0' ? '0' : ' ');
}
