import { DAY, dayNumber, HOUR, isLeapYear, modulo, weekdayOf, yearOf } from './calendar.ts';
import { fixedZone, parseClockTime, type Zone } from './zone.ts';

const NAME = '([a-zA-Z]{3,}|<[a-zA-Z0-9+-]{3,}>)';
const OFFSET = String.raw`([+-]?\d{1,2}(?::\d{1,2}){0,2})`;
const CHANGE = String.raw`,(J?\d{1,3}|M\d{1,2}\.\d\.\d)(?:/([+-]?\d{1,3}(?::\d{1,2}){0,2}))?`;
const RULE = new RegExp(`^${NAME}${OFFSET}(?:${NAME}${OFFSET}?(?:${CHANGE}${CHANGE})?)?`);
const LARGEST_OFFSET = 25 * HOUR - 1;
const LAST_WEEK = 5;

/** When the clocks change in a year, in local seconds since 1970. */
type Change = (year: number) => number;

/** A zone from `TZ` as POSIX writes it, `CET-1CEST,M3.5.0,M10.5.0/3`, or as Microsoft does, `PST8PDT`. */
export function parseZoneRules(text: string): Zone | undefined {
  const [, name, west, daylightName, daylightWest, startDate, startTime, endDate, endTime] = RULE.exec(text) ?? [];
  if (!name) return undefined;
  const zone = fixedZone(unquote(name), toOffset(west));
  if (!daylightName) return zone;

  const { standard } = zone;
  const offset = daylightWest ? toOffset(daylightWest) : standard.offset + HOUR;
  const daylight = { offset, isDaylight: true, name: unquote(daylightName) };
  const start = parseChange(startDate, startTime) ?? americanStart;
  const end = parseChange(endDate, endTime) ?? americanEnd;
  const at: Zone['at'] = (seconds) => {
    const year = yearOf(Math.floor((seconds + standard.offset) / DAY));
    const [from, to] = [start(year) - standard.offset, end(year) - daylight.offset];
    // In the south, summer spans the new year.
    return (from <= to ? seconds >= from && seconds < to : seconds >= from || seconds < to) ? daylight : standard;
  };
  return { at, standard, daylight };
}

function unquote(name: string): string {
  return name.replace(/[<>]/g, '');
}

function toOffset(west: string): number {
  return 0 - Math.max(-LARGEST_OFFSET, Math.min(parseClockTime(west), LARGEST_OFFSET));
}

function parseChange(date: string | undefined, time = '2'): Change | undefined {
  const day = date && parseDate(date);
  const seconds = parseClockTime(time);
  return day ? (year) => day(year) * DAY + seconds : undefined;
}

function parseDate(date: string): ((year: number) => number) | undefined {
  const [first, week, weekday] = date.replace(/^[JM]/, '').split('.').map(Number);
  if (date.startsWith('M')) {
    const isValid = first >= 1 && first <= 12 && week >= 1 && week <= LAST_WEEK && weekday <= 6;
    return isValid ? (year) => weekdayInMonth(year, first - 1, week, weekday) : undefined;
  }
  if (first > 365) return undefined;
  if (!date.startsWith('J')) return (year) => dayNumber(year, 0, first + 1);
  // This form never counts 29 February.
  return (year) => dayNumber(year, 0, first + Number(first >= 60 && isLeapYear(year)));
}

function weekdayInMonth(year: number, month: number, week: number, weekday: number): number {
  const first = dayNumber(year, month, 1);
  const day = first + modulo(weekday - weekdayOf(first), 7) + 7 * (week - 1);
  return day < dayNumber(year, month + 1, 1) ? day : day - 7;
}

const sundayAtTwo = (year: number, month: number, week: number): number =>
  weekdayInMonth(year, month, week, 0) * DAY + 2 * HOUR;

/** A zone without dates has those of the United States. */
const americanStart: Change = (year) =>
  year >= 2007 ? sundayAtTwo(year, 2, 2) : sundayAtTwo(year, 3, year >= 1987 ? 1 : LAST_WEEK);
const americanEnd: Change = (year) => (year >= 2007 ? sundayAtTwo(year, 10, 1) : sundayAtTwo(year, 9, LAST_WEEK));
