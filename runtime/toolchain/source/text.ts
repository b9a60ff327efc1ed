// As much of C's lexical structure as the driver needs to read a source before the compiler does.

const COMMENT = String.raw`\/\/[^\n\\]*(?:\\\r?[^][^\n\\]*)*|\/\*[^]*?(?:\*\/|$)`;
const RAW_STRING = String.raw`(?<=\b(?:u8|[LuU])?R)"(?<mark>[^\s()\\]{0,16})\([^]*?\)\k<mark>"`;
const STRING = String.raw`"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"`;
const CHARACTER = String.raw`'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;

/** Finds comments and literals. A literal's prefix lies before the match. */
export const COMMENT_OR_LITERAL = new RegExp([COMMENT, RAW_STRING, STRING, CHARACTER].join('|'), 'g');

export function isComment(token: string): boolean {
  return token.startsWith('/');
}

/** Also joins continued lines, so that a directive is one line. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (token) => (isComment(token) ? ' ' : token)).replace(/\\\r?\n/g, '');
}

/** Of text without comments. */
export function withoutLiterals(code: string): string {
  return code.replace(COMMENT_OR_LITERAL, '""');
}

/** Captures a directive's name and the rest of its line. */
export const DIRECTIVE = /^[ \t\f]*#[ \t]*(\w+)(.*)/gm;

/** The text outside directives, literals and braces. What braces held is dropped, but for `extern "C"`. */
export function topLevel(code: string): string {
  const plain = withoutLiterals(code.replace(DIRECTIVE, '')).replace(/\bextern\s*""\s*\{/g, '');
  let outside = '';
  let depth = 0;
  for (const [piece] of plain.matchAll(/[{}]|[^{}]+/g)) {
    if (piece === '}') depth = Math.max(depth - 1, 0);
    if (depth === 0) outside += piece;
    if (piece === '{') depth++;
  }
  return outside;
}

export interface FunctionDefinition {
  name: string;
  /** What stands before the name. */
  head: string;
  parameters: string;
}

const FUNCTION_DEFINITION = /\b([A-Za-z_]\w*)\s*\(((?:[^(){};]|\([^(){};]*\))*)\)\s*(?:\w[\w\s*,[\]]*;\s*){0,12}\{/g;

/** The functions that a source seems to define. Macros can fool it, so it only guides repairs and guesses. */
export function functionDefinitions(code: string): FunctionDefinition[] {
  const text = topLevel(code);
  return Array.from(text.matchAll(FUNCTION_DEFINITION), ({ 1: name, 2: parameters, index }) => {
    const before = text.slice(Math.max(index - 120, 0), index);
    return { name, parameters, head: before.split(/[;})]/).at(-1)!.trim() };
  });
}

/** Whether a source seems to declare the name as something of its own, in any scope. */
export function seemsToDeclare(code: string, name: string): boolean {
  const type = String.raw`\b(?!(?:return|case|else|do|sizeof|define)\b)[A-Za-z_]\w*[\s*]+`;
  const forms = [
    String.raw`${type}(?:[\w\s*=[\].]+,[\s*]*)*${name}\s*[=;,()[{]`,
    String.raw`\benum\b[^{;]*\{[^}]*\b${name}\b`,
    String.raw`^(?:.*\})?\s*${name}\s*(?:;|\([^;]*\)\s*\{)`,
  ];
  return new RegExp(forms.join('|'), 'm').test(code);
}
