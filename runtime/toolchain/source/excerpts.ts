// Clang quotes a literal in a code page as "<C4><E0>". This gives the text back, and moves the marks below it.
import { widthOf } from '../../../imports/ctype/wcwidth.ts';
import type { Codec } from '../../host/text.ts';
import { COMMENT_OR_LITERAL, isComment } from './text.ts';

/** A numbered line of source, and the lines of carets and suggestions under it. */
const EXCERPT = /^( *\d+ \| .*)((?:\n +\|.*)*)/gm;
const SHOWN_BYTE = /<([89A-F][\dA-F])>/;
const SHOWN_PIECE = new RegExp(String.raw`${SHOWN_BYTE.source}|<U\+([\dA-F]{4,5})>|[^]`, 'gu');

const columnsOf = (text: string): number =>
  Array.from(text).reduce((sum, character) => sum + Math.max(widthOf(character.codePointAt(0)!), 0), 0);

export function decodeExcerpts(text: string, narrow: Codec): string {
  return text.replace(EXCERPT, (_, quoted: string, below: string) => {
    let [line, marks] = [quoted, below.split('\n')];
    // From the right, so that the columns of the others hold.
    for (const { 0: shown, index } of [...quoted.matchAll(COMMENT_OR_LITERAL)].reverse()) {
      if (isComment(shown) || !SHOWN_BYTE.test(shown)) continue;
      const literal = narrow.decode(bytesOf(shown));
      const start = columnsOf(quoted.slice(0, index));
      line = line.slice(0, index) + literal + line.slice(index + shown.length);
      const columnAfter = (count: number): number => start + columnsOf(narrow.decode(bytesOf(shown.slice(0, count))));
      marks = marks.map((row) => moveMarks(row, start, shown, columnAfter));
    }
    return line + marks.join('\n');
  });
}

/** Bytes that happen to be UTF-8 are shown as such. */
function bytesOf(shown: string): Uint8Array {
  const pieces = Array.from(shown.matchAll(SHOWN_PIECE), ([character, byte, point]) =>
    byte
      ? [parseInt(byte, 16)]
      : [...new TextEncoder().encode(point ? String.fromCodePoint(parseInt(point, 16)) : character)],
  );
  return Uint8Array.from(pieces.flat());
}

/** Keeps the marks that stand under the ASCII of a literal, and as many as fit of those under the rest. */
function moveMarks(row: string, start: number, shown: string, columnAfter: (count: number) => number): string {
  let moved = row.slice(0, start);
  let column = start;
  for (const { 0: piece, index } of shown.matchAll(SHOWN_PIECE)) {
    const end = columnAfter(index + piece.length);
    moved = moved.slice(0, end) + (row[column] ?? '').repeat(Math.max(end - moved.length, 0));
    column += columnsOf(piece);
  }
  return moved + row.slice(column);
}
