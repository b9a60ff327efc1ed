import type { Guest } from '../../runtime/host/guest.ts';
import { ConsoleStreams } from '../console/console-file.ts';
import { Canvas } from './canvas.ts';
import { DEFAULT_MODE, findMode, type VideoMode } from './modes.ts';

const FRAME_MILLISECONDS = 16;
/** Reading the clock costs as much as drawing a pixel. */
const CALLS_BETWEEN_LOOKS = 16;

/** The video card: its mode and picture, and when the display gets to see that. */
export class Video {
  /** In a text mode it has no pixels, so drawing does nothing. */
  canvas = new Canvas(findMode(DEFAULT_MODE)!);
  private shownAt = 0;
  private calls = 0;

  constructor(private readonly guest: Guest) {
    guest.use(ConsoleStreams).beforeWait = (milliseconds) => this.show(milliseconds >= FRAME_MILLISECONDS);
    guest.finishers.push(() => this.show(true));
  }

  /** The display keeps the last picture, for programs end by going back to text. */
  setMode(mode: VideoMode): void {
    this.show(true);
    this.canvas = new Canvas(mode);
  }

  /** Gives whether anything was drawn. */
  draw(action: (canvas: Canvas) => void): boolean {
    const { canvas } = this;
    const wasChanged = canvas.isChanged;
    canvas.isChanged = false;
    action(canvas);
    const hasDrawn: boolean = canvas.isChanged;
    canvas.isChanged ||= wasChanged;
    if (++this.calls % CALLS_BETWEEN_LOOKS === 0) this.show(false);
    return hasDrawn;
  }

  private show(isUrgent: boolean): void {
    const { canvas } = this;
    const { display } = this.guest.platform;
    if (!display || !canvas.isChanged || canvas.pixels.length === 0) return;
    // The real clock: the program's own may be fixed, and reading it moves it.
    if (!isUrgent && performance.now() - this.shownAt < FRAME_MILLISECONDS) return;
    canvas.isChanged = false;
    display(canvas.toFrame());
    this.shownAt = performance.now();
  }
}
