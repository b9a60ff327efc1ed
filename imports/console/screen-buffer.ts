import type { TerminalSize } from '../../runtime/host/options.ts';
import { widthOf } from '../ctype/wcwidth.ts';
import { applySelection, NORMAL } from './attributes.ts';

export interface Cell {
  /** Empty for the right half of a wide character. */
  character: string;
  attribute: number;
}

/** Its right and bottom edges belong to it. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const BLANK: Cell = { character: ' ', attribute: NORMAL };
const TAB_WIDTH = 8;
const LONGEST_SEQUENCE = 1024;
/** What follows Esc: a control sequence, a string such as a title, or a short command. */
// eslint-disable-next-line no-control-regex
const WHOLE_SEQUENCE = /^\x1b(?:\[([0-?]*)[ -/]*([@-~])|\][^]*(?:\x07|\x1b\\)|[ -/]*([0-Z\\^-~]))$/;

/** The cells that a character takes. */
export function cellsOf(character: string): number {
  return Math.max(0, widthOf(character.codePointAt(0) ?? 0));
}

/** What a screen holds, kept by following the text and the sequences that are sent to it. */
export class ScreenBuffer {
  /** At the end of a full line, `x` is one past the last column. */
  x = 0;
  y = 0;
  attribute = NORMAL;
  isCursorVisible = true;
  /** Percent of a cell. */
  cursorSize = 25;
  /** The program has addressed the screen by row. */
  isAddressed = false;
  private lines: Cell[][] = [];
  private saved = [0, 0];
  private sequence = '';

  constructor(public size: TerminalSize) {}

  get whole(): Area {
    return { left: 0, top: 0, right: this.size.columns - 1, bottom: this.size.rows - 1 };
  }

  /** Where the next character goes. A PC moves to the next line as soon as one is full. */
  get cursor(): [x: number, y: number] {
    return this.x < this.size.columns ? [this.x, this.y] : [0, Math.min(this.y + 1, this.size.rows - 1)];
  }

  get(x: number, y: number): Cell {
    return this.lines[y]?.[x] ?? BLANK;
  }

  set(x: number, y: number, cell: Cell): void {
    (this.lines[y] ??= [])[x] = cell;
  }

  fill({ left, top, right, bottom }: Area): void {
    const blank = { character: ' ', attribute: this.attribute };
    for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) this.set(x, y, blank);
  }

  moveTo(x: number, y: number): void {
    this.x = Math.max(0, Math.min(x, this.size.columns - 1));
    this.y = Math.max(0, Math.min(y, this.size.rows - 1));
  }

  feed(text: string): void {
    for (const character of text) {
      if (this.sequence || character === '\x1b') this.continueSequence(character);
      else if (character < ' ') this.control(character);
      else this.print(character);
    }
  }

  private print(character: string): void {
    const width = cellsOf(character);
    if (width === 0) return;
    if (this.x + width > this.size.columns) this.control('\n');
    const { attribute } = this;
    this.set(this.x++, this.y, { character, attribute });
    if (width === 2) this.set(this.x++, this.y, { character: '', attribute });
  }

  private control(character: string): void {
    if (character === '\r') this.x = 0;
    else if (character === '\b') this.moveTo(this.x - 1, this.y);
    else if (character === '\t') this.moveTo(this.x + TAB_WIDTH - (this.x % TAB_WIDTH), this.y);
    else if (character === '\n') {
      if (this.y >= this.size.rows - 1) this.lines.shift();
      this.moveTo(0, this.y + 1);
    }
  }

  private continueSequence(character: string): void {
    this.sequence += character;
    const match = WHOLE_SEQUENCE.exec(this.sequence);
    if (match || this.sequence.length > LONGEST_SEQUENCE) this.sequence = '';
    if (match) this.obey(match[2] ?? { 7: 's', 8: 'u', c: 'reset' }[match[3]], match[1] ?? '');
  }

  private obey(command: string | undefined, parameters: string): void {
    const { x, y, whole } = this;
    const numbers = parameters.split(';').map(Number);
    const [first, second] = [numbers[0] || 1, numbers[1] || 1];
    const line = { ...whole, top: y, bottom: y };
    const [toEnd, toStart] = [numbers[0] !== 1, numbers[0] !== 0];
    switch (command) {
      case 'A':
      case 'B':
        return this.moveTo(x, command === 'A' ? y - first : y + first);
      case 'C':
      case 'D':
        return this.moveTo(command === 'C' ? x + first : x - first, y);
      case 'G':
        return this.moveTo(first - 1, y);
      case 'H':
      case 'f':
        this.isAddressed = true;
        return this.moveTo(second - 1, first - 1);
      case 'J':
        if (numbers[0] > 2) return;
        if (toStart) this.fill({ ...whole, bottom: y - 1 });
        if (toEnd) this.fill({ ...whole, top: y + 1 });
        return this.obey('K', parameters);
      case 'K':
        return this.fill({ ...line, left: toStart ? 0 : x, right: toEnd ? whole.right : x });
      case 'h':
      case 'l':
        if (parameters === '?25') this.isCursorVisible = command === 'h';
        return;
      case 'm':
        this.attribute = applySelection(this.attribute, numbers);
        return;
      case 's':
        this.saved = [x, y];
        return;
      case 'u':
        return this.moveTo(this.saved[0], this.saved[1]);
      case 'reset':
        [this.lines, this.attribute] = [[], NORMAL];
        return this.obey('H', '');
    }
  }
}
