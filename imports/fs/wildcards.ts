import { foldCase } from '../../runtime/platform/file-system.ts';

/** Whether a name fits a pattern of `FindFirstFile`. The time is that of their lengths multiplied, at most. */
export function matchesWildcards(name: string, pattern: string): boolean {
  const [text, wanted] = [foldCase(name), foldCase(pattern)];
  // A final dot asks for a name without an extension.
  if (/[^.]\.$/.test(wanted))
    return (text === '.' || text === '..' || !text.includes('.')) && matchesWildcards(name, wanted.slice(0, -1));
  // For each length of the name, whether the pattern so far can match just that much.
  let reached = Array.from({ length: text.length + 1 }, (_, length) => length === 0);
  for (let index = 0; index < wanted.length; index++) {
    const symbol = wanted[index];
    const isBeforeWildcard = wanted[index + 1] === '*' || wanted[index + 1] === '?';
    const first = reached.indexOf(true);
    if (first < 0) return false;
    reached = reached.map((stays, length, before) => {
      if (symbol === '*') return length >= first;
      const [last, next] = [text[length - 1], text[length]];
      // As in DOS, `?` matches nothing at the end of a part, and `.*` matches where there is no extension.
      if (symbol === '?')
        return (before[length - 1] && last !== '.') || (stays && (next === undefined || next === '.'));
      if (symbol === '.' && isBeforeWildcard && stays && next === undefined) return true;
      return before[length - 1] && last === symbol;
    });
  }
  return reached[text.length] === true;
}
