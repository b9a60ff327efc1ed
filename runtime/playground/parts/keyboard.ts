/** Keys as they are pressed, in the form that `stdin` takes. */
export class Keyboard implements AsyncIterable<string> {
  private pressed = '';
  private wake?: () => void;

  press(keys: string): void {
    this.pressed += keys;
    this.wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<string> {
    for (;;) {
      if (!this.pressed) await new Promise<void>((resolve) => (this.wake = resolve));
      const keys = this.pressed;
      this.pressed = '';
      yield keys;
    }
  }
}
