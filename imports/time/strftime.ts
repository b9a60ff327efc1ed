import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { setErrno, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { timeCodecOf, timeFormatsOf } from '../locale/time-formats.ts';
import { readBrokenDown, TM_OFFSET, TM_ZONE, type BrokenDown } from './broken-down.ts';
import { exactSeconds } from './calendar.ts';
import { fromLocal, LocalZone } from './local-time.ts';
import { padText, TimeFormatter, type Conversion, type Surroundings } from './time-formatter.ts';
import type { ZoneTime } from './zone.ts';

const PERCENT = 0x25;
/** A wider field counts as one that does not fit. */
const WIDEST = 1 << 16;
const LONGEST_ZONE_NAME = 255;

export default function strftimeImports(guest: Guest): Imports {
  const { narrow, wide, memory, isUcrt } = guest;

  /** Microsoft's `struct tm` has no zone, so there the local one is meant. */
  function surroundingsOf(at: Pointer, time: BrokenDown): Surroundings {
    function local(): ZoneTime {
      const { standard, daylight } = guest.use(LocalZone).update();
      return (time.daylight > 0 && daylight) || standard;
    }
    return {
      offset: () => (isUcrt ? local().offset : time.daylight < 0 ? undefined : memory.i32(at + TM_OFFSET)),
      zoneName() {
        const own = isUcrt ? NULL : memory.i32(at + TM_ZONE);
        return (own && narrow.read(own, LONGEST_ZONE_NAME)) || (isUcrt || time.daylight >= 0 ? local().name : '');
      },
      seconds: () => exactSeconds(fromLocal(guest, guest.use(LocalZone).update(), time, time.daylight)),
      refuse(reason) {
        if (isUcrt) throw invalidParameter(guest, reason);
      },
    };
  }

  /** Gives the length, or undefined if the text does not fit. The format's own characters pass unchanged. */
  function print(
    text: GuestText,
    to: Pointer,
    size: number,
    format: Pointer,
    at: Pointer,
    locale: Pointer,
  ): number | undefined {
    const time = readBrokenDown(guest, at);
    const surroundings = surroundingsOf(at, time);
    const formatter = new TimeFormatter(time, timeFormatsOf(guest, locale), isUcrt, surroundings);
    let length = 0;
    const put = (unit: number): void => void (length++ < size && text.setUnit(to, length - 1, unit));
    for (let index = 0, unit; length < size && (unit = text.unitAt(format, index)) !== 0;) {
      if (unit !== PERCENT) {
        put(unit);
        index++;
        continue;
      }
      const [conversion, end] = readConversion(text, format, index + 1);
      if (conversion.width > WIDEST) return undefined;
      let piece = formatter.convert(conversion);
      if (piece === undefined) {
        const written = text.read(format + index * text.unit, Math.min(end - index, WIDEST));
        surroundings.refuse(`${written} is no conversion of strftime`);
        piece = padText(conversion, written);
      }
      if (/^[\0-~]*$/.test(piece)) for (let place = 0; place < piece.length; place++) put(piece.charCodeAt(place));
      else (text.unit === 1 ? timeCodecOf(guest, locale) : text).encode(piece).forEach(put);
      index = end;
    }
    put(0);
    return length > size ? undefined : length - 1;
  }

  const withLocale = (text: GuestText) => (to: Pointer, size: Size, format: Pointer, at: Pointer, locale: Pointer) =>
    withErrno(guest, 0, () => {
      if (isUcrt && (!to || !size || !format || !at))
        throw invalidParameter(guest, 'an argument is NULL or the size is 0');
      if (size === 0) return 0;
      let length: number | undefined;
      try {
        length = print(text, to, size >>> 0, format, at, locale);
      } finally {
        if (length === undefined) text.setUnit(to, 0, 0);
      }
      if (length === undefined && isUcrt) setErrno(guest, 'ERANGE');
      return length ?? 0;
    });

  const [narrowForm, wideForm] = [withLocale(narrow), withLocale(wide)];
  return {
    strftime: (to: Pointer, size: Size, format: Pointer, at: Pointer) => narrowForm(to, size, format, at, NULL),
    strftime_l: narrowForm,
    _strftime_l: narrowForm,
    wcsftime: (to: Pointer, size: Size, format: Pointer, at: Pointer) => wideForm(to, size, format, at, NULL),
    wcsftime_l: wideForm,
    _wcsftime_l: wideForm,
  };
}

/** Empty at the end, and for what is not ASCII. */
function characterAt(text: GuestText, format: Pointer, index: number): string {
  const unit = text.unitAt(format, index);
  return unit > 0 && unit < 0x80 ? String.fromCharCode(unit) : '';
}

/** Also gives the index after it. A code that is not ASCII is left for the caller to copy. */
function readConversion(text: GuestText, format: Pointer, index: number): [Conversion, number] {
  let [flags, width, modifier] = ['', 0, ''];
  let code = characterAt(text, format, index);
  for (; code && '-_0^#+'.includes(code); code = characterAt(text, format, ++index))
    flags = flags.replace(code, '') + code;
  for (; code >= '0' && code <= '9'; code = characterAt(text, format, ++index)) width = width * 10 + Number(code);
  if (code === 'E' || code === 'O') [modifier, code] = [code, characterAt(text, format, ++index)];
  return [{ flags, width, modifier, code }, index + code.length];
}
