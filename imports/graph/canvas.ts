import type { Frame } from '../../runtime/platform/display.ts';
import { paletteOf, type VideoMode } from './modes.ts';

export type Point = [x: number, y: number];

/** Its right and bottom edges belong to it. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boxOf([x1, y1]: Point, [x2, y2]: Point): Box {
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}

/** How a new colour meets the old one. */
export const [OR, AND, INVERT, SET, XOR] = [0, 1, 2, 3, 4];

/** The pixels of a video mode, and how they are drawn. It counts from the screen's corner. */
export class Canvas {
  /** Places in the palette, row by row. */
  readonly pixels: Uint8Array;
  readonly palette: number[];
  readonly whole: Box;
  clip: Box;
  colour: number;
  action = SET;
  /** A bit for each of sixteen pixels along a line. */
  lineStyle = 0xffff;
  /** Eight rows of eight bits. Without it, a fill is solid. */
  fillMask?: Uint8Array;
  /** Where the program's (0, 0) lies. */
  origin: Point = [0, 0];
  /** Where `_lineto` starts, as the program counts. */
  position: Point = [0, 0];
  isChanged = true;

  constructor(readonly mode: VideoMode) {
    this.pixels = new Uint8Array(mode.width * mode.height);
    this.palette = paletteOf(mode);
    this.clip = this.whole = { left: 0, top: 0, right: mode.width - 1, bottom: mode.height - 1 };
    this.colour = Math.min(mode.colours - 1, 15);
  }

  toScreen(x: number, y: number): Point {
    return [x + this.origin[0], y + this.origin[1]];
  }

  /** -1 outside the clipping region. */
  get(x: number, y: number): number {
    const { left, top, right, bottom } = this.clip;
    return x < left || x > right || y < top || y > bottom ? -1 : this.pixels[y * this.mode.width + x];
  }

  plot(x: number, y: number, colour = this.colour, action = this.action): void {
    const old = this.get(x, y);
    if (old < 0) return;
    const mixed = action === SET ? colour : [old | colour, old & colour, ~colour, colour, old ^ colour][action];
    this.pixels[y * this.mode.width + x] = mixed & (this.mode.colours - 1);
    this.isChanged = true;
  }

  fillRow(y: number, left: number, right: number): void {
    const mask = this.fillMask?.[y & 7] ?? 0xff;
    for (let x = Math.max(left, this.clip.left); x <= Math.min(right, this.clip.right); x++) {
      if (mask & (0x80 >> (x & 7))) this.plot(x, y);
    }
  }

  /** The rows of a box that can be drawn on. */
  *rowsOf({ top, bottom }: Box): Generator<number> {
    for (let y = Math.max(top, this.clip.top); y <= Math.min(bottom, this.clip.bottom); y++) yield y;
  }

  clear({ left, top, right, bottom }: Box): void {
    const { width } = this.mode;
    for (let y = top; y <= bottom; y++) this.pixels.fill(0, y * width + left, y * width + right + 1);
    this.isChanged = true;
  }

  toFrame(): Frame {
    const widen = (level: number): number => Math.round(((level & 63) * 255) / 63);
    const bytes = this.palette.flatMap((colour) => [widen(colour), widen(colour >> 8), widen(colour >> 16), 255]);
    const colours = new Uint32Array(Uint8Array.from(bytes).buffer);
    const words = new Uint32Array(this.pixels.length);
    for (let at = 0; at < words.length; at++) words[at] = colours[this.pixels[at]];
    return { width: this.mode.width, height: this.mode.height, pixels: new Uint8ClampedArray(words.buffer) };
  }
}
