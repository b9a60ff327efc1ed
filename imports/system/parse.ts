/** One command of a line. */
export interface Step {
  /** How it depends on the step before. */
  condition: 'always' | 'success' | 'failure';
  /** Without their quotes. The first names the command. */
  words: string[];
  /** As written, but for redirections. */
  text: string;
  redirections: Redirection[];
}

export interface Redirection {
  descriptor: 1 | 2;
  appends: boolean;
  /** A path, or `&1` or `&2`. */
  target: string;
}

/** cmd.exe has no single quotes, no `;` and another escape character. */
const WINDOWS_TOKEN = /&&|\|\||[12]?>>?(?:&[12])?|[&|<\n]|\s+|"[^"]*"?|\^[^]|[^]/g;
const POSIX_TOKEN = /&&|\|\||[12]?>>?(?:&[12])?|[&|<;\n]|\s+|"[^"]*"?|'[^']*'?|\\[^]|[^]/g;
const REDIRECTION = /^([12]?)(>>?)(&[12])?$/;

/** The steps of a command line, or undefined if it has a pipe or reads from a file. */
export function parseCommandLine(line: string, isWindows: boolean): Step[] | undefined {
  const begin = (condition: Step['condition']): Step => ({ condition, words: [], text: '', redirections: [] });
  const steps = [begin('always')];
  let redirection: Redirection | undefined;
  let isInWord = false;
  for (const token of line.match(isWindows ? WINDOWS_TOKEN : POSIX_TOKEN) ?? []) {
    const step = steps.at(-1)!;
    const arrow = REDIRECTION.exec(token);
    const isSeparator = ['&&', '||', '&', '\n'].includes(token) || (token === ';' && !isWindows);
    const isSpace = token.trim() === '';
    if (token === '|' || token === '<') return undefined;
    if (isSeparator) {
      steps.push(begin(token === '&&' ? 'success' : token === '||' ? 'failure' : 'always'));
      redirection = undefined;
    } else if (arrow) {
      redirection = { descriptor: arrow[1] === '2' ? 2 : 1, appends: arrow[2] === '>>', target: arrow[3] ?? '' };
      step.redirections.push(redirection);
    } else if (redirection) {
      if (!isSpace) redirection.target += unquote(token);
      else if (redirection.target) redirection = undefined;
    } else {
      step.text += isWindows && token[0] === '^' ? unquote(token) : token;
      if (!isSpace) step.words.push((isInWord ? step.words.pop() : '') + unquote(token));
    }
    isInWord = !isSeparator && !arrow && !isSpace && !redirection;
  }
  return steps.filter(({ words }) => words.length > 0);
}

function unquote(token: string): string {
  if (token.length === 1) return token;
  return token.slice(1, /^(["']).*\1$/s.test(token) ? -1 : undefined);
}
