import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { readShorts, writeShorts } from '../console/shorts.ts';
import { boxOf, OR, XOR, type Box, type Point } from './canvas.ts';
import { drawLine, drawOutline, drawRectangle, Ellipse, fillPolygon, floodFill } from './shapes.ts';
import { Video } from './video.ts';

const FILL_INTERIOR = 3;
/** An image starts with its width, its height and its bits a pixel. A byte for each pixel follows. */
const IMAGE_HEADER_SIZE = 6;

/** What puts pixels on the screen. Where a struct is returned, its address comes first. */
export default function graphDrawingImports(guest: Guest): Imports {
  const { memory } = guest;
  const video = guest.use(Video);
  // A module that was not compiled from the header could pass more than a short, and make a line take for ever.
  const short = (value: Int): number => (value << 16) >> 16;
  const point = (x: Int, y: Int): Point => video.canvas.toScreen(short(x), short(y));
  const box = (x1: Int, y1: Int, x2: Int, y2: Int): Box => boxOf(point(x1, y1), point(x2, y2));
  const sizeOf = ({ left, top, right, bottom }: Box): Point => [right - left + 1, bottom - top + 1];

  return {
    _moveto(result: Pointer, x: Int, y: Int) {
      writeShorts(guest, result, video.canvas.position);
      video.canvas.position = [x, y];
    },
    _getcurrentposition: (result: Pointer) => writeShorts(guest, result, video.canvas.position),
    _lineto: (x: Int, y: Int) =>
      video.draw((canvas) => {
        drawLine(canvas, point(...canvas.position), point(x, y));
        canvas.position = [x, y];
      }),
    _getpixel: (x: Int, y: Int) => video.canvas.get(...point(x, y)),
    _setpixel(x: Int, y: Int) {
      const old = video.canvas.get(...point(x, y));
      video.draw((canvas) => canvas.plot(...point(x, y)));
      return old;
    },
    _rectangle: (fill: Int, x1: Int, y1: Int, x2: Int, y2: Int) =>
      video.draw((canvas) => drawRectangle(canvas, box(x1, y1, x2, y2), fill === FILL_INTERIOR)),
    _ellipse: (fill: Int, x1: Int, y1: Int, x2: Int, y2: Int) =>
      video.draw((canvas) => new Ellipse(box(x1, y1, x2, y2)).draw(canvas, fill === FILL_INTERIOR)),
    _arc: (x1: Int, y1: Int, x2: Int, y2: Int, x3: Int, y3: Int, x4: Int, y4: Int) =>
      video.draw((canvas) => new Ellipse(box(x1, y1, x2, y2)).draw(canvas, false, [point(x3, y3), point(x4, y4)])),
    _pie: (fill: Int, x1: Int, y1: Int, x2: Int, y2: Int, x3: Int, y3: Int, x4: Int, y4: Int) =>
      video.draw((canvas) => {
        const ellipse = new Ellipse(box(x1, y1, x2, y2));
        const ends: [Point, Point] = [point(x3, y3), point(x4, y4)];
        ellipse.draw(canvas, fill === FILL_INTERIOR, ends);
        if (fill !== FILL_INTERIOR) for (const end of ends) ellipse.drawRadius(canvas, end);
      }),
    _polygon: (fill: Int, count: Int, points: Pointer) =>
      video.draw((canvas) => {
        const cornerAt = (index: number): Point =>
          point(memory.i16(points + 4 * index), memory.i16(points + 4 * index + 2));
        const corners = Array.from({ length: Math.max(0, short(count)) }, (_, index) => cornerAt(index));
        (fill === FILL_INTERIOR ? fillPolygon : drawOutline)(canvas, corners);
      }),
    /** Without a colour to stop at, it fills what has the colour of the start. */
    _floodfill: (x: Int, y: Int, stop: Int) =>
      video.draw((canvas) => {
        const first = canvas.get(...point(x, y));
        floodFill(canvas, point(x, y), (colour) => (stop === -1 ? colour === first : colour !== stop));
      }),

    _imagesize(x1: Int, y1: Int, x2: Int, y2: Int) {
      const [width, height] = sizeOf(box(x1, y1, x2, y2));
      return Math.min(IMAGE_HEADER_SIZE + width * height, 2 ** 31 - 1);
    },
    _getimage(x1: Int, y1: Int, x2: Int, y2: Int, to: Pointer) {
      const { canvas } = video;
      const area = box(x1, y1, x2, y2);
      const [width, height] = sizeOf(area);
      writeShorts(guest, to, [width, height, 8]);
      const image = memory.bytes(to + IMAGE_HEADER_SIZE, width * height).fill(0);
      for (const y of canvas.rowsOf(area)) {
        for (let x = Math.max(area.left, canvas.clip.left); x <= Math.min(area.right, canvas.clip.right); x++) {
          image[(y - area.top) * width + x - area.left] = canvas.get(x, y);
        }
      }
    },
    _putimage(x: Int, y: Int, from: Pointer, action: Int) {
      const [[left, top], [width, height]] = [point(x, y), readShorts(guest, from, 2)];
      if (width < 1 || height < 1 || action < OR || action > XOR) return;
      const image = memory.bytes(from + IMAGE_HEADER_SIZE, width * height);
      video.draw((canvas) => {
        for (const row of canvas.rowsOf({ left, top, right: left, bottom: top + height - 1 })) {
          for (let at = 0; at < width; at++) canvas.plot(left + at, row, image[(row - top) * width + at], action);
        }
      });
    },
  };
}
