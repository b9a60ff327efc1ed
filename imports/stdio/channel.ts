import {
  CONSOLE,
  LEGACY_CONSOLE,
  TERMINAL,
  TYPED_LINES,
  UNICODE,
  WIDE_UNITS,
} from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Waiting } from '../../runtime/host/imports.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { ConsoleStreams, isConsole } from '../console/console-file.ts';
import type { Descriptor } from '../lowio/descriptor.ts';
import { Descriptors } from '../lowio/descriptors.ts';

/** What lies behind a stream's buffer. Failures are `ErrnoError`s. */
export interface Channel {
  /** The trait bits of core/stream/flags.ts. */
  traits(): number;
  /** Gives 0 at the end. */
  read?(into: Uint8Array): Waiting<number>;
  /** `isUtf8` marks wide output, which a legacy code page must leave alone. */
  write(bytes: Uint8Array, isUtf8: boolean): number;
  seek(offset: number, whence: number): number;
  /** The position of the first of the `unread` bytes that end the last read. */
  positionOfUnread(unread: number): number;
  close(): void;
}

/** The program can close or replace a descriptor under its stream, so it is looked up at each use. */
export class DescriptorChannel implements Channel {
  private readonly descriptors: Descriptors;

  constructor(
    private readonly guest: Guest,
    readonly number: Int,
  ) {
    this.descriptors = guest.use(Descriptors);
  }

  get descriptor(): Descriptor {
    return this.descriptors.get(this.number);
  }

  traits(): number {
    const descriptor = this.descriptors.find(this.number);
    if (!descriptor) return 0;
    let traits = descriptor.isTerminal() ? TERMINAL : 0;
    if (traits && this.guest.use(ConsoleStreams).mode.lines) traits |= TYPED_LINES;
    if (isConsole(descriptor.file)) traits |= this.guest.codec === UTF8 ? CONSOLE : CONSOLE | LEGACY_CONSOLE;
    if (descriptor.isUnicode) traits |= UNICODE | WIDE_UNITS;
    return this.guest.isUcrt && descriptor.mode === 'binary' ? traits | WIDE_UNITS : traits;
  }

  *read(into: Uint8Array): Waiting<number> {
    return yield* this.descriptor.read(into);
  }

  write(bytes: Uint8Array, isUtf8: boolean): number {
    const { descriptor } = this;
    return ((isUtf8 && descriptor.file.utf8) || descriptor).write(bytes);
  }

  seek(offset: number, whence: number): number {
    return this.descriptor.seek(offset, whence);
  }

  positionOfUnread(unread: number): number {
    return this.descriptor.positionOfUnread(unread);
  }

  close(): void {
    this.descriptors.close(this.number);
  }
}
