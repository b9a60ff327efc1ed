const TAB_SHOWN_AS = '    ';
const WIDE =
  /[\p{sc=Han}\p{Emoji_Presentation}\u1100-\u115f\u3000-\u33ff\uac00-\ud7a3\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/u;

function widthOf(character: string): number {
  if (character === '\t') return TAB_SHOWN_AS.length;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
}

const columnsOf = (characters: string[]): number => characters.reduce((sum, one) => sum + widthOf(one), 0);
const shown = (characters: string[]): string => characters.join('').replaceAll('\t', TAB_SHOWN_AS);

/** The line being typed at a terminal. It draws with backspaces alone, and so need not know where the prompt ends. */
export class LineEditor {
  private line: string[] = [];
  private cursor = 0;
  private readonly history: string[] = [];
  private recalled = 0;

  constructor(private readonly echo: (text: string) => void) {}

  /** Gives the text that a key hands to the program, if any. An empty string is the end of input. */
  press(key: string): string | undefined {
    const { line, cursor } = this;
    switch (key.replace('\x1bO', '\x1b[')) {
      case '\r':
      case '\n':
      case '\r\n':
        return this.enter();
      case '\x04': // Ctrl-D, and Ctrl-Z as on Windows
      case '\x1a':
        this.moveTo(line.length);
        return this.take();
      case '\x7f':
      case '\b':
        return this.replace(this.previous(), cursor, []);
      case '\x1b[3~': // Delete
        return this.replace(cursor, this.following(), []);
      case '\x15': // Ctrl-U
        return this.replace(0, cursor, []);
      case '\x0b': // Ctrl-K
        return this.replace(cursor, line.length, []);
      case '\x17': // Ctrl-W
        return this.replace(this.wordStart(), cursor, []);
      case '\x1b[D':
        return this.moveTo(this.previous());
      case '\x1b[C':
        return this.moveTo(this.following());
      case '\x1b[H': // Home, Ctrl-A
      case '\x01':
        return this.moveTo(0);
      case '\x1b[F': // End, Ctrl-E
      case '\x05':
        return this.moveTo(line.length);
      case '\x1b[A':
        return this.recall(this.recalled - 1);
      case '\x1b[B':
        return this.recall(this.recalled + 1);
      default:
        return key >= ' ' || key === '\t' ? this.replace(cursor, cursor, [key]) : undefined;
    }
  }

  /** Hands over the line as it stands. */
  take(): string {
    const text = this.line.join('');
    this.line = [];
    this.cursor = 0;
    return text;
  }

  private enter(): string {
    this.moveTo(this.line.length);
    this.echo('\n');
    const text = this.take();
    if (text && text !== this.history.at(-1)) this.history.push(text);
    this.recalled = this.history.length;
    return `${text}\n`;
  }

  private recall(index: number): undefined {
    if (index < 0 || index > this.history.length) return;
    this.recalled = index;
    this.replace(0, this.line.length, [...(this.history[index] ?? '')]);
  }

  /** A combining mark moves and goes with its letter. */
  private previous(): number {
    let at = Math.max(this.cursor - 1, 0);
    while (at > 0 && widthOf(this.line[at]) === 0) at--;
    return at;
  }

  private following(): number {
    let at = Math.min(this.cursor + 1, this.line.length);
    while (at < this.line.length && widthOf(this.line[at]) === 0) at++;
    return at;
  }

  private wordStart(): number {
    let at = this.cursor;
    while (at > 0 && this.line[at - 1] === ' ') at--;
    while (at > 0 && this.line[at - 1] !== ' ') at--;
    return at;
  }

  private moveTo(target: number): undefined {
    this.echo(
      '\b'.repeat(columnsOf(this.line.slice(target, this.cursor))) + shown(this.line.slice(this.cursor, target)),
    );
    this.cursor = target;
  }

  private replace(start: number, end: number, characters: string[]): undefined {
    this.moveTo(start);
    const tail = this.line.slice(end);
    const removed = this.line.splice(start, end - start, ...characters);
    const blanks = Math.max(columnsOf(removed) - columnsOf(characters), 0);
    this.cursor = start + characters.length;
    this.echo(shown(characters) + shown(tail) + ' '.repeat(blanks) + '\b'.repeat(columnsOf(tail) + blanks));
  }
}
