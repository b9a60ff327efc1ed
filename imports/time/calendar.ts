export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;
const DAYS_IN_400_YEARS = 146097;
/** From 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_EPOCH = 719468;
const THURSDAY = 4;

/** A date and time of the Gregorian calendar. Months, weekdays and days of the year count from 0, as in C. */
export interface Calendar {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  weekday: number;
  dayOfYear: number;
}

/** Never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Days since 1970. The month and the day may lie outside their ranges. */
export function dayNumber(year: number, month: number, day: number): number {
  // In a year that starts in March the leap day comes last, and the months have a regular pattern.
  const years = year + Math.floor((month - 2) / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * modulo(month - 2, 12) + 2) / 5) + day - 1 - DAYS_TO_EPOCH;
}

export function weekdayOf(days: number): number {
  return modulo(days + THURSDAY, 7);
}

export function yearOf(days: number): number {
  const guess = 1970 + Math.floor((days * 400) / DAYS_IN_400_YEARS);
  return days < dayNumber(guess, 0, 1) ? guess - 1 : days >= dayNumber(guess + 1, 0, 1) ? guess + 1 : guess;
}

/** A moment, in two parts because the years that C allows hold more seconds than a number counts exactly. */
export interface Moment {
  days: number;
  /** May be negative, or more than a day. */
  seconds: number;
}

export function toCalendar(moment: Moment): Calendar {
  const days = moment.days + Math.floor(moment.seconds / DAY);
  const time = modulo(moment.seconds, DAY);
  const year = yearOf(days);
  const dayOfYear = days - dayNumber(year, 0, 1);
  let month = Math.floor(dayOfYear / 31);
  if (days >= dayNumber(year, month + 1, 1)) month++;
  return {
    year,
    month,
    day: days - dayNumber(year, month, 1) + 1,
    hour: Math.floor(time / HOUR),
    minute: Math.floor(time / MINUTE) % 60,
    second: time % 60,
    weekday: weekdayOf(days),
    dayOfYear,
  };
}

export function toMoment({ year, month, day, hour, minute, second }: Calendar): Moment {
  return { days: dayNumber(year, month, day), seconds: hour * HOUR + minute * MINUTE + second };
}

/** Near enough, however far the year, to ask a zone about. */
export function roughSeconds({ days, seconds }: Moment): number {
  return days * DAY + seconds;
}

export function exactSeconds({ days, seconds }: Moment): bigint {
  return BigInt(days) * BigInt(DAY) + BigInt(seconds);
}

export function momentOf(seconds: bigint): Moment {
  return { days: Number(seconds / BigInt(DAY)), seconds: Number(seconds % BigInt(DAY)) };
}
