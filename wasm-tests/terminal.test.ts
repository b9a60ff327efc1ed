import { expect, test } from 'vitest';
import type { InputMode } from '../runtime/platform/console.ts';
import { bufferedConsole } from '../runtime/platform/buffered-console.ts';
import { asTerminal } from '../runtime/platform/worker/terminal.ts';

const [UP, DOWN, RIGHT, LEFT, HOME, DELETE, ERASE] = [
  '\x1b[A',
  '\x1b[B',
  '\x1b[C',
  '\x1b[D',
  '\x1bOH',
  '\x1b[3~',
  '\x7f',
];

/** What a program's first reads get from these keys, and what is echoed. */
function type(keys: string, reads: number, mode?: InputMode) {
  let echo = '';
  const raw = bufferedConsole(Buffer.from(keys), (_, bytes) => (echo += Buffer.from(bytes)));
  const terminal = asTerminal(raw, { columns: 80, rows: 25 });
  if (mode) terminal.setInputMode(mode);
  const into = Buffer.alloc(100);
  const lines = Array.from({ length: reads }, () => into.toString('utf8', 0, terminal.read(into)));
  return { lines, echo };
}

test.each([
  ['erases', `abc${ERASE}${ERASE}x\r`, ['ax\n']],
  ['erases nothing before the line', `${ERASE}a\r`, ['a\n']],
  ['moves and inserts', `ac${LEFT}b${RIGHT}d${HOME}${DELETE}\r`, ['bcd\n']],
  ['erases a word, and the line', 'one two \x17x\rgone\x15y\r', ['one x\n', 'y\n']],
  ['erases a letter with its accent, and a whole emoji', `ae\u0301😀${ERASE}${ERASE}\r`, ['a\n']],
  ['recalls lines', `a\rb\r${UP}${UP}${UP}${DOWN}!\r`, ['a\n', 'b\n', 'b!\n']],
  ['takes pasted CRLF as one newline', 'a\r\nb\r\n', ['a\n', 'b\n']],
  ['drops keys that mean nothing', '\x1b[15~\x07a\r', ['a\n']],
  ['ends the input once, on an empty line', 'a\x04\x04b\r\x1a', ['a', '', 'b\n', '']],
])('a terminal %s', (_, keys, lines) => {
  expect(type(keys, lines.length).lines).toEqual(lines);
});

test('a wide character is wiped from both its columns', () => {
  expect(type(`日${ERASE}\r`, 1).echo).toBe('日\b\b  \b\b\n');
});

test('what is typed ahead is echoed only when it is read', () => {
  expect(type('name\rsecret\r', 1).echo).toBe('name\n');
});

test('without lines and echo, keys pass as they are', () => {
  expect(type(`a${UP}${ERASE}`, 1, { lines: false, echo: false })).toEqual({ lines: [`a${UP}${ERASE}`], echo: '' });
});
