import type { Failure, Limits } from './options.ts';

/** Thrown through the guest's frames to end the run. */
export class Ending extends Error {
  constructor(
    readonly exitCode: number,
    /** Which handlers run on the way out. Streams are flushed after those of `exit`, and after a failure. */
    readonly handlers: 'exit' | 'quick_exit' | 'none',
    readonly failure?: Failure,
  ) {
    super(failure?.message ?? `The program exited with code ${exitCode}.`);
  }
}

/** Exit codes are those of a shell whose child died of the matching signal. */
export const EXIT_CODES = { interrupted: 130, abort: 134, arithmetic: 136, killed: 137, badAccess: 139 } as const;

/** A mistake of the program that would crash it natively, such as a wild pointer or a double free. */
export function trap(message: string): Ending {
  return new Ending(EXIT_CODES.badAccess, 'none', { kind: 'trap', message });
}

export function limitExceeded(limit: keyof Limits, value: number): Ending {
  const unit = limit === 'time' ? ' ms' : limit === 'openFiles' ? '' : ' bytes';
  const message = `the program went past its ${limit} limit of ${value}${unit}`;
  return new Ending(EXIT_CODES.killed, 'none', { kind: 'limit', limit, message });
}
