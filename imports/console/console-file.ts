import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import type { InputMode, OutputChannel } from '../../runtime/platform/console.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { concat } from '../../runtime/wasm/sections.ts';
import { CODE_PAGE_UTF8, codePageCodec, legacyCodePage, type CodePageCodec } from '../encoding/code-pages.ts';
import { ErrnoError } from '../errno/errno.ts';
import type { Access, OpenFile } from '../lowio/open-file.ts';
import { decodeUtf8 } from './strict-utf8.ts';

const NOTHING = new Uint8Array();
/** The most that one step converts, which bounds the host's memory. */
const PIECE = 1 << 16;
const POLLS_BETWEEN_PAUSES = 64;

/** The console as a program sees it, whatever its descriptors have been redirected to. */
export class ConsoleStreams {
  /** How a terminal treats typing while the program reads it as a file. */
  mode: InputMode = { lines: true, echo: true };
  /** Input that has been taken from the device but not yet read, in the program's encoding. */
  ahead: Uint8Array = NOTHING;
  /** Takes over reading, once the program has looked at single keys. */
  reader?: (into: Uint8Array, isNonBlocking: boolean) => Waiting<number>;
  /** Hears all that the program puts on the screen, as UTF-8. */
  observer?: (bytes: Uint8Array) => void;
  /** How to read the output of a program that has no code page. */
  outputCodec?: () => CodePageCodec | undefined;
  /** The same for a program that has selected a locale with one. It comes first. */
  localeCodec?: CodePageCodec;
  /** Hears that the program is about to wait, for input or not. */
  beforeWait?: (milliseconds: number) => void;
  private readonly codePage?: CodePageCodec;
  /** The start of a character whose rest is still to come: of the input, and of each output channel. */
  private readonly partial: Uint8Array[] = [NOTHING, NOTHING, NOTHING];
  private emptyPolls = 0;

  constructor(private readonly guest: Guest) {
    this.codePage = legacyCodePage(guest, guest.record.codePage ?? CODE_PAGE_UTF8);
    guest.finishers.push(() => ([1, 2] as const).forEach((channel) => this.settle(channel)));
  }

  private get codec(): CodePageCodec | undefined {
    return this.codePage ?? this.localeCodec ?? this.outputCodec?.();
  }

  /** Writes bytes in the program's encoding. */
  write(channel: OutputChannel, bytes: Uint8Array): void {
    const { codec } = this;
    if (!codec) return this.send(channel, bytes);
    for (let at = 0; at < bytes.length; at += PIECE) {
      const whole = this.wholeCharacters(channel, bytes.subarray(at, at + PIECE), codec);
      this.send(channel, UTF8.encode(codec.decode(whole)));
    }
  }

  writeUtf8(channel: OutputChannel, bytes: Uint8Array): void {
    this.settle(channel);
    this.send(channel, bytes);
  }

  writeText(channel: OutputChannel, text: string): void {
    this.writeUtf8(channel, UTF8.encode(text));
  }

  /** Gives up waiting for the rest of a character. */
  settle(channel: OutputChannel): void {
    const rest = this.partial[channel];
    this.partial[channel] = NOTHING;
    if (rest.length > 0) this.send(channel, UTF8.encode(this.codec!.decode(rest)));
  }

  *read(into: Uint8Array, isNonBlocking = false, isUtf8 = false): Waiting<number> {
    const converts = this.codePage && !isUtf8;
    if (into.length === 0) return 0;
    if (this.reader && (converts || !this.codePage)) return yield* this.reader(into, isNonBlocking);
    for (;;) {
      if (converts && this.ahead.length > 0) return this.take(into);
      const count = converts ? this.fill(this.mode, !isNonBlocking) : this.receive(into, this.mode, !isNonBlocking);
      if (count === 0 || (count && !converts)) return count;
      if (count) continue;
      yield* this.pause(isNonBlocking ? 0 : Infinity);
      if (isNonBlocking) throw new ErrnoError('EAGAIN');
    }
  }

  /** Adds to `ahead` what has arrived. Gives 0 at the end of input, and undefined if nothing has. */
  fill(mode: InputMode, mayBlock: boolean): number | undefined {
    const count = this.receive(scratch, mode, mayBlock);
    if (count === undefined) return undefined;
    let bytes: Uint8Array = scratch.subarray(0, count);
    if (this.codePage) {
      const whole = count ? this.wholeCharacters(0, bytes, codePageCodec(this.guest, CODE_PAGE_UTF8)) : NOTHING;
      const text = decodeUtf8(whole);
      // What is no UTF-8 was saved in the program's own code page.
      bytes = text === undefined ? concat([whole, this.partial[0]]) : this.codePage.encode(text);
      if (count === 0) bytes = this.partial[0];
      if (count === 0 || text === undefined) this.partial[0] = NOTHING;
    }
    this.ahead = concat([this.ahead, bytes]);
    return count || bytes.length;
  }

  take(into: Uint8Array): number {
    const taken = this.ahead.subarray(0, into.length);
    into.set(taken);
    this.ahead = this.ahead.subarray(taken.length);
    return taken.length;
  }

  /** Waits for input. A program that only polls pauses now and then, so that a browser can deliver keys. */
  *pause(milliseconds: number): Waiting<void> {
    if (milliseconds <= 0 && ++this.emptyPolls % POLLS_BETWEEN_PAUSES !== 0) return;
    this.beforeWait?.(milliseconds);
    yield { input: true, milliseconds: Math.max(0, milliseconds) };
  }

  private receive(into: Uint8Array, mode: InputMode, mayBlock: boolean): number | undefined {
    const device = this.guest.platform.console;
    device.setInputMode(mode);
    const count = device.read(into, mayBlock);
    if (count && mode.echo && this.observer && device.isTerminal(0)) this.observer(into.subarray(0, count));
    return count;
  }

  private send(channel: OutputChannel, bytes: Uint8Array): void {
    const device = this.guest.platform.console;
    if (bytes.length === 0) return;
    device.write(channel, bytes);
    if (this.observer && (channel === 1 || device.isTerminal(channel))) this.observer(bytes);
  }

  private wholeCharacters(channel: number, bytes: Uint8Array, codec: CodePageCodec): Uint8Array {
    const all = concat([this.partial[channel], bytes]);
    const length = codec.wholeLength(all);
    this.partial[channel] = all.slice(length);
    return all.subarray(0, length);
  }
}

/** Its contents never outlive a call, so runs can share it. */
const scratch = new Uint8Array(4096);

/** Keeps the order of what goes to the console through a FILE and past it. */
export function flushStandardStreams({ core }: Guest): void {
  core.fflush(core.__acrt_iob_func(1));
}

/** One of the three standard streams, as the descriptor table holds it. */
export function openConsole(guest: Guest, descriptor: 0 | 1 | 2, access?: Access): OpenFile {
  const streams = guest.use(ConsoleStreams);
  const open = (isUtf8: boolean): OpenFile => ({
    read(into) {
      if (descriptor !== 0) throw new ErrnoError('EBADF');
      return streams.read(into, access?.nonBlocking, isUtf8);
    },
    write(bytes) {
      if (descriptor === 0) throw new ErrnoError('EBADF');
      if (isUtf8) streams.writeUtf8(descriptor, bytes);
      else streams.write(descriptor, bytes);
      return bytes.length;
    },
    isTerminal: () => guest.platform.console.isTerminal(descriptor),
  });
  return { ...open(false), utf8: open(true) };
}

/** Only the console has a twin that speaks UTF-8. */
export function isConsole(file: OpenFile | undefined): boolean {
  return file?.utf8 !== undefined;
}
