import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import type { InputMode } from '../../runtime/platform/console.ts';
import { concat } from '../../runtime/wasm/sections.ts';
import { CODE_PAGE_UTF8, codePageCodec } from '../encoding/code-pages.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { CR, LF } from '../lowio/translation.ts';
import type { Stream } from '../stdio/stream.ts';
import { Streams } from '../stdio/streams.ts';
import { ConsoleStreams, flushStandardStreams, isConsole } from './console-file.ts';
import { ConsoleInput } from './input.ts';
import { isUnfinished, LONGEST_KEY, parseKey, type Key } from './keys.ts';

export const SINGLE_KEYS: InputMode = { lines: false, echo: false };
/** How long after Esc the rest of a sequence may come. */
const SEQUENCE_MILLISECONDS = 30;

/** Keys and typed lines. Redirected input is one sequence for these and for `stdin`. */
export class Keyboard {
  /** What `_getch` gives before it reads again: a key that was pushed back, or the second code of one. */
  readonly held: number[] = [];
  /** Turbo C starts the codes of every special key with 0. */
  isTurbo = false;
  readonly input: ConsoleInput;
  private readonly streams: ConsoleStreams;

  constructor(private readonly guest: Guest) {
    this.input = guest.use(ConsoleInput);
    this.streams = guest.use(ConsoleStreams);
  }

  /** The next key, which stays unread. Undefined at the end of input, or when the time is up. */
  *peek(milliseconds: number): Waiting<Key | undefined> {
    this.input.prepare(SINGLE_KEYS);
    flushStandardStreams(this.guest);
    for (;;) {
      if (!(yield* this.await(SINGLE_KEYS, milliseconds))) return undefined;
      while (isUnfinished(this.nextBytes()) && (yield* this.awaitMore(SINGLE_KEYS, SEQUENCE_MILLISECONDS)));
      const key = parseKey(this.nextBytes());
      if (key.length === 1 || key.virtualKey) return key;
      this.skip(key.length);
    }
  }

  *take(): Waiting<Key | undefined> {
    const key = yield* this.peek(Infinity);
    if (key) this.skip(key.length);
    return key;
  }

  /** Reads the rest of the character that starts with a byte already taken. */
  *finishCharacter(first: number, mode = SINGLE_KEYS): Waiting<string> {
    const codec = codePageCodec(this.guest, this.guest.record.codePage ?? CODE_PAGE_UTF8);
    let bytes = Uint8Array.of(first);
    while (codec.wholeLength(bytes) === 0 && (yield* this.await(mode, Infinity))) {
      bytes = Uint8Array.of(...bytes, this.nextBytes()[0]);
      this.skip(1);
    }
    return codec.decode(bytes);
  }

  /** The next byte of a typed line, with LF for its end however that is spelled. Undefined at the end of input. */
  *lineByte(mode: InputMode): Waiting<number | undefined> {
    flushStandardStreams(this.guest);
    if (!(yield* this.await(mode, Infinity))) return undefined;
    if (this.skipLineEnd()) return LF;
    const [byte] = this.nextBytes();
    this.skip(1);
    return byte;
  }

  /** Passes the end of a line, if that is what has already arrived next. */
  skipLineEnd(): boolean {
    const bytes = this.nextBytes();
    const key = bytes.length > 0 && parseKey(bytes);
    if (!key || key.character !== CR) return false;
    this.skip(key.length);
    return true;
  }

  skip(count: number): void {
    const stdin = this.bufferedStdin();
    const buffered = Math.min(count, stdin?.unread ?? 0);
    stdin?.set('readAt', stdin.get('readAt') + buffered);
    this.streams.ahead = this.streams.ahead.subarray(count - buffered);
  }

  /** The start of the input that has arrived. */
  nextBytes(most = LONGEST_KEY): Uint8Array {
    const stdin = this.bufferedStdin();
    const ahead = this.streams.ahead.subarray(0, most);
    if (!stdin) return ahead;
    return concat([this.guest.memory.bytes(stdin.get('readAt'), Math.min(stdin.unread, most)), ahead]);
  }

  private *await(mode: InputMode, milliseconds: number): Waiting<boolean> {
    if (this.bufferedStdin()) return true;
    const arrival = yield* this.input.wait(mode, milliseconds);
    if (arrival === 'end') this.input.acceptEnd();
    return arrival === 'input';
  }

  private *awaitMore(mode: InputMode, milliseconds: number): Waiting<boolean> {
    return (yield* this.input.wait(mode, milliseconds, this.streams.ahead.length)) === 'input';
  }

  /** `stdin`, if it has read ahead in redirected input. At a terminal it holds a typed line, which is not keys. */
  bufferedStdin(): Stream | undefined {
    if (this.input.isTerminal) return undefined;
    const [stdin] = this.guest.use(Streams).standard;
    const isOurs = stdin.unread > 0 && isConsole(this.guest.use(Descriptors).find(stdin.descriptorNumber)?.file);
    return isOurs ? stdin : undefined;
  }
}
