import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Waiting } from '../../runtime/host/imports.ts';
import { pause } from '../time/pause.ts';
import { Screen } from './screen.ts';

const INFINITE = -1;

/** Pauses and tones. A terminal has only its bell, so every tone rings that. */
export default function soundImports(guest: Guest): Imports {
  const screen = guest.use(Screen);
  let isSounding = false;

  function* sleep(milliseconds: Int): Waiting<void> {
    screen.catchUp();
    yield* pause(guest, milliseconds === INFINITE ? Infinity : milliseconds >>> 0);
  }

  function* beep(_frequency: Int, milliseconds: Int): Waiting<boolean> {
    screen.catchUp().ringBell();
    yield* sleep(milliseconds);
    return true;
  }

  return {
    Sleep: sleep,
    delay: sleep,
    Beep: beep,
    _beep: beep,
    MessageBeep(_kind: Int) {
      screen.catchUp().ringBell();
      return true;
    },
    sound(_frequency: Int) {
      if (!isSounding) screen.catchUp().ringBell();
      isSounding = true;
    },
    nosound() {
      isSounding = false;
    },
  };
}
