import { WChar } from '../profile';
import { Stream, writeBytes, writeWide } from '../stream/stream';
import { Ptr, Size } from '../types';
import { __host_console_write, __host_descriptor_write } from './host';
import { fail, Failure, hasOption, job, Option, Sink } from './state';

/** Whether a sink is at work. A stream may call the program, which may format in its turn. */
export let isDelivering = false;

export function setDelivering(value: bool): void {
  isDelivering = value;
}

/** Whether more output would only be counted. */
export function isDiscarding(): bool {
  return job.failure != Failure.None || (job.sink == Sink.Memory && job.delivered >= job.capacity);
}

export function countUnits(count: Size): void {
  if (count > usize(i32.MAX_VALUE) - job.delivered) fail(Failure.Overflow);
  else job.delivered += count;
}

/** Hands over units of the call's own character type. */
export function deliver(from: Ptr, count: Size): void {
  if (count == 0) return;
  const before = job.delivered;
  countUnits(count);
  if (job.failure == Failure.Output || job.failure == Failure.Overflow) return;
  const isWide = hasOption(Option.Wide);
  if (job.sink == Sink.Memory) {
    const unit = isWide ? sizeof<WChar>() : 1;
    if (before < job.capacity) memory.copy(job.target + before * unit, from, min(count, job.capacity - before) * unit);
    return;
  }
  isDelivering = true;
  if (!send(from, count, isWide)) fail(Failure.Output);
  isDelivering = false;
}

function send(from: Ptr, count: Size, isWide: bool): bool {
  if (job.sink == Sink.Stream) {
    const stream = changetype<Stream>(job.target);
    return isWide ? writeWide(stream, from, count) : writeBytes(stream, from, count);
  }
  if (job.sink == Sink.Console) return __host_console_write(from, count, isWide) >= 0;
  while (count > 0) {
    const written = __host_descriptor_write(i32(job.target), from, count);
    if (written <= 0) return false;
    from += written;
    count -= written;
  }
  return true;
}
