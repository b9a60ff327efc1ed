import type { Guest } from '../../runtime/host/guest.ts';
import type { ImportFunction, Imports, Int, Pointer, Waiting } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { EOF } from '../stdio/stream.ts';
import { Keyboard } from './keyboard.ts';
import { Screen } from './screen.ts';

/** Single keys and characters, as Microsoft and Watcom have them. */
export default function conioImports(guest: Guest): Imports {
  const { narrow, wide } = guest;
  const keyboard = (): Keyboard => guest.use(Keyboard);
  const screen = guest.use(Screen);
  const endOf = (text: GuestText): Int => (text.unit === 2 ? 0xffff : EOF);
  const asUnit = (text: GuestText, value: Int): Int => (text.unit === 4 ? value : value & (256 ** text.unit - 1));

  /** The first half of a surrogate pair waits here for the second. */
  let firstHalf = '';
  function put(text: GuestText, value: Int): Int {
    const unit = asUnit(text, value);
    if (text === narrow) screen.write(Uint8Array.of(unit));
    else {
      const character = firstHalf + String.fromCodePoint(unit >>> 0 > 0x10ffff ? 0xfffd : unit);
      firstHalf = !firstHalf && unit >= 0xd800 && unit < 0xdc00 ? character : '';
      if (!firstHalf) screen.write(character);
    }
    return unit;
  }

  function* get(text: GuestText, echoes: boolean, isOldName = false): Waiting<Int> {
    const { held, isTurbo } = keyboard();
    if (held.length > 0) return held.shift()!;
    const key = yield* keyboard().take();
    if (!key) return endOf(text);
    if (key.extended) {
      held.push(key.extended[1]);
      return isOldName && isTurbo ? 0 : key.extended[0];
    }
    const units = text === narrow ? [key.character] : text.encode(yield* keyboard().finishCharacter(key.character));
    if (echoes) for (const unit of units) put(text, unit);
    held.push(...units.slice(1));
    return units[0];
  }

  const getter = (text: GuestText, echoes: boolean, isOldName = false) =>
    function* () {
      return yield* get(text, echoes, isOldName);
    };

  const ungetter = (text: GuestText) => (value: Int) => {
    if (value === endOf(text) || keyboard().held.length > 0) return endOf(text);
    keyboard().held.push(asUnit(text, value));
    return asUnit(text, value);
  };

  const putString = (text: GuestText) => (string: Pointer) =>
    withErrno(guest, -1, () => {
      if (!string) throw invalidParameter(guest, 'the string is NULL');
      screen.write(text === narrow ? guest.memory.bytes(string, narrow.length(string)) : wide.read(string));
      return 0;
    });

  function* kbhit(): Waiting<boolean> {
    return keyboard().held.length > 0 || (yield* keyboard().peek(0)) !== undefined;
  }

  const withNolock = (name: string, body: ImportFunction): Imports => ({ [name]: body, [`${name}_nolock`]: body });
  const putch = (value: Int): Int => put(narrow, value);

  return {
    ...withNolock('_getch', getter(narrow, false)),
    ...withNolock('_getche', getter(narrow, true)),
    ...withNolock('_getwch', getter(wide, false)),
    ...withNolock('_getwche', getter(wide, true)),
    ...withNolock('_ungetch', ungetter(narrow)),
    ...withNolock('_ungetwch', ungetter(wide)),
    ...withNolock('_putch', putch),
    ...withNolock('_putwch', (value: Int) => put(wide, value)),
    _kbhit: kbhit,
    _cputs: putString(narrow),
    _cputws: putString(wide),
    getch: getter(narrow, false, true),
    getche: getter(narrow, true, true),
    ungetch: ungetter(narrow),
    putch,
    kbhit,
    cputs: putString(narrow),
  };
}
