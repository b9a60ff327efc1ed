import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { asErrnoResult } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { MINUTE } from './calendar.ts';
import { LocalZone } from './local-time.ts';
import { TIME_32, TIME_64, type TimeType } from './time-types.ts';

/** <sys/timeb.h> */
export default function ftimeImports(guest: Guest): Imports {
  const checked = (type: TimeType) => (to: Pointer) =>
    asErrnoResult(guest, () => {
      if (to === NULL) throw invalidParameter(guest, 'the struct timeb is NULL');
      const now = Math.floor(guest.platform.now());
      const seconds = Math.floor(now / 1000);
      const zone = guest.use(LocalZone).update();
      const rest = [now - seconds * 1000, -zone.standard.offset / MINUTE, Number(zone.at(seconds).isDaylight)];
      type.write(guest, to, seconds);
      rest.forEach((value, index) => guest.memory.set16(to + type.bytes + 2 * index, value));
    });

  const plain =
    (type: TimeType) =>
    (to: Pointer): void => {
      checked(type)(to);
    };

  return {
    ftime: (to: Pointer) => (checked(TIME_64)(to) === 0 ? 0 : -1),
    _ftime: plain(TIME_64),
    _ftime32: plain(TIME_32),
    _ftime64: plain(TIME_64),
    _ftime_s: checked(TIME_64),
    _ftime32_s: checked(TIME_32),
    _ftime64_s: checked(TIME_64),
  };
}
