import { TERMINAL } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { SEEK_SET } from '../lowio/open-file.ts';
import { DescriptorChannel, type Channel } from './channel.ts';

export const EOF = -1;

/** The fields of the core's `Stream`, in order. Each has four bytes. */
export const FIELDS = [
  'readAt',
  'readEnd',
  'writeAt',
  'writeEnd',
  'seal',
  'flags',
  'buffer',
  'capacity',
  'size',
  'fetched',
  'callStart',
  'heldInput',
  'heldOutput',
  'line',
  'lineCapacity',
  'grownBuffer',
  'reader',
  'cookie',
] as const;
type Field = (typeof FIELDS)[number];
const OFFSETS = Object.fromEntries(FIELDS.map((name, index) => [name, 4 * index])) as Record<Field, number>;

/** The host's side of a `FILE`. */
export class Stream {
  /** The buffer that was allocated with it. A standard stream's is static. */
  ownBuffer: Pointer = 0;
  /** It came from `tmpfile`. */
  isTemporary = false;

  constructor(
    private readonly guest: Guest,
    readonly address: Pointer,
    public channel: Channel,
  ) {}

  get(field: Field): number {
    return this.guest.memory.i32(this.address + OFFSETS[field]);
  }

  set(field: Field, value: number): void {
    this.guest.memory.set32(this.address + OFFSETS[field], value);
  }

  has(flags: number): boolean {
    return (this.get('flags') & flags) !== 0;
  }

  changeFlags(cleared: number, added = 0): void {
    this.set('flags', (this.get('flags') & ~cleared) | added);
  }

  /** -1 for a stream without one. */
  get descriptorNumber(): number {
    return this.channel instanceof DescriptorChannel ? this.channel.number : -1;
  }

  /** Bytes that wait in the buffer to be read. */
  get unread(): number {
    return Math.max(0, this.get('readEnd') - this.get('readAt'));
  }

  /** Writes what is buffered. A failure sets `errno` and the error indicator. */
  flush(): boolean {
    return this.guest.core.__core_stream_flush(this.address) !== 0;
  }

  dropInput(): void {
    for (const field of ['readAt', 'readEnd', 'fetched', 'heldInput'] as const) this.set(field, 0);
  }

  /** Drops the rest of a typed line, and nothing of other input. */
  dropTypedInput(): void {
    if (this.channel.traits() & TERMINAL) this.dropInput();
  }

  /** Gives unread input back to a file that can seek. Other redirected input stays in the buffer. */
  releaseInput(): void {
    this.dropTypedInput();
    try {
      if (this.unread > 0) this.channel.seek(Math.max(0, this.channel.positionOfUnread(this.unread)), SEEK_SET);
      this.dropInput();
    } catch (error) {
      if (!(error instanceof ErrnoError)) throw error;
    }
  }
}
