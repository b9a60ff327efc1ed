import type { Codec } from '../../runtime/host/text.ts';
import type { TimeFormats } from '../locale/time-formats.ts';
import type { BrokenDown } from './broken-down.ts';
import { dayNumber, HOUR, MINUTE, modulo, toCalendar, weekdayOf } from './calendar.ts';
import { expansionOf } from './time-formatter.ts';

type Part = keyof BrokenDown | 'century' | 'shortYear' | 'hour12' | 'isAfternoon' | 'week' | 'weekStart';

/** What a number is (the ISO week dates are only skipped), its range, its most digits, and what is added to it. */
const NUMBERS: Record<string, [Part | undefined, number, number, number, number?]> = {
  C: ['century', 0, 99, 2],
  d: ['day', 1, 31, 2],
  e: ['day', 1, 31, 2],
  g: [undefined, 0, 99, 2],
  G: [undefined, 0, Infinity, 10],
  H: ['hour', 0, 23, 2],
  k: ['hour', 0, 23, 2],
  I: ['hour12', 1, 12, 2],
  l: ['hour12', 1, 12, 2],
  j: ['dayOfYear', 1, 366, 3, -1],
  m: ['month', 1, 12, 2, -1],
  M: ['minute', 0, 59, 2],
  S: ['second', 0, 61, 2],
  u: ['weekday', 1, 7, 1],
  U: ['week', 0, 53, 2],
  V: [undefined, 0, 53, 2],
  w: ['weekday', 0, 6, 1],
  W: ['week', 0, 53, 2],
  y: ['shortYear', 0, 99, 2],
  Y: ['year', 0, 9999, 4],
};

/** Of two parts that say the same, the later one counts. */
const RIVALS: Partial<Record<Part, Part>> = { hour: 'hour12', year: 'shortYear' };
const LONGEST_NAME = 96;
const MOST_DIGITS = 18;

const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 9 && byte <= 13);
const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** Reads a time as `strptime` does. Both texts are bytes that end at a zero or at the end of the array. */
export class TimeParser {
  position = 0;
  readonly parts: Partial<Record<Part, number>> = {};
  /** From `%s`. */
  seconds?: bigint;
  /** From `%z`. */
  offset?: number;

  constructor(
    private readonly input: Uint8Array,
    private readonly formats: TimeFormats,
    private readonly codec: Codec,
  ) {}

  parse(format: Uint8Array): boolean {
    for (let at = 0; format[at]; at++) {
      if (isSpace(format[at])) this.skipSpace();
      else if (format[at] !== 0x25) {
        if (this.input[this.position++] !== format[at]) return false;
      } else {
        // Flags, widths and modifiers change nothing of what is read.
        do at++;
        while (/[-_^#\dEO]/.test(String.fromCharCode(format[at])));
        if (!this.convert(String.fromCharCode(format[at]))) return false;
      }
    }
    return true;
  }

  /** Puts what was read into a time, and works out what follows from it. */
  applyTo(time: BrokenDown): void {
    const { century, shortYear, hour12, isAfternoon = 0, week, weekStart = 0, ...fields } = this.parts;
    Object.assign(time, fields);
    if (hour12 !== undefined) time.hour = (hour12 % 12) + 12 * isAfternoon;
    if (century !== undefined) time.year = 100 * century + (shortYear ?? 0);
    else if (shortYear !== undefined) time.year = shortYear + (shortYear < 69 ? 2000 : 1900);

    const newYear = dayNumber(time.year, 0, 1);
    let { dayOfYear } = fields;
    if (week !== undefined && fields.weekday !== undefined) {
      dayOfYear ??= modulo(weekStart - weekdayOf(newYear), 7) + 7 * (week - 1) + modulo(time.weekday - weekStart, 7);
    }
    const hasDate = [century, shortYear, fields.year, fields.month, fields.day].some((part) => part !== undefined);
    if (dayOfYear !== undefined && (hasDate || week !== undefined)) {
      const { month, day } = toCalendar({ days: newYear + dayOfYear, seconds: 0 });
      Object.assign(time, { month, day, dayOfYear }, fields);
    }
    if (hasDate && time.month >= 0 && time.month < 12) {
      const days = dayNumber(time.year, time.month, time.day);
      time.weekday = fields.weekday ?? weekdayOf(days);
      time.dayOfYear = dayOfYear ?? days - newYear;
    }
  }

  private convert(code: string): boolean {
    const { formats } = this;
    if (code in NUMBERS) return this.number(code);
    switch (code) {
      case 'a':
      case 'A':
        return this.name('weekday', [formats.days, formats.shortDays]);
      case 'b':
      case 'B':
      case 'h':
        return this.name('month', [formats.months, formats.monthsInDate, formats.monthsAlone, formats.shortMonths]);
      case 'p':
        return this.name('isAfternoon', [formats.amPm]);
      case 'n':
      case 't':
        return this.skipSpace();
      case 's':
        return this.epochSeconds();
      case 'z':
        return this.skipSpace() && this.zoneOffset();
      case 'Z':
        this.skipSpace();
        while (this.input[this.position] && !isSpace(this.input[this.position])) this.position++;
        return true;
      case '%':
        return this.input[this.position++] === 0x25;
      default: {
        const expansion = expansionOf(code, formats);
        return expansion !== undefined && this.parse(this.codec.encode(expansion));
      }
    }
  }

  /** It stops before a digit that is sure to make the number too large, so that fields may touch. */
  private number(code: string): boolean {
    const [part, least, most, digits, shift = 0] = NUMBERS[code];
    this.skipSpace();
    const start = this.position;
    let value = 0;
    while (this.position - start < digits && value * 10 <= most && isDigit(this.input[this.position])) {
      value = value * 10 + this.input[this.position++] - 0x30;
    }
    if (part) this.parts[part] = part === 'weekday' ? value % 7 : value + shift;
    if (part && RIVALS[part]) delete this.parts[RIVALS[part]];
    if (part === 'week') this.parts.weekStart = code === 'W' ? 1 : 0;
    return this.position > start && value >= least && value <= most;
  }

  /** The longest name that fits wins, in any letter case. */
  private name(part: Part, lists: string[][]): boolean {
    const ahead = this.ahead(LONGEST_NAME).toLowerCase();
    let best: string | undefined;
    for (const names of lists) {
      for (const [index, name] of names.entries()) {
        if (name.length <= (best?.length ?? -1) || !ahead.startsWith(name.toLowerCase())) continue;
        best = name;
        this.parts[part] = index;
      }
    }
    this.position += this.codec.encode(best ?? '').length;
    return best !== undefined;
  }

  private epochSeconds(): boolean {
    const digits = /^\d*/.exec(this.ahead(MOST_DIGITS + 1))![0];
    this.position += digits.length;
    this.seconds = BigInt(digits);
    return digits.length > 0 && digits.length <= MOST_DIGITS;
  }

  private zoneOffset(): boolean {
    const [whole, sign, hours = '0', minutes = '0'] =
      /^(?:Z|([+-])(\d\d)(?::?([0-5]\d)|(?!:?\d)))/.exec(this.ahead(8)) ?? [];
    this.position += whole?.length ?? 0;
    this.offset = (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
    return whole !== undefined;
  }

  private ahead(count: number): string {
    return this.codec.decode(this.input.subarray(this.position, this.position + count));
  }

  private skipSpace(): true {
    while (isSpace(this.input[this.position])) this.position++;
    return true;
  }
}
