export interface VideoMode {
  number: number;
  /** Both are 0 in a text mode. */
  width: number;
  height: number;
  colours: number;
  columns: number;
  rows: number;
}

// prettier-ignore
const MODES: VideoMode[] = [
  [0x00, 0, 0, 32, 40, 25], [0x01, 0, 0, 32, 40, 25], [0x02, 0, 0, 32, 80, 25], [0x03, 0, 0, 32, 80, 25],
  [0x04, 320, 200, 4, 40, 25], [0x05, 320, 200, 4, 40, 25], [0x06, 640, 200, 2, 80, 25], [0x07, 0, 0, 32, 80, 25],
  [0x0b, 720, 350, 2, 80, 25], [0x0d, 320, 200, 16, 40, 25], [0x0e, 640, 200, 16, 80, 25],
  [0x0f, 640, 350, 4, 80, 25], [0x10, 640, 350, 16, 80, 25], [0x11, 640, 480, 2, 80, 30],
  [0x12, 640, 480, 16, 80, 30], [0x13, 320, 200, 256, 40, 25], [0x100, 640, 400, 256, 80, 25],
  [0x101, 640, 480, 256, 80, 30], [0x102, 800, 600, 16, 100, 40], [0x103, 800, 600, 256, 100, 40],
  [0x104, 1024, 768, 16, 128, 50], [0x105, 1024, 768, 256, 128, 50],
].map(([number, width, height, colours, columns, rows]) => ({ number, width, height, colours, columns, rows }));

export const DEFAULT_MODE = -1;
/** What `_MAXRESMODE`, `_MAXCOLORMODE` and `_DEFAULTMODE` mean on a VGA. */
const CHOICES: Record<number, number> = { [-3]: 0x12, [-2]: 0x13, [DEFAULT_MODE]: 0x03 };

export function findMode(number: number): VideoMode | undefined {
  return MODES.find((mode) => mode.number === (CHOICES[number] ?? number));
}

/** A colour as `<graph.h>` writes it: six bits each of red, green and blue, with red in the lowest byte. */
const colourOf = (red: number, green: number, blue: number): number => red | (green << 8) | (blue << 16);

const GREYS = [0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63];
/** The five levels of each of a VGA's nine colour wheels. */
// prettier-ignore
const WHEELS = [
  [0, 16, 31, 47, 63], [31, 39, 47, 55, 63], [45, 49, 54, 58, 63],
  [0, 7, 14, 21, 28], [14, 17, 21, 24, 28], [20, 22, 24, 26, 28],
  [0, 4, 8, 12, 16], [8, 10, 12, 14, 16], [11, 12, 13, 15, 16],
];

function standardColour(index: number): number {
  const BROWN = 6;
  const level = (bit: number): number => (index & bit ? 42 : 0) + (index & 8 ? 21 : 0);
  return colourOf(level(4), index === BROWN ? 21 : level(2), level(1));
}

/** 24 hues from blue through red and green. Each part rises, stays, falls and rests, a third of a turn apart. */
function wheel(levels: number[]): number[] {
  const level = (step: number): number => levels[Math.max(0, Math.min(step % 24, 4, 16 - (step % 24)))];
  return Array.from({ length: 24 }, (_, step) => colourOf(level(step), level(step + 16), level(step + 8)));
}

/** The palette that a mode starts with. */
export function paletteOf({ colours }: VideoMode): number[] {
  if (colours <= 4) return (colours === 2 ? [0, 15] : [0, 11, 13, 15]).map(standardColour);
  const standard = Array.from({ length: 16 }, (_, index) => standardColour(index));
  const greys = GREYS.map((level) => colourOf(level, level, level));
  return [...standard, ...greys, ...WHEELS.flatMap(wheel), ...Array<number>(8).fill(0)].slice(0, colours);
}
