import type { Guest } from '../../runtime/host/guest.ts';
import type { TerminalSize } from '../../runtime/host/options.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { CODE_PAGE_UTF8, codePageCodec, type CodePageCodec } from '../encoding/code-pages.ts';
import { selectAttribute } from './attributes.ts';
import { ConsoleStreams, flushStandardStreams } from './console-file.ts';
import { mixedCodec } from './mixed-codec.ts';
import { ScreenBuffer, cellsOf, type Area } from './screen-buffer.ts';

const PC_CODE_PAGE = 437;
/** Bounds what a screen's cells take of the host's memory. */
const LONGEST_SIDE = 500;
const LONGEST_TITLE = 255;

/**
 * A PC's text screen on a terminal. Where the output is no terminal, only text is written, but the program is still
 * told what the screen would hold.
 */
export class Screen {
  title = '';
  /** What `SetConsoleOutputCP` or `chcp` has chosen. */
  chosenCodePage?: number;
  private readonly streams: ConsoleStreams;
  private standard?: ScreenBuffer;
  private other?: ScreenBuffer;
  private mixed?: CodePageCodec;

  /** Made before the program starts, since it affects all of its output. */
  constructor(private readonly guest: Guest) {
    this.streams = guest.use(ConsoleStreams);
    this.streams.outputCodec = () => {
      if (!this.chosenCodePage && !(guest.isUcrt && this.isTerminal)) return undefined;
      const legacy = (): CodePageCodec => codePageCodec(guest, this.codePage);
      return (this.mixed ??= mixedCodec(codePageCodec(guest, CODE_PAGE_UTF8), legacy));
    };
  }

  /** For a program that moves the cursor or asks about the screen. It costs time, so the others go without. */
  followOutput(): this {
    const decoder = new TextDecoder();
    const PIECE = 1 << 16;
    this.streams.observer ??= (bytes) => {
      for (let at = 0; at < bytes.length; at += PIECE) {
        this.main.feed(decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }));
      }
    };
    return this;
  }

  get isTerminal(): boolean {
    return this.guest.platform.console.isTerminal(1);
  }

  get defaultCodePage(): number {
    return this.guest.record.codePage ?? PC_CODE_PAGE;
  }

  get codePage(): number {
    return this.chosenCodePage ?? this.defaultCodePage;
  }

  /** The buffer that the standard output goes to. */
  get main(): ScreenBuffer {
    return (this.standard ??= new ScreenBuffer(bounded(this.guest.platform.console.size())));
  }

  get shown(): ScreenBuffer {
    return this.other ?? this.main;
  }

  /** Brings the screen up to date with what the program has printed. Call it before looking at a buffer. */
  catchUp(): this {
    flushStandardStreams(this.guest);
    this.streams.settle(1);
    return this;
  }

  /** The user may have resized the terminal. */
  measure(buffer: ScreenBuffer): void {
    if (this.isTerminal) buffer.size = bounded(this.guest.platform.console.size());
  }

  /** Bytes are in the program's encoding. */
  write(text: string | Uint8Array, buffer = this.main): void {
    flushStandardStreams(this.guest);
    if (buffer !== this.main) {
      const decoded = typeof text === 'string' ? text : this.decode(text);
      buffer.feed(decoded);
      if (buffer === this.shown) this.send(decoded);
    } else if (typeof text === 'string') this.streams.writeText(1, text);
    else this.streams.write(1, text);
  }

  /** Bytes that are meant for cells. */
  decode(bytes: Uint8Array): string {
    if (this.guest.record.codePage) return this.guest.narrow.decode(bytes);
    const text = this.guest.narrow.decode(bytes);
    return text.includes('\ufffd') ? codePageCodec(this.guest, this.codePage).decode(bytes) : text;
  }

  moveTo(x: number, y: number, buffer = this.main): void {
    this.address(buffer);
    buffer.moveTo(x, y);
    this.send(placeCursor(buffer.x, buffer.y), buffer);
  }

  setAttribute(attribute: number, buffer = this.main): void {
    buffer.attribute = attribute;
    this.send(selectAttribute(attribute), buffer);
  }

  showCursor(isVisible: boolean, buffer = this.main): void {
    buffer.isCursorVisible = isVisible;
    this.send(isVisible ? '\x1b[?25h' : '\x1b[?25l', buffer);
  }

  clear(): void {
    this.command('\x1b[H\x1b[2J');
  }

  /** Sends a sequence whose effect the main buffer can follow. */
  command(sequence: string): void {
    if (this.streams.observer) this.main.feed(sequence);
    this.send(sequence, this.main);
  }

  /** Shows cells that have been changed in a buffer. */
  paint({ left, top, right, bottom }: Area, buffer = this.main): void {
    if (buffer !== this.shown || !this.isTerminal) return;
    this.address(buffer);
    let [output, selected] = ['', -1];
    for (let y = top; y <= bottom; y++) {
      output += placeCursor(left, y);
      for (let x = left; x <= right; x++) {
        const { character, attribute } = buffer.get(x, y);
        if (attribute !== selected) output += selectAttribute((selected = attribute));
        const shown = cellsOf(character) > 0 ? character : ' ';
        output += shown;
        x += cellsOf(shown) - 1;
      }
    }
    this.send(output + placeCursor(...buffer.cursor) + selectAttribute(buffer.attribute));
  }

  /** Puts another buffer on the screen. */
  show(buffer: ScreenBuffer): void {
    this.other = buffer;
    this.paint(buffer.whole, buffer);
    this.showCursor(buffer.isCursorVisible, buffer);
  }

  /** Asks for a size. A terminal need not grant it. */
  resize(size: TerminalSize, buffer = this.main): void {
    const { columns, rows } = bounded(size);
    if (!this.isTerminal) buffer.size = { columns, rows };
    this.send(`\x1b[8;${rows};${columns}t`, buffer);
  }

  setTitle(title: string): void {
    // A control character would end the sequence, and let the rest command the terminal.
    this.title = title.slice(0, LONGEST_TITLE).replace(/\p{Cc}/gu, '');
    this.send(`\x1b]0;${this.title}\x07`);
  }

  ringBell(): void {
    this.send('\x07');
  }

  /**
   * A program counts rows from its first line, as in a window of its own. So before it first names a row, that line
   * is scrolled to the top: wherever the cursor is, these newlines leave it on the last row.
   */
  private address(buffer: ScreenBuffer): void {
    const { main } = this;
    if (main.isAddressed || buffer !== this.shown) return;
    main.isAddressed = true;
    this.send('\n'.repeat(Math.max(0, main.size.rows - 1 - main.y)));
  }

  private send(sequence: string, buffer = this.shown): void {
    if (buffer === this.shown && this.isTerminal) this.guest.platform.console.write(1, UTF8.encode(sequence));
  }
}

function placeCursor(x: number, y: number): string {
  return `\x1b[${y + 1};${x + 1}H`;
}

function bounded({ columns, rows }: TerminalSize): TerminalSize {
  const bound = (side: number): number => Math.max(1, Math.min(side, LONGEST_SIDE));
  return { columns: bound(columns), rows: bound(rows) };
}
