import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import type { Codec } from '../../runtime/host/text.ts';
import { Locales } from './locales.ts';

/** Days start on Sunday. Formats are for `strftime`, and spell "no padding" `%#d` in ucrt and `%-d` in posix. */
export interface TimeFormats {
  days: string[];
  shortDays: string[];
  /** As `%B` prints them. */
  months: string[];
  shortMonths: string[];
  /** As they stand in a date, where a language inflects them. The formats below mean these by `%B`. */
  monthsInDate: string[];
  /** As they stand alone, for `%OB`. */
  monthsAlone: string[];
  amPm: [string, string];
  /** `%x` */
  date: string;
  /** `%#x` */
  longDate: string;
  /** `%X` */
  time: string;
  /** `%r` */
  time12: string;
  /** `%c` */
  dateTime: string;
  /** `%#c` */
  longDateTime: string;
}

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export const C_TIME_FORMATS: TimeFormats = {
  days: DAYS,
  shortDays: DAYS.map((name) => name.slice(0, 3)),
  months: MONTHS,
  shortMonths: MONTHS.map((name) => name.slice(0, 3)),
  monthsInDate: MONTHS,
  monthsAlone: MONTHS,
  amPm: ['AM', 'PM'],
  date: '%m/%d/%y',
  longDate: '%A, %B %d, %Y',
  time: '%H:%M:%S',
  time12: '%I:%M:%S %p',
  dateTime: '%a %b %e %H:%M:%S %Y',
  longDateTime: '%A, %B %d, %Y %H:%M:%S',
};

/** For the locale that an `_l` function was given, or the current one for NULL. */
export function timeFormatsOf(guest: Guest, locale: Pointer): TimeFormats {
  return guest.use(Locales).of(locale).LC_TIME.timeFormats ?? C_TIME_FORMATS;
}

/** How that locale's names and formats are written in a `char` string. */
export function timeCodecOf(guest: Guest, locale: Pointer): Codec {
  return guest.use(Locales).of(locale).LC_TIME.codec ?? guest.codec;
}
