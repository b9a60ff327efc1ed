import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { C_TIME_FORMATS } from '../locale/time-formats.ts';
import { BASE_YEAR, breakDownAt, readBrokenDown, StaticResults } from './broken-down.ts';
import { dayNumber, type Calendar } from './calendar.ts';
import { localCalendarOf } from './local-time.ts';
import { TIME_32, TIME_64, type TimeType } from './time-types.ts';

const ASCTIME_SIZE = 26;
const SHORT_SIZE = 9;

const twoDigits = (value: number): string => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(2, '0');
const clockText = ({ hour, minute, second }: Calendar): string => [hour, minute, second].map(twoDigits).join(':');
const dateText = ({ month, day, year }: Calendar): string => [month + 1, day, year % 100].map(twoDigits).join('/');

function longText(time: Calendar): string {
  const { shortDays, shortMonths } = C_TIME_FORMATS;
  const [weekday, month] = [shortDays[time.weekday] ?? '???', shortMonths[time.month] ?? '???'];
  return `${weekday} ${month}${String(time.day).padStart(3)} ${clockText(time)} ${time.year}\n`;
}

function isNormal({ year, month, day, hour, minute, second, weekday }: Calendar, firstYear: number): boolean {
  const lastDay = dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
  const ranges = [
    [year, firstYear, 9999],
    [month, 0, 11],
    [day, 1, lastDay],
    [hour, 0, 23],
    [minute, 0, 59],
    [second, 0, 60],
    [weekday, 0, 6],
  ];
  return ranges.every(([value, least, most]) => value >= least && value <= most);
}

/** Gives the time that an argument stands for. `isStrict` is set for the `_s` forms. */
type Source = (argument: Pointer, isStrict: boolean) => Calendar;

/** The texts that no locale changes: `asctime`, `ctime`, `_strdate` and `_strtime`. */
export default function fixedTextImports(guest: Guest): Imports {
  const { narrow, wide } = guest;

  const fromStructure: Source = (at, isStrict) => {
    const refuse = isStrict ? constraintViolation : invalidParameter;
    if (at === NULL) throw refuse(guest, 'the struct tm is NULL');
    const time = readBrokenDown(guest, at);
    const isRefused = (isStrict || guest.isUcrt) && !isNormal(time, guest.isUcrt ? BASE_YEAR : 0);
    if (isRefused) throw refuse(guest, 'a member of the struct tm is out of range');
    return time;
  };

  const fromSeconds =
    (type: TimeType): Source =>
    (at, isStrict) => {
      if (isStrict && at === NULL) throw constraintViolation(guest, 'the time is NULL');
      return breakDownAt(guest, type, at, 'local');
    };

  const plain = (text: GuestText, source: Source) => (argument: Pointer) =>
    withErrno(guest, NULL, () => {
      const to = guest.use(StaticResults).text[text.unit];
      text.write(to, longText(source(argument, false)));
      return to;
    });

  const reentrant = (source: Source) => (argument: Pointer, to: Pointer) =>
    withErrno(guest, NULL, () => {
      if (!narrow.write(to, longText(source(argument, false)), ASCTIME_SIZE)) throw new ErrnoError('EOVERFLOW');
      return to;
    });

  function clear(text: GuestText, to: Pointer, size: Size): void {
    if (to === NULL || size === 0) throw constraintViolation(guest, 'the buffer is NULL or its size is 0');
    text.setUnit(to, 0, 0);
  }

  const checked = (text: GuestText, source: Source) => (to: Pointer, size: Size, argument: Pointer) =>
    asErrnoResult(guest, () => {
      clear(text, to, size);
      if (size >>> 0 < ASCTIME_SIZE)
        throw constraintViolation(guest, `the buffer has fewer than ${ASCTIME_SIZE} characters`);
      if (!text.write(to, longText(source(argument, true)), ASCTIME_SIZE)) throw new ErrnoError('EOVERFLOW');
    });

  const nowChecked = (text: GuestText, format: (time: Calendar) => string) => (to: Pointer, size: Size) =>
    asErrnoResult(guest, () => {
      clear(text, to, size);
      const now = localCalendarOf(guest, guest.platform.now() / 1000);
      if (!text.write(to, format(now), size >>> 0))
        throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
    });

  const now = (text: GuestText, format: (time: Calendar) => string) => (to: Pointer) =>
    nowChecked(text, format)(to, SHORT_SIZE) === 0 ? to : NULL;

  const [seconds32, seconds64] = [fromSeconds(TIME_32), fromSeconds(TIME_64)];
  return {
    asctime: plain(narrow, fromStructure),
    asctime_r: reentrant(fromStructure),
    asctime_s: checked(narrow, fromStructure),
    _wasctime: plain(wide, fromStructure),
    _wasctime_s: checked(wide, fromStructure),
    ctime: plain(narrow, seconds64),
    ctime_r: reentrant(seconds64),
    ctime_s: checked(narrow, seconds64),
    _ctime32: plain(narrow, seconds32),
    _ctime32_s: checked(narrow, seconds32),
    _ctime64: plain(narrow, seconds64),
    _ctime64_s: checked(narrow, seconds64),
    _wctime: plain(wide, seconds64),
    _wctime_s: checked(wide, seconds64),
    _wctime32: plain(wide, seconds32),
    _wctime32_s: checked(wide, seconds32),
    _wctime64: plain(wide, seconds64),
    _wctime64_s: checked(wide, seconds64),
    _strdate: now(narrow, dateText),
    _strdate_s: nowChecked(narrow, dateText),
    _wstrdate: now(wide, dateText),
    _wstrdate_s: nowChecked(wide, dateText),
    _strtime: now(narrow, clockText),
    _strtime_s: nowChecked(narrow, clockText),
    _wstrtime: now(wide, clockText),
    _wstrtime_s: nowChecked(wide, clockText),
  };
}
