import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { codePageCodec } from '../encoding/code-pages.ts';
import { BLINKING, BRIGHT, NORMAL } from './attributes.ts';
import { Keyboard } from './keyboard.ts';
import type { Area, Cell, ScreenBuffer } from './screen-buffer.ts';
import { Screen } from './screen.ts';

const BLINK = 0x80;
const NO_CURSOR = 0;
const [LASTMODE, C80] = [-1, 3];

class TextWindow {
  /** Without it, the whole screen. */
  area?: Area;
  mode = C80;
}

const fromTurbo = (attribute: Int): number => (attribute & 0x7f) | (attribute & BLINK ? BLINKING : 0);
const toTurbo = (attribute: number): Int => (attribute & 0x7f) | (attribute & BLINKING ? BLINK : 0);

/** Turbo C's text screen. Its columns and rows count from 1, within the current window. */
export default function turboImports(guest: Guest): Imports {
  const { memory } = guest;
  const screen = guest.use(Screen).followOutput();
  const state = guest.use(TextWindow);
  const buffer = (): ScreenBuffer => {
    guest.use(Keyboard).isTurbo = true;
    return screen.catchUp().main;
  };
  const currentWindow = (): Area => state.area ?? buffer().whole;

  /** An area given in Turbo C's numbers, cut to the screen. Undefined if it is malformed or lies outside. */
  function areaOf(left: Int, top: Int, right: Int, bottom: Int): Area | undefined {
    const { columns, rows } = buffer().size;
    [right, bottom] = [Math.min(right, columns), Math.min(bottom, rows)];
    if (left < 1 || top < 1 || left > right || top > bottom) return undefined;
    return { left: left - 1, top: top - 1, right: right - 1, bottom: bottom - 1 };
  }

  function goTo(x: Int, y: Int): void {
    const { left, top, right, bottom } = currentWindow();
    buffer();
    if (x >= 1 && y >= 1) screen.moveTo(Math.min(left + x - 1, right), Math.min(top + y - 1, bottom));
  }

  const whereX = (): Int => buffer().cursor[0] - currentWindow().left + 1;
  const whereY = (): Int => buffer().cursor[1] - currentWindow().top + 1;

  function erase(area: Area): void {
    buffer().fill(area);
    screen.paint(area);
  }

  function clearWindow(): void {
    buffer();
    if (!state.area) return screen.clear();
    erase(state.area);
    goTo(1, 1);
  }

  /** Visits the cells of an area row by row, with their place in a block of that width. */
  function eachCell(area: Area, width: number, visit: (x: number, y: number, index: number) => void): void {
    for (let y = area.top; y <= area.bottom; y++) {
      for (let x = area.left; x <= area.right; x++) visit(x, y, (y - area.top) * width + x - area.left);
    }
  }

  function copy(from: Area, left: number, top: number): void {
    const main = buffer();
    const width = from.right - from.left + 1;
    const to = areaOf(left + 1, top + 1, left + width, top + 1 + from.bottom - from.top);
    if (!to) return;
    const cells: Cell[] = [];
    eachCell(from, width, (x, y) => cells.push(main.get(x, y)));
    eachCell(to, width, (x, y, index) => main.set(x, y, cells[index]));
    screen.paint(to);
  }

  function shiftLines(inserts: boolean): void {
    const area = currentWindow();
    const y = Math.max(area.top, Math.min(buffer().cursor[1], area.bottom));
    if (inserts) copy({ ...area, top: y, bottom: area.bottom - 1 }, area.left, y + 1);
    else copy({ ...area, top: y + 1 }, area.left, y);
    const blank = inserts ? y : area.bottom;
    erase({ ...area, top: blank, bottom: blank });
  }

  const change = (cleared: number, added: number): void => screen.setAttribute((buffer().attribute & ~cleared) | added);

  return {
    clrscr: clearWindow,
    clreol() {
      const [left, y] = buffer().cursor;
      if (state.area) erase({ left, top: y, right: state.area.right, bottom: y });
      else screen.command('\x1b[K');
    },
    insline: () => shiftLines(true),
    delline: () => shiftLines(false),
    gotoxy: goTo,
    wherex: whereX,
    wherey: whereY,
    window(left: Int, top: Int, right: Int, bottom: Int) {
      const area = areaOf(left, top, right, bottom);
      if (!area) return;
      state.area = area;
      goTo(1, 1);
    },
    textcolor: (colour: Int) => change(0x0f | BLINKING, fromTurbo(colour & (0x0f | BLINK))),
    textbackground: (colour: Int) => change(0xf0, (colour & 7) << 4),
    textattr: (attribute: Int) => change(~0, fromTurbo(attribute)),
    highvideo: () => change(0, BRIGHT),
    lowvideo: () => change(BRIGHT, 0),
    normvideo: () => change(~0, NORMAL),
    textmode(mode: Int) {
      if (mode !== LASTMODE) state.mode = mode;
      state.area = undefined;
      change(~0, NORMAL);
      screen.clear();
    },
    _setcursortype: (type: Int) => screen.showCursor(type !== NO_CURSOR, buffer()),
    gettextinfo(to: Pointer) {
      const { left, top, right, bottom } = currentWindow();
      const { attribute, size } = buffer();
      const edges = [left, top, right, bottom].map((edge) => edge + 1);
      const fields = [...edges, toTurbo(attribute), NORMAL, state.mode, size.rows, size.columns, whereX(), whereY()];
      memory.write(to, new Uint8Array(Uint8ClampedArray.from(fields)));
    },
    gettext(left: Int, top: Int, right: Int, bottom: Int, to: Pointer) {
      const area = areaOf(left, top, right, bottom);
      const codec = codePageCodec(guest, screen.codePage);
      if (!area) return false;
      eachCell(area, right - left + 1, (x, y, index) => {
        const { character, attribute } = screen.main.get(x, y);
        memory.set16(to + 2 * index, codec.encode(character || ' ')[0] | (toTurbo(attribute) << 8));
      });
      return true;
    },
    puttext(left: Int, top: Int, right: Int, bottom: Int, from: Pointer) {
      const area = areaOf(left, top, right, bottom);
      if (!area) return false;
      eachCell(area, right - left + 1, (x, y, index) => {
        const character = screen.decode(memory.bytes(from + 2 * index, 1));
        screen.main.set(x, y, { character, attribute: fromTurbo(memory.u8(from + 2 * index + 1)) });
      });
      screen.paint(area);
      return true;
    },
    movetext(left: Int, top: Int, right: Int, bottom: Int, toLeft: Int, toTop: Int) {
      const area = areaOf(left, top, right, bottom);
      if (!area || !areaOf(toLeft, toTop, toLeft, toTop)) return false;
      copy(area, toLeft - 1, toTop - 1);
      return true;
    },
  };
}
