// Runs the engine for each kind of destination.
import { allocate, release } from '../heap/heap';
import { WChar } from '../profile';
import { beginWrite, endWrite, standardStream, Stream } from '../stream/stream';
import { Ptr, Size, VaList } from '../types';
import { reject, render, reportFailure, startJob } from './engine';
import { isDelivering, setDelivering } from './sink';
import { BLOCK, drain, hasBlock } from './stage';
import { Failure, job, NARROW, Option, Sink, STAGE, STATE, STATE_SIZE } from './state';

/** Sixteen bytes of ones, then zeros. */
const MASKS: Ptr = memory.data<i64>([-1, -1, 0, 0]);

/** Why the last call of `printInto` failed. */
export let lastFailure: Failure = Failure.None;

/** Copies from the stage, and leaves the bytes after the copy as they were. */
/** @inline */
function copyStaged(to: Ptr, count: Size): void {
  if (count > BLOCK) {
    for (let done: Size = 0; done < count - BLOCK; done += BLOCK) v128.store(to + done, v128.load(STAGE + done));
    v128.store(to + count - BLOCK, v128.load(STAGE + count - BLOCK));
  } else if (hasBlock(to)) {
    v128.store(to, v128.bitselect(v128.load(STAGE), v128.load(to), v128.load(MASKS + BLOCK - count)));
  } else memory.copy(to, STAGE, count);
}

/** Runs a job while another waits for its sink. */
function runNested(options: i32, sink: Sink, target: Ptr, capacity: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  const saved = allocate(STATE_SIZE);
  lastFailure = Failure.Output;
  if (saved == 0) return -1;
  memory.copy(saved, STATE, STATE_SIZE);
  setDelivering(false);
  const result = run(options, sink, target, capacity, format, locale, args);
  setDelivering(true);
  memory.copy(STATE, saved, STATE_SIZE);
  release(saved);
  return result;
}

/** Gives the length of the whole output, or -1 with `lastFailure` set and not yet reported. */
export function run(
  options: i32,
  sink: Sink,
  target: Ptr,
  capacity: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  if (isDelivering) return runNested(options, sink, target, capacity, format, locale, args);
  startJob(options, sink, target, capacity, locale, args);
  return finish(render(format));
}

function finish(at: Ptr): i32 {
  drain(at);
  lastFailure = job.failure;
  if (job.sink == Sink.Memory && job.delivered < job.capacity) terminate(job.options, job.target, job.delivered);
  return job.failure == Failure.None ? i32(job.delivered) : -1;
}

/** Whether the stage holds all the output of a narrow job that went well. */
/** @inline */
function isAllStaged(options: i32): bool {
  return (job.delivered | job.failure | (options & Option.Wide)) == 0;
}

export function terminate(options: i32, text: Ptr, length: Size): void {
  if (options & Option.Wide) store<WChar>(text + length * sizeof<WChar>(), 0);
  else store<u8>(text + length, 0);
}

/** Keeps as many units as fit, and a terminator if there is room left for one. The result is that of `run`. */
/** @inline */
export function printInto(options: i32, to: Ptr, capacity: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  if (isDelivering) return runNested(options, Sink.Memory, to, capacity, format, locale, args);
  startJob(options, Sink.Memory, to, capacity, locale, args);
  const at = render(format);
  const length = at - STAGE;
  if (!isAllStaged(options) || length >= capacity) return finish(at);
  store<u8>(at, 0);
  copyStaged(to, length + 1);
  return i32(length);
}

export function printToStream(options: i32, file: Ptr, format: Ptr, locale: Ptr, args: VaList): i32 {
  if (format == 0) return reject(options, 'the format is NULL');
  if (file == 0 && options & Option.Secure) return reject(options, 'the stream is NULL');
  const stream = changetype<Stream>(file);
  if (!beginWrite(stream, (options & Option.Wide) != 0)) return -1;
  let result: i32;
  if (isDelivering) result = runNested(options, Sink.Stream, file, 0, format, locale, args);
  else {
    startJob(options, Sink.Stream, file, 0, locale, args);
    const at = render(format);
    const length = at - STAGE;
    if (isAllStaged(options) && length < stream.writeEnd - stream.writeAt) {
      copyStaged(stream.writeAt, length);
      stream.writeAt += length;
      result = i32(length);
    } else result = finish(at);
  }
  const failure = lastFailure;
  if (!endWrite(stream)) return -1;
  return result < 0 ? reportFailure(options, failure) : result;
}

export function printToOutput(options: i32, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printToStream(options, changetype<Ptr>(standardStream(1)), format, locale, args);
}

export function printToConsole(options: i32, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printUnbuffered(options, Sink.Console, 0, format, locale, args);
}

export function dprintf(descriptor: i32, format: Ptr, args: VaList): i32 {
  return printUnbuffered(NARROW, Sink.Descriptor, descriptor, format, 0, args);
}

function printUnbuffered(options: i32, sink: Sink, target: i32, format: Ptr, locale: Ptr, args: VaList): i32 {
  if (format == 0) return reject(options, 'the format is NULL');
  const result = run(options, sink, target, 0, format, locale, args);
  return result < 0 ? reportFailure(options, lastFailure) : result;
}
