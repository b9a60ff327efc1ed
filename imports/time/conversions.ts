import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Value } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import {
  breakDown,
  breakDownAt,
  readBrokenDown,
  StaticResults,
  TM_OFFSET,
  writeBrokenDown,
  zoneOf,
  type ZoneChoice,
} from './broken-down.ts';
import { exactSeconds, toMoment } from './calendar.ts';
import { fromLocal } from './local-time.ts';
import { TIME_32, TIME_64, type TimeType } from './time-types.ts';

/** Between `time_t` and `struct tm`. */
export default function conversionImports(guest: Guest): Imports {
  const reentrant =
    (choice: ZoneChoice, type = TIME_64) =>
    (time: Pointer, to: Pointer) =>
      withErrno(guest, NULL, () => writeBrokenDown(guest, to, breakDownAt(guest, type, time, choice)));

  const plain = (choice: ZoneChoice, type: TimeType) => {
    const convert = reentrant(choice, type);
    return (time: Pointer) => convert(time, guest.use(StaticResults).brokenDown);
  };

  const checked = (choice: ZoneChoice, type: TimeType) => (to: Pointer, time: Pointer) =>
    asErrnoResult(guest, () => {
      if (to === NULL) throw invalidParameter(guest, 'the struct tm is NULL');
      guest.memory.bytes(to, TM_OFFSET).fill(0xff);
      writeBrokenDown(guest, to, breakDownAt(guest, type, time, choice));
    });

  const annexK = (choice: ZoneChoice) => (time: Pointer, to: Pointer) =>
    withErrno(guest, NULL, () => {
      if (time === NULL || to === NULL) throw constraintViolation(guest, 'the time or the struct tm is NULL');
      return reentrant(choice)(time, to);
    });

  const maker =
    (choice: ZoneChoice, type: TimeType) =>
    (at: Pointer): Value =>
      withErrno(guest, type.toResult(-1), () => {
        if (guest.isUcrt && at === NULL) throw invalidParameter(guest, 'the struct tm is NULL');
        const given = readBrokenDown(guest, at);
        const zone = zoneOf(guest, choice);
        const moment = choice === 'local' ? fromLocal(guest, zone, given, given.daylight) : toMoment(given);
        const seconds = exactSeconds(moment);
        const hasLimits = guest.isUcrt || type === TIME_32;
        if (hasLimits && (seconds < 0n || seconds > type.latest)) throw new ErrnoError('EINVAL');
        writeBrokenDown(guest, at, breakDown(moment, zone));
        return type.toResult(seconds);
      });

  return {
    gmtime: plain('utc', TIME_64),
    _gmtime32: plain('utc', TIME_32),
    _gmtime64: plain('utc', TIME_64),
    gmtime_r: reentrant('utc'),
    gmtime_s: checked('utc', TIME_64),
    _gmtime32_s: checked('utc', TIME_32),
    _gmtime64_s: checked('utc', TIME_64),
    __annex_k_gmtime_s: annexK('utc'),
    localtime: plain('local', TIME_64),
    _localtime32: plain('local', TIME_32),
    _localtime64: plain('local', TIME_64),
    localtime_r: reentrant('local'),
    localtime_s: checked('local', TIME_64),
    _localtime32_s: checked('local', TIME_32),
    _localtime64_s: checked('local', TIME_64),
    __annex_k_localtime_s: annexK('local'),
    mktime: maker('local', TIME_64),
    timelocal: maker('local', TIME_64),
    _mktime32: maker('local', TIME_32),
    _mktime64: maker('local', TIME_64),
    timegm: maker('utc', TIME_64),
    _mkgmtime: maker('utc', TIME_64),
    _mkgmtime32: maker('utc', TIME_32),
    _mkgmtime64: maker('utc', TIME_64),
  };
}
