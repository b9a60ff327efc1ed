import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { Screen } from '../console/screen.ts';
import { writeShorts } from '../console/shorts.ts';
import { boxOf, OR, XOR, type Box, type Canvas } from './canvas.ts';
import { findMode } from './modes.ts';
import { Video } from './video.ts';

const CLEAR_VIEWPORT = 1;
const [VGA, ANALOG_COLOUR, KILOBYTES] = [6, 6, 256];
const MASK_ROWS = 8;

/** Modes, regions, colours and styles. Where a struct is returned, its address comes first. */
export default function graphSettingImports(guest: Guest): Imports {
  const { memory } = guest;
  const video = guest.use(Video);
  const canvas = (): Canvas => video.canvas;

  function clipTo(x1: Int, y1: Int, x2: Int, y2: Int): Box {
    const { right, bottom } = canvas().whole;
    const within = (value: number, most: number): number => Math.min(Math.max(0, value), most);
    if (right < 0) return canvas().clip;
    return (canvas().clip = boxOf([within(x1, right), within(y1, bottom)], [within(x2, right), within(y2, bottom)]));
  }

  function remap(index: Int, colour: Int): Int {
    const { palette } = canvas();
    if (palette[index] === undefined) return -1;
    canvas().isChanged = true;
    return palette.splice(index, 1, colour & 0x3f3f3f)[0];
  }

  /** Gives the old value. */
  function exchange(name: 'colour' | 'action', value: Int): Int {
    const old = canvas()[name];
    canvas()[name] = value;
    return old;
  }

  return {
    _setvideomode(number: Int) {
      const mode = findMode(number);
      if (mode) video.setMode(mode);
      return mode?.rows ?? 0;
    },
    _getvideoconfig(to: Pointer) {
      const { width, height, columns, rows, colours, number } = canvas().mode;
      const bits = width && Math.log2(colours);
      writeShorts(guest, to, [width, height, columns, rows, colours, bits, 1, number, VGA, ANALOG_COLOUR, KILOBYTES]);
      return to;
    },
    _clearscreen(area: Int) {
      if (canvas().pixels.length === 0) guest.use(Screen).catchUp().clear();
      else video.draw((target) => target.clear(area === CLEAR_VIEWPORT ? target.clip : target.whole));
    },
    _setcliprgn: (x1: Int, y1: Int, x2: Int, y2: Int) => void clipTo(x1, y1, x2, y2),
    _getcliprgn(x1: Pointer, y1: Pointer, x2: Pointer, y2: Pointer) {
      const { left, top, right, bottom } = canvas().clip;
      [x1, y1, x2, y2].forEach((to, index) => memory.set16(to, [left, top, right, bottom][index]));
    },
    _setviewport(x1: Int, y1: Int, x2: Int, y2: Int) {
      const { left, top } = clipTo(x1, y1, x2, y2);
      canvas().origin = [left, top];
    },
    _setvieworg(result: Pointer, x: Int, y: Int) {
      writeShorts(guest, result, canvas().origin);
      canvas().origin = [x, y];
    },
    _getphyscoord: (result: Pointer, x: Int, y: Int) => writeShorts(guest, result, canvas().toScreen(x, y)),
    _getviewcoord: (result: Pointer, x: Int, y: Int) =>
      writeShorts(guest, result, [x - canvas().origin[0], y - canvas().origin[1]]),

    _setcolor: (colour: Int) => exchange('colour', colour & (canvas().mode.colours - 1)),
    _getcolor: () => canvas().colour,
    _setbkcolor: (colour: Int) => remap(0, colour),
    _getbkcolor: () => canvas().palette[0],
    _remappalette: remap,
    _remapallpalette(colours: Pointer) {
      canvas().palette.forEach((_, index) => remap(index, memory.i32(colours + 4 * index)));
      return -1;
    },
    _setplotaction: (action: Int) => (action >= OR && action <= XOR ? exchange('action', action) : -1),
    _getplotaction: () => canvas().action,
    _setlinestyle: (style: Int) => void (canvas().lineStyle = style),
    _getlinestyle: () => canvas().lineStyle,
    _setfillmask: (mask: Pointer) =>
      void (canvas().fillMask = mask ? memory.bytes(mask, MASK_ROWS).slice() : undefined),
    _getfillmask(to: Pointer) {
      const { fillMask } = canvas();
      if (fillMask) memory.write(to, fillMask);
      return fillMask ? to : 0;
    },
  };
}
