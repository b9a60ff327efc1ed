import { trap } from '../../host/ending.ts';
import type { Result, Waiting } from '../../host/imports.ts';
import type { Wait } from '../platform.ts';

/** Starts a wait. Gives nothing when it is over already. */
export type Pause = (wait: Wait) => Promise<void> | undefined;

/** Runs a blocking import to its result, which is a promise only if it really had to wait. */
export function drive(work: Waiting<Result>, pause: Pause): Result | Promise<Result> {
  let result: Result = undefined;
  const advance = (): Promise<void> | undefined => {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return void (result = step.value);
      const paused = pause(step.value);
      if (paused) return paused;
    }
  };
  const finish = async (paused: Promise<void> | undefined): Promise<Result> => {
    for (; paused; paused = advance()) await paused;
    return result;
  };
  const paused = advance();
  return paused ? finish(paused) : result;
}

/** A stack cannot be set aside while the C library's own JavaScript is on it. */
export function waitInCallback(): Error {
  return trap('a signal handler or a like callback can read input or sleep only in a cross-origin isolated page');
}
