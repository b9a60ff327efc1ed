const neverNotified = new Int32Array(new SharedArrayBuffer(4));

export function sleep(milliseconds: number): void {
  Atomics.wait(neverNotified, 0, 0, milliseconds);
}

/** Gives the milliseconds between tries: short at first, for a busy pipe, then long enough to cost nothing. */
export function retryDelays(): () => number {
  let delay = 0.02;
  return () => (delay = Math.min(1.5 * delay, 5));
}
