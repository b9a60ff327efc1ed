import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { LocalZone, zoneFacts } from './local-time.ts';

/** `tzset`, and what it sets. */
export default function zoneImports(guest: Guest): Imports {
  const facts = (): ReturnType<typeof zoneFacts> => zoneFacts(guest, guest.use(LocalZone).update());

  function tzset(): void {
    guest.use(LocalZone).update();
  }

  const getter = (fact: 'west' | 'bias' | 'hasDaylight') => (to: Pointer) =>
    asErrnoResult(guest, () => {
      if (to === NULL) throw invalidParameter(guest, 'the place for the result is NULL');
      guest.memory.set32(to, facts()[fact]);
    });

  return {
    tzset,
    _tzset: tzset,
    __wasmcrt_zone_variables: (west: Pointer, bias: Pointer, hasDaylight: Pointer, names: Pointer) =>
      guest.use(LocalZone).bind({ west, bias, hasDaylight, names }),
    _get_timezone: getter('west'),
    _get_dstbias: getter('bias'),
    _get_daylight: getter('hasDaylight'),
    _get_tzname: (needed: Pointer, to: Pointer, size: Size, index: Int) =>
      asErrnoResult(guest, () => {
        if (!to !== !size) throw invalidParameter(guest, 'the buffer and its size must both be given, or neither');
        if (needed === NULL || index >>> 0 > 1)
          throw invalidParameter(guest, 'the place for the size is NULL or the index is not 0 or 1');
        const name = facts().names[index];
        guest.memory.set32(needed, guest.narrow.encode(name).length + 1);
        if (to === NULL || guest.narrow.write(to, name, size >>> 0)) return;
        guest.memory.set8(to, 0);
        throw new ErrnoError('ERANGE');
      }),
  };
}
