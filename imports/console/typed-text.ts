import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer, Waiting } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import type { InputMode } from '../../runtime/platform/console.ts';
import { LF } from '../lowio/translation.ts';
import { Keyboard } from './keyboard.ts';

/** Reads `most` units at most, up to and with an LF. Outside line mode it stops at what has arrived. */
export function* readTypedUnits(
  guest: Guest,
  text: GuestText,
  to: Pointer,
  most: number,
  mode: InputMode,
): Waiting<number> {
  const keyboard = guest.use(Keyboard);
  let count = 0;
  while (count < most) {
    const byte = yield* keyboard.lineByte(mode);
    if (byte === undefined) break;
    const units = text.unit === 1 ? [byte] : text.encode(yield* keyboard.finishCharacter(byte, mode));
    for (const unit of units) if (count < most) text.setUnit(to, count++, unit);
    if (byte === LF || (!mode.lines && keyboard.nextBytes().length === 0)) break;
  }
  return count;
}
