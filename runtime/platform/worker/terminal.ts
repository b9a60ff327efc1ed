import type { TerminalSize } from '../../host/options.ts';
import { toBytes } from '../../host/output.ts';
import type { ConsoleDevice, InputMode } from '../console.ts';
import { LineEditor } from './line-editor.ts';

/** An escape sequence, the end of a pasted line, or a character. */
// eslint-disable-next-line no-control-regex
const KEY = /\x1b(?:\[[0-?]*[ -/]*[@-~]|O.)|\r\n|[^]/uy;

/**
 * Makes a terminal of a console that carries raw keys in and text out. Keys take effect when the program reads, in
 * the mode of that moment, so typing ahead of a `_getch` or a password prompt shows nothing.
 */
export function asTerminal(raw: ConsoleDevice, size: TerminalSize): ConsoleDevice {
  const decoder = new TextDecoder();
  const scratch = new Uint8Array(4096);
  let mode: InputMode = { lines: true, echo: true };
  let keys = '';
  let ready: Uint8Array = new Uint8Array();
  const echo = (text: string): void => {
    if (mode.echo && text) raw.write(1, toBytes(text));
  };
  const editor = new LineEditor(echo);

  /** What the keys so far give the program. An empty string is the end of input. */
  function interpret(): string | undefined {
    if (!mode.lines) {
      const typed = keys;
      keys = '';
      echo(typed.replace(/\r\n?/g, '\n'));
      return editor.take() + typed || undefined;
    }
    while (keys) {
      KEY.lastIndex = 0;
      const [key] = KEY.exec(keys)!;
      keys = keys.slice(key.length);
      const line = editor.press(key);
      if (line !== undefined) return line;
    }
    return undefined;
  }

  function next(): string | undefined {
    for (;;) {
      const text = interpret();
      if (text !== undefined) return text;
      const count = raw.read(scratch);
      if (!count) return count === 0 ? editor.take() : undefined;
      keys += decoder.decode(scratch.subarray(0, count), { stream: true });
    }
  }

  return {
    ...raw,
    isTerminal: () => true,
    size: () => size,
    setInputMode: (wanted) => void (mode = { ...wanted }),
    read(into) {
      if (ready.length === 0) {
        const text = next();
        if (text === undefined) return undefined;
        ready = toBytes(text);
      }
      const count = Math.min(into.length, ready.length);
      into.set(ready.subarray(0, count));
      ready = ready.subarray(count);
      return count;
    },
  };
}
