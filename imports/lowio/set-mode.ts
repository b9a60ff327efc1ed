import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { flushStandardStreams } from '../console/console-file.ts';
import { asErrnoResult, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { descriptorOf } from './calls.ts';
import { modeIn, openFlags } from './open-flags.ts';
import { DefaultMode, setTextMode } from './text-modes.ts';

export default function setModeImports(guest: Guest): Imports {
  const flags = openFlags(guest);

  const setmode = (number: Int, flag: Int): Int =>
    withErrno(guest, -1, () => {
      const mode = modeIn(guest, flag);
      if (!mode || flag !== flags[mode])
        throw invalidParameter(guest, 'the mode is not _O_TEXT, _O_BINARY or a Unicode mode');
      const descriptor = descriptorOf(guest, number);
      const before = descriptor.mode;
      // Windows has written all console output by now, in the old mode.
      flushStandardStreams(guest);
      setTextMode(guest, descriptor, mode === 'marked' ? 'utf16' : mode);
      return flags[before === 'utf16' ? 'marked' : before];
    });

  return {
    setmode,
    _setmode: setmode,
    __wasmcrt_fmode: () => guest.use(DefaultMode).variable,
    _get_fmode: (to: Pointer) =>
      asErrnoResult(guest, () => {
        if (to === NULL) throw invalidParameter(guest, 'the place for the mode is NULL');
        guest.memory.set32(to, guest.memory.i32(guest.use(DefaultMode).variable));
      }),
    _set_fmode: (flag: Int) =>
      asErrnoResult(guest, () => {
        if (![flags.text, flags.binary, flags.marked].includes(flag)) {
          throw invalidParameter(guest, 'the mode is not _O_TEXT, _O_BINARY or _O_WTEXT');
        }
        guest.memory.set32(guest.use(DefaultMode).variable, flag);
      }),
  };
}
