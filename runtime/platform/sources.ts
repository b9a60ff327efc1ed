import { DEFAULT_LIMITS, type ProgramSettings } from '../host/options.ts';
import type { Platform } from './platform.ts';

type Sources = Pick<Platform, 'limits' | 'now' | 'elapsed' | 'fillRandom' | 'wait'>;

/** The clock, randomness and limits of a run, which are the same on every platform. */
export function commonSources(
  { clock, seed, limits }: ProgramSettings,
  wait: Platform['wait'],
  readTimer = (): number => performance.now(),
): Sources {
  const given = Object.entries(limits ?? {}).filter(([, value]) => value !== undefined);
  return {
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) },
    ...(clock === undefined ? realClock(wait, readTimer) : fixedClock(clock, wait)),
    fillRandom: seed === undefined ? fillSecurely : seededBytes(seed),
  };
}

type Clock = Pick<Platform, 'now' | 'elapsed' | 'wait'>;

function realClock(wait: Platform['wait'], readTimer: () => number): Clock {
  const start = readTimer();
  const startDate = Date.now();
  const elapsed = (): number => readTimer() - start;
  return { now: () => startDate + elapsed(), elapsed, wait };
}

/** Each reading costs a microsecond, so that a loop which watches the clock ends, and ends alike on every run. */
function fixedClock(startDate: number, wait: Platform['wait']): Clock {
  let microseconds = 0;
  const elapsed = (): number => microseconds++ / 1000;
  return {
    now: () => startDate + elapsed(),
    elapsed,
    wait(pause) {
      if (pause.input) wait(pause);
      if (Number.isFinite(pause.milliseconds)) microseconds += Math.ceil(pause.milliseconds * 1000);
    },
  };
}

function fillSecurely(bytes: Uint8Array<ArrayBuffer>): void {
  const MOST_A_CALL = 65536;
  for (let at = 0; at < bytes.length; at += MOST_A_CALL) crypto.getRandomValues(bytes.subarray(at, at + MOST_A_CALL));
}

/** A Weyl sequence through an integer hash. */
function seededBytes(seed: number): Platform['fillRandom'] {
  let state = seed | 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      state = (state + 0x9e3779b9) | 0;
      const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
      bytes[at] = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 24;
    }
  };
}
