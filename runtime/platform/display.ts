/** A picture that a program drew. */
export interface Frame {
  width: number;
  height: number;
  /** Red, green, blue and alpha of each pixel, row by row. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** Gets the picture when it has changed: before the program waits, when it ends, and now and then while it draws. */
export type Display = (frame: Frame) => void;
