import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Value, type Waiting } from '../../runtime/host/imports.ts';
import { errnoNumber, setErrno, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { pause, Slept } from './pause.ts';
import { TIME_32, TIME_64, type TimeType } from './time-types.ts';

const TIMER_ABSTIME = 1;
const RESOLUTION = 0.001;

/** Reading the clocks, and sleeping. Times are milliseconds here. */
export default function clockImports(guest: Guest): Imports {
  const { memory } = guest;
  const real = (): number => guest.platform.now();
  const monotonic = (): number => guest.platform.elapsed();
  const active = (): number => guest.platform.elapsed() - guest.use(Slept).milliseconds;
  /** By the `CLOCK_` constants. The `TIME_` constants are those of the first four, plus one. */
  const clocks = [real, monotonic, active, active, monotonic, real, monotonic, monotonic];
  const clockOfBase = (base: Int): (() => number) | undefined => (base <= 4 ? clocks[base - 1] : undefined);

  /** Fills a `timespec` or a `timeval`. */
  function store(to: Pointer, type: TimeType, milliseconds: number, unitsInMicrosecond: number): void {
    const seconds = Math.floor(milliseconds / 1000);
    const microseconds = Math.min(Math.round((milliseconds - seconds * 1000) * 1000), 999_999);
    type.write(guest, to, seconds);
    memory.set32(to + type.bytes, microseconds * unitsInMicrosecond);
  }

  const time =
    (type: TimeType) =>
    (to: Pointer): Value => {
      const now = Math.floor(real() / 1000);
      const seconds = type === TIME_32 && now > type.latest ? -1 : now;
      if (to !== NULL) type.write(guest, to, seconds);
      return type.toResult(seconds);
    };

  function difftime(end: Value, start: Value): number {
    if (!guest.isUcrt || (end >= 0 && start >= 0)) return Number(BigInt(end) - BigInt(start));
    setErrno(guest, 'EINVAL');
    return 0;
  }

  const timespecGet = (type: TimeType) => (to: Pointer, base: Int) =>
    withErrno(guest, 0, () => {
      if (to === NULL) throw invalidParameter(guest, 'the timespec is NULL');
      const clock = clockOfBase(base);
      if (clock) store(to, type, clock(), 1000);
      return clock ? base : 0;
    });

  const invalid = (): Int => (setErrno(guest, 'EINVAL'), -1);

  /** Undefined if it is not valid. */
  function readDuration(at: Pointer): number | undefined {
    const [seconds, nanoseconds] = [Number(memory.i64(at)), memory.u32(at + 8)];
    return seconds < 0 || nanoseconds >= 1e9 ? undefined : seconds * 1000 + nanoseconds / 1e6;
  }

  const sleeper = (millisecondsInUnit: number) =>
    function* (duration: Int): Waiting<Int> {
      yield* pause(guest, (duration >>> 0) * millisecondsInUnit);
      return 0;
    };

  return {
    time: time(TIME_64),
    _time32: time(TIME_32),
    _time64: time(TIME_64),
    difftime,
    _difftime32: difftime,
    _difftime64: difftime,
    // On Windows it is the time since the start, and elsewhere processor time.
    clock: () => Math.floor(guest.isUcrt ? monotonic() : active() * 1000),
    timespec_get: timespecGet(TIME_64),
    _timespec32_get: timespecGet(TIME_32),
    _timespec64_get: timespecGet(TIME_64),
    timespec_getres(to: Pointer, base: Int) {
      if (!clockOfBase(base)) return 0;
      if (to !== NULL) store(to, TIME_64, RESOLUTION, 1000);
      return base;
    },
    clock_gettime(clock: Int, to: Pointer) {
      if (!clocks[clock]) return invalid();
      store(to, TIME_64, clocks[clock](), 1000);
      return 0;
    },
    clock_getres(clock: Int, to: Pointer) {
      if (!clocks[clock]) return invalid();
      if (to !== NULL) store(to, TIME_64, RESOLUTION, 1000);
      return 0;
    },
    gettimeofday(to: Pointer, zone: Pointer) {
      if (to !== NULL) store(to, TIME_64, real(), 1);
      if (zone !== NULL) memory.set64(zone, 0);
      return 0;
    },
    sleep: sleeper(1000),
    usleep: sleeper(0.001),
    *_sleep(milliseconds: Int) {
      yield* pause(guest, milliseconds >>> 0);
    },
    *nanosleep(duration: Pointer, _remaining: Pointer) {
      const milliseconds = readDuration(duration);
      if (milliseconds === undefined) return invalid();
      yield* pause(guest, milliseconds);
      return 0;
    },
    *clock_nanosleep(clock: Int, flags: Int, duration: Pointer, _remaining: Pointer) {
      const milliseconds = readDuration(duration);
      if (milliseconds === undefined || !clocks[clock] || clocks[clock] === active) return errnoNumber(guest, 'EINVAL');
      yield* pause(guest, milliseconds - (flags & TIMER_ABSTIME ? clocks[clock]() : 0));
      return 0;
    },
  };
}
