import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { timeCodecOf, timeFormatsOf } from '../locale/time-formats.ts';
import { breakDown, readBrokenDown, TM_OFFSET, writeBrokenDown, writeFields, zoneOf } from './broken-down.ts';
import { momentOf } from './calendar.ts';
import { TimeParser } from './time-parser.ts';

export default function strptimeImports(guest: Guest): Imports {
  const { memory } = guest;

  const parse = (input: Pointer, format: Pointer, to: Pointer, locale: Pointer): Pointer =>
    withErrno(guest, NULL, () => {
      const [formats, codec] = [timeFormatsOf(guest, locale), timeCodecOf(guest, locale)];
      const parser = new TimeParser(memory.from(input), formats, codec);
      if (!parser.parse(memory.from(format))) return NULL;
      if (parser.seconds !== undefined)
        writeBrokenDown(guest, to, breakDown(momentOf(parser.seconds), zoneOf(guest, 'local')));
      const time = readBrokenDown(guest, to);
      parser.applyTo(time);
      writeFields(guest, to, time);
      if (parser.offset !== undefined && !guest.isUcrt) memory.set32(to + TM_OFFSET, parser.offset);
      return input + parser.position;
    });

  return {
    strptime: (input: Pointer, format: Pointer, to: Pointer) => parse(input, format, to, NULL),
    strptime_l: parse,
  };
}
