import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { BLINKING } from '../console/attributes.ts';
import type { ScreenBuffer } from '../console/screen-buffer.ts';
import { Screen } from '../console/screen.ts';
import { writeShorts } from '../console/shorts.ts';

/** Text colours from this one up blink. */
const BLINK = 16;

/** The text of `<graph.h>`, which goes to the console in every mode. Rows and columns count from 1. */
export default function graphTextImports(guest: Guest): Imports {
  const screen = guest.use(Screen).followOutput();
  const buffer = (): ScreenBuffer => screen.catchUp().main;
  const colour = (): Int => (buffer().attribute & 15) | (buffer().attribute & BLINKING ? BLINK : 0);

  function getPosition(result: Pointer): void {
    const [x, y] = buffer().cursor;
    writeShorts(guest, result, [y + 1, x + 1]);
  }

  return {
    _outtext: (text: Pointer) => screen.write(guest.memory.bytes(text, guest.narrow.length(text))),
    _gettextposition: getPosition,
    _settextposition(result: Pointer, row: Int, column: Int) {
      getPosition(result);
      screen.moveTo(column - 1, row - 1);
    },
    _gettextcolor: colour,
    _settextcolor(value: Int) {
      const old = colour();
      screen.setAttribute((buffer().attribute & 0xf0) | (value & 15) | (value & BLINK ? BLINKING : 0));
      return old;
    },
    _displaycursor(isOn: Int) {
      const old = buffer().isCursorVisible;
      screen.showCursor(isOn !== 0);
      return old;
    },
  };
}
