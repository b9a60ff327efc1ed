import { diffArrays } from 'diff';

const CONTEXT = 2;
const MOST_SHOWN = 60;
const WIDEST = 160;
/** Only this many lines from the first difference on are aligned, which bounds the time. */
const MOST_COMPARED = 400;

type Row = { sign: ' ' | '-' | '+'; text: string; line: number };

/** The lines that differ, with white space, control characters and bad bytes made visible. */
export function showDifference(expected: Buffer, actual: Buffer): string {
  const [before, after] = [expected, actual].map((bytes) => bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? []);
  const rows = alignLines(before, after);
  const isNearChange = (index: number): boolean =>
    rows.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(({ sign }) => sign !== ' ');
  const shown = rows.flatMap(({ sign, text, line }, index) => {
    if (!isNearChange(index)) return isNearChange(index - 1) ? ['       …'] : [];
    const other = sign === ' ' ? text : rows[index + (sign === '-' ? 1 : -1)]?.text;
    return [`${sign} ${`${line}`.padStart(4)} | ${visible(windowOf(text, other), sign !== ' ')}`];
  });
  const ending = shown.length > MOST_SHOWN ? ['(more differences follow)'] : [];
  return ['- expected, + printed', ...shown.slice(0, MOST_SHOWN), ...ending].join('\n');
}

function alignLines(before: string[], after: string[]): Row[] {
  const start = Math.max(0, commonLength(before, after) - CONTEXT);
  let [expectedLine, actualLine] = [start, start];
  const changes = diffArrays(before.slice(start, start + MOST_COMPARED), after.slice(start, start + MOST_COMPARED));
  return changes.flatMap(({ value, added, removed }) =>
    value.map((text): Row => {
      if (!added) expectedLine++;
      if (!removed) actualLine++;
      return { sign: added ? '+' : removed ? '-' : ' ', text, line: added ? actualLine : expectedLine };
    }),
  );
}

function commonLength(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The part of a long line where it first differs from its counterpart. */
function windowOf(text: string, other = ''): string {
  if (text.length <= WIDEST) return text;
  const start = text === other ? 0 : Math.max(0, commonLength(text, other) - WIDEST / 2);
  return `${start > 0 ? '...' : ''}${text.slice(start, start + WIDEST)}${start + WIDEST < text.length ? '...' : ''}`;
}

const SYMBOLS: Record<string, string> = { ' ': '·', '\t': '→', '\r': '␍', '\n': '⏎' };

function visible(latin1: string, isChanged: boolean): string {
  const bytes = Buffer.from(latin1, 'latin1');
  const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
  const escape = (character: string): string => {
    const code = character.codePointAt(0)!;
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
  };
  const text = isUtf8 ? bytes.toString() : latin1.replace(/[\x80-\xff]/g, escape);
  return text.replace(/[\p{C}\p{Z}]/gu, (character) =>
    isChanged || !' \n'.includes(character) ? (SYMBOLS[character] ?? escape(character)) : character.replace('\n', ''),
  );
}
