import type { Codec } from '../../host/text.ts';
import { concat } from '../../wasm/sections.ts';
import { COMMENT_OR_LITERAL, isComment } from './text.ts';

const BEYOND_ASCII = /[^\0-\x7f]/;
const BACKSLASH = 0x5c;

interface Literal {
  start: number;
  token: string;
  isRaw: boolean;
}

/** The `char` literals that hold more than ASCII. `_T("…")` is wide if `genericIsWide`. */
export function foreignNarrowLiterals(text: string, genericIsWide: boolean): Literal[] {
  if (!BEYOND_ASCII.test(text)) return [];
  const literals: Literal[] = [];
  let endOfWide = -1;
  for (const { 0: token, index: start } of text.matchAll(COMMENT_OR_LITERAL)) {
    if (isComment(token)) continue;
    const before = text.slice(Math.max(start - 24, 0), start);
    const isWide =
      /\b(u8|[LuU])R?$/.test(before) ||
      (genericIsWide && /\b(_{1,2}T|_{0,2}TEXT)\s*\(\s*$/.test(before)) ||
      (endOfWide >= 0 && text.slice(endOfWide, start).trim() === '');
    endOfWide = isWide ? start + token.length : -1;
    if (isWide || !BEYOND_ASCII.test(token) || /#\s*include\s*$/.test(before)) continue;
    literals.push({ start, token, isRaw: /\bR$/.test(before) });
  }
  return literals;
}

/**
 * The text as clang should read it: UTF-8, but with narrow literals in the program's own encoding, so that sizes and
 * `strlen` are their author's. Clang passes bytes through that are not UTF-8.
 */
export function encodeSource(text: string, narrow: Codec, genericIsWide: boolean): Uint8Array {
  const utf8 = new TextEncoder();
  const parts: Uint8Array[] = [];
  let done = 0;
  for (const literal of foreignNarrowLiterals(text, genericIsWide)) {
    parts.push(utf8.encode(text.slice(done, literal.start)), encodeLiteral(literal, narrow));
    done = literal.start + literal.token.length;
  }
  return concat([...parts, utf8.encode(text.slice(done))]);
}

function encodeLiteral({ token, isRaw }: Literal, narrow: Codec): Uint8Array {
  if (isRaw) return narrow.encode(token);
  if (token.startsWith("'")) {
    // Clang refuses a character of several bytes, but takes the bytes.
    const octal = (run: string): string => Array.from(narrow.encode(run), (byte) => `\\${byte.toString(8)}`).join('');
    return narrow.encode(token.replace(/[^\0-\x7f]+/g, octal));
  }
  // A trail byte may be that of a backslash. A real backslash before a foreign letter escapes nothing.
  const pieces = Array.from(token.matchAll(/\\?([^\0-\x7f]+)|\\[^]|[^\\\x80-\uffff]+/g), ([ascii, run]) =>
    run ? Uint8Array.from([...narrow.encode(run)].flatMap(escapeBackslash)) : narrow.encode(ascii),
  );
  return concat(pieces);
}

function escapeBackslash(byte: number): number[] {
  return byte === BACKSLASH ? [byte, byte] : [byte];
}
