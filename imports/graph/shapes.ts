import type { Box, Canvas, Point } from './canvas.ts';

/** Both ends belong to it, unless another line will start at the second. */
export function drawLine(canvas: Canvas, [x1, y1]: Point, [x2, y2]: Point, isJoined = false): void {
  const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  for (let step = 0; step <= steps - Number(isJoined && steps > 0); step++) {
    const along = (from: number, to: number): number => Math.round(from + ((to - from) * step) / (steps || 1));
    if (canvas.lineStyle & (0x8000 >> (step & 15))) canvas.plot(along(x1, x2), along(y1, y2));
  }
}

export function drawOutline(canvas: Canvas, corners: Point[]): void {
  corners.forEach((corner, index) => drawLine(canvas, corner, corners[(index + 1) % corners.length], true));
}

export function drawRectangle(canvas: Canvas, box: Box, isFilled: boolean): void {
  const { left, top, right, bottom } = box;
  if (isFilled) for (const y of canvas.rowsOf(box)) canvas.fillRow(y, left, right);
  else if (left === right || top === bottom) drawLine(canvas, [left, top], [right, bottom]);
  // prettier-ignore
  else drawOutline(canvas, [[left, top], [right, top], [right, bottom], [left, bottom]]);
}

/** By the even-odd rule, and with its edges. */
export function fillPolygon(canvas: Canvas, corners: Point[]): void {
  const edges = corners.map((corner, index) => [...corner, ...corners[(index + 1) % corners.length]]);
  for (const y of canvas.rowsOf(canvas.clip)) {
    const crossings: number[] = [];
    const spans: Point[] = [];
    for (const [x1, y1, x2, y2] of edges) {
      if (y < Math.min(y1, y2) || y > Math.max(y1, y2)) continue;
      const x = Math.round(x1 + ((x2 - x1) * (y - y1)) / (y2 - y1));
      spans.push(y1 === y2 ? [Math.min(x1, x2), Math.max(x1, x2)] : [x, x]);
      if (y < Math.max(y1, y2)) crossings.push(x);
    }
    crossings.sort((a, b) => a - b);
    for (let at = 0; at < crossings.length; at += 2) spans.push([crossings[at], crossings[at + 1]]);
    // Each pixel once, or a second XOR would undo the first.
    let done = -Infinity;
    for (const [left, right] of spans.sort(([a], [b]) => a - b)) {
      canvas.fillRow(y, Math.max(left, done + 1), right);
      done = Math.max(done, right);
    }
  }
}

/** An ellipse that touches the four sides of a box. */
export class Ellipse {
  private readonly centre: Point;
  private readonly radii: Point;

  constructor(private readonly box: Box) {
    this.centre = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
    this.radii = [(box.right - box.left + 1) / 2, (box.bottom - box.top + 1) / 2];
  }

  /** With `between`, only the part that turns anticlockwise from the one direction to the other. */
  draw(canvas: Canvas, isFilled: boolean, between?: [Point, Point]): void {
    const { left, right } = this.box;
    const [start, end] = between?.map((point) => this.angleOf(point)) ?? [0, 0];
    const turn = (angle: number): number => (angle - start + 2 * Math.PI) % (2 * Math.PI);
    // The centre has no direction, and is the tip of every slice.
    const isWanted = (x: number, y: number): boolean =>
      start === end || (x === this.centre[0] && y === this.centre[1]) || turn(this.angleOf([x, y])) <= turn(end);
    for (const y of canvas.rowsOf(this.box)) {
      const inset = this.insetAt(y);
      // The border is what has the outside above, below or beside it.
      const inner = Math.max(inset + 1, this.insetAt(y - 1), this.insetAt(y + 1));
      const last = Math.min(right - inset, canvas.clip.right);
      for (let x = Math.max(left + inset, canvas.clip.left); x <= last; x++) {
        if (!isFilled && x >= left + inner && x <= right - inner) x = right - inner;
        else if (isFilled && isWanted(x, y)) canvas.fillRow(y, x, x);
        else if (isWanted(x, y)) canvas.plot(x, y);
      }
    }
  }

  /** The line from the centre to the border, in the direction of a point. */
  drawRadius(canvas: Canvas, towards: Point): void {
    const angle = this.angleOf(towards);
    const [[x, y], [cos, sin]] = [this.centre, [Math.cos(angle), Math.sin(angle)]];
    const length = 1 / Math.hypot(cos / (this.radii[0] - 0.49), sin / (this.radii[1] - 0.49));
    const end: Point = [Math.round(x + length * cos), Math.round(y - length * sin)];
    drawLine(canvas, [Math.round(x), Math.round(y)], end);
  }

  private angleOf([x, y]: Point): number {
    return Math.atan2(this.centre[1] - y, x - this.centre[0]);
  }

  /** How many pixels of a row lie outside at each end. */
  private insetAt(y: number): number {
    const { left, top, right, bottom } = this.box;
    if (y < top || y > bottom) return Infinity;
    const distance = Math.abs(y - this.centre[1]);
    if (distance < 1) return 0;
    const halfWidth = this.radii[0] * Math.sqrt(1 - (distance / this.radii[1]) ** 2);
    return Math.min(Math.round(this.radii[0] - halfWidth), (right - left) >> 1);
  }
}

/** Fills the pixels that connect to a point. */
export function floodFill(canvas: Canvas, start: Point, belongs: (colour: number) => boolean): void {
  const { width } = canvas.mode;
  const seen = new Uint8Array(canvas.pixels.length);
  const isOpen = (x: number, y: number): boolean => {
    const colour = canvas.get(x, y);
    return colour >= 0 && !seen[y * width + x] && belongs(colour);
  };
  for (const seeds = [start]; seeds.length > 0;) {
    const [x, y] = seeds.pop()!;
    if (!isOpen(x, y)) continue;
    let [left, right] = [x, x];
    while (isOpen(left - 1, y)) left--;
    while (isOpen(right + 1, y)) right++;
    seen.fill(1, y * width + left, y * width + right + 1);
    canvas.fillRow(y, left, right);
    for (const row of [y - 1, y + 1]) {
      for (let at = left; at <= right; at++) {
        if (isOpen(at, row) && (at === left || !isOpen(at - 1, row))) seeds.push([at, row]);
      }
    }
  }
}
