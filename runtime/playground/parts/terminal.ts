import { FitAddon } from '@xterm/addon-fit';
import { Unicode11Addon } from '@xterm/addon-unicode11';
import { Terminal, type ITheme } from '@xterm/xterm';
import type { Frame } from '../../platform/display.ts';
import type { RunOptions } from '../../host/options.ts';
import { make } from './dom.ts';
import { Keyboard } from './keyboard.ts';

/** Dark in both themes: console programs choose their colours for a black screen. */
const THEME: ITheme = {
  background: '#11151c',
  foreground: '#d9dfe8',
  cursor: '#d9dfe8',
  selectionBackground: '#3a4a66',
  black: '#11151c',
  red: '#e5534b',
  green: '#3fb950',
  yellow: '#d29922',
  blue: '#2f6fe4',
  magenta: '#b766d6',
  cyan: '#2bb3c0',
  white: '#c4cbd6',
  brightBlack: '#7d8796',
  brightRed: '#ff8a80',
  brightGreen: '#7ee787',
  brightYellow: '#ffdf6b',
  brightBlue: '#79b8ff',
  brightMagenta: '#e2a6ff',
  brightCyan: '#7fe7f0',
  brightWhite: '#ffffff',
};

/** For a screen without a keyboard: the label, the name and what is sent. */
const SOFT_KEYS = [
  ['←', 'Left', '\x1b[D'],
  ['↑', 'Up', '\x1b[A'],
  ['↓', 'Down', '\x1b[B'],
  ['→', 'Right', '\x1b[C'],
  ['Esc', 'Escape', '\x1b'],
  ['End input', 'End input (Ctrl-D)', '\x04'],
];

/** Clears all, shows the cursor, and lets a backspace climb to the row above, which editing a long line needs. */
const RESET = '\x1bc\x1b[?25h\x1b[?45h';
const HYPERLINK = 8;
/** Of output that comes faster than it can be drawn, only this much is kept: the rest would scroll away unseen. */
const BACKLOG = 256 * 1024;
const SLICE = 16 * 1024;

/** A program's screen: an xterm.js terminal, and above it the picture of a program that draws. */
export class TerminalView {
  readonly element: HTMLElement;
  private readonly screen = make('div', { class: 'screen' });
  private readonly picture = make('canvas', { class: 'picture', role: 'img', 'aria-label': 'Picture', hidden: true });
  private readonly softKeys = make('div', { class: 'soft-keys', hidden: true });
  private readonly fit = new FitAddon();
  private readonly terminal = new Terminal({
    theme: THEME,
    convertEol: true,
    scrollback: 5000,
    allowProposedApi: true,
  });
  private keyboard?: Keyboard;
  private backlog = '';
  private isDrawing = false;

  constructor() {
    this.element = make('div', { class: 'console', part: 'terminal' }, this.picture, this.screen, this.softKeys);
    for (const [label, title, keys] of SOFT_KEYS) {
      const click = (): void => this.keyboard?.press(keys);
      // The focus stays in the terminal.
      const mousedown = (event: Event): void => event.preventDefault();
      this.softKeys.append(make('button', { type: 'button', title, 'aria-label': title, click, mousedown }, label));
    }
    this.picture.addEventListener('click', () => this.terminal.focus());
    this.terminal.loadAddon(this.fit);
    this.terminal.loadAddon(new Unicode11Addon());
    this.terminal.unicode.activeVersion = '11';
    this.terminal.parser.registerOscHandler(HYPERLINK, () => true);
    this.terminal.onData((keys) => this.keyboard?.press(keys));
    this.terminal.attachCustomKeyEventHandler((event) => this.takesKey(event));
    // In the next frame, since fitting may change the size that was observed.
    new ResizeObserver(() => requestAnimationFrame(() => this.resize())).observe(this.screen);
  }

  clear(): void {
    this.picture.hidden = true;
    this.backlog = '';
    this.write(RESET);
  }

  write(text: string): void {
    this.backlog += text;
    if (this.backlog.length > 2 * BACKLOG) this.backlog = this.backlog.slice(-BACKLOG);
    if (!this.isDrawing) this.draw();
  }

  /** The options that put a run on this screen, until the signal says that it has been abandoned. */
  connect(signal: AbortSignal): RunOptions {
    this.softKeys.hidden = false;
    this.resize();
    this.terminal.focus();
    this.keyboard = new Keyboard();
    const terminal = { columns: this.terminal.cols, rows: this.terminal.rows };
    const write = (text: string): void => void (signal.aborted || this.write(text));
    return { terminal, stdin: this.keyboard, onStdout: write, onStderr: write, onFrame: this.paint };
  }

  disconnect(): void {
    this.softKeys.hidden = true;
    this.keyboard = undefined;
  }

  private readonly paint = ({ width, height, pixels }: Frame): void => {
    Object.assign(this.picture, { width, height, hidden: false });
    this.picture.getContext('2d')!.putImageData(new ImageData(pixels, width, height), 0, 0);
  };

  private draw(): void {
    const slice = this.backlog.slice(0, SLICE);
    this.backlog = this.backlog.slice(SLICE);
    this.isDrawing = slice !== '';
    if (slice) this.terminal.write(slice, () => this.draw());
  }

  /** Shrinks the type, as far as it stays readable, to make room for the 80 columns that programs expect. */
  private resize(): void {
    const [COLUMNS, ASPECT, SCROLL_BAR] = [80, 0.61, 16];
    if (this.screen.clientWidth === 0) return;
    const fontSize = Math.floor((this.screen.clientWidth - SCROLL_BAR) / COLUMNS / ASPECT);
    this.terminal.options.fontSize = Math.min(Math.max(fontSize, 11), 14);
    if (!this.terminal.element) {
      this.terminal.options.fontFamily = getComputedStyle(this.screen).fontFamily;
      this.terminal.open(this.screen);
    }
    this.fit.fit();
  }

  /** The browser keeps copying, pasting, the shortcut for running, and a way out by Tab. */
  private takesKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    if (key === 'Tab') return !!this.keyboard && !shiftKey;
    if (!ctrlKey && !metaKey) return !!this.keyboard;
    return !!this.keyboard && key !== 'Enter' && key !== 'v' && !(key === 'c' && this.terminal.hasSelection());
  }
}
