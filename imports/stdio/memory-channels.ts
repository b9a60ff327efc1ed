import { WIDE_UNITS } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { SEEK_CUR, SEEK_SET } from '../lowio/open-file.ts';
import type { OpenRequest } from '../lowio/open.ts';
import type { Channel } from './channel.ts';

const LARGEST_BLOCK = 0x7fffffff;

/** A channel that is a block of the guest's memory. */
abstract class MemoryChannel {
  protected position = 0;
  protected length = 0;

  positionOfUnread(unread: number): number {
    return this.position - unread;
  }

  protected target(offset: number, whence: number, most: number): number {
    const target = offset + (whence === SEEK_SET ? 0 : whence === SEEK_CUR ? this.position : this.length);
    if (target < 0 || target > most) throw new ErrnoError('EINVAL');
    return target;
  }
}

/** `fmemopen`: an array of a fixed size. */
export class ArrayChannel extends MemoryChannel implements Channel {
  private readonly array: Pointer;

  constructor(
    private readonly guest: Guest,
    private readonly given: Pointer,
    private readonly size: number,
    private readonly mode: OpenRequest,
  ) {
    super();
    this.array = given || guest.core.__core_allocate(size);
    if (this.array === NULL) throw new ErrnoError('ENOMEM');
    if (mode.append) this.position = this.length = guest.narrow.length(this.array, size);
    else if (!mode.truncate) this.length = size;
    else if (mode.read && size > 0) guest.memory.set8(this.array, 0);
  }

  traits(): number {
    return 0;
  }

  // eslint-disable-next-line require-yield -- memory never waits
  *read(into: Uint8Array): Generator<never, number> {
    const count = Math.max(0, Math.min(into.length, this.length - this.position));
    into.set(this.guest.memory.bytes(this.array + this.position, count));
    this.position += count;
    return count;
  }

  write(bytes: Uint8Array): number {
    const { memory } = this.guest;
    if (this.mode.append) this.position = this.length;
    const count = Math.min(bytes.length, this.size - this.position);
    if (count === 0) throw new ErrnoError('ENOSPC');
    memory.write(this.array + this.position, bytes.subarray(0, count));
    this.position += count;
    if (this.position > this.length) {
      this.length = this.position;
      // As in glibc, a full array loses its last byte to the terminator.
      if (this.length < this.size || !this.mode.append)
        memory.set8(this.array + Math.min(this.length, this.size - 1), 0);
    }
    return count;
  }

  seek(offset: number, whence: number): number {
    return (this.position = this.target(offset, whence, this.size));
  }

  close(): void {
    if (this.given === NULL) this.guest.release(this.array);
  }
}

/** `open_memstream` and its wide twin: a string that grows, and that the program frees. Sizes count units. */
export class GrowingChannel extends MemoryChannel implements Channel {
  private text: Pointer = NULL;
  private capacity = 0;

  constructor(
    private readonly guest: Guest,
    private readonly unit: number,
    /** Where the program finds the string and its size. */
    private readonly textSlot: Pointer,
    private readonly sizeSlot: Pointer,
  ) {
    super();
    this.moveTo(0);
  }

  traits(): number {
    return this.unit > 1 ? WIDE_UNITS : 0;
  }

  write(bytes: Uint8Array): number {
    const { memory } = this.guest;
    const start = this.position;
    // Growing may move what the view shows.
    const kept = start + bytes.length >= this.capacity ? bytes.slice() : bytes;
    this.moveTo(start + Math.ceil(kept.length / this.unit));
    memory.write(this.text + start * this.unit, kept);
    return kept.length;
  }

  seek(offset: number, whence: number): number {
    this.moveTo(this.target(offset, whence, LARGEST_BLOCK));
    return this.position;
  }

  close(): void {
    this.length = this.position;
    this.guest.memory.bytes(this.text + this.length * this.unit, this.unit).fill(0);
    this.moveTo(this.position);
  }

  /** Fills a gap with zeros, keeps the string terminated, and tells the program. */
  private moveTo(position: number): void {
    const { memory } = this.guest;
    if (position >= this.capacity)
      this.grow(Math.max(position + 1, Math.min(2 * this.capacity, this.capacity + 2 ** 27)));
    if (position >= this.length) {
      memory.bytes(this.text + this.length * this.unit, (position + 1 - this.length) * this.unit).fill(0);
      this.length = position;
    }
    this.position = position;
    memory.set32(this.textSlot, this.text);
    memory.set32(this.sizeSlot, position);
  }

  private grow(capacity: number): void {
    const size = capacity * this.unit;
    const grown = size > LARGEST_BLOCK ? NULL : this.guest.core.realloc(this.text, size);
    if (grown === NULL) throw new ErrnoError('ENOMEM');
    this.text = grown;
    this.capacity = capacity;
  }
}
