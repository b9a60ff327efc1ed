import type { SourceFile } from './files.ts';
import { COMMENT_OR_LITERAL } from './text.ts';

const OLD_MAIN =
  /\bvoid(?=\s+(?:__cdecl\s+)?(?:main|_tmain)\s*\()|(?<=(?:^|[;}>"/])\s*\n[ \t]*)(?=main\s*\([^;]*?\)\s*\{)/;

/** C++ has no flag to allow `void main`, or `main` without a type. */
export function withIntMain(text: string): string {
  const pattern = new RegExp(`${COMMENT_OR_LITERAL.source}|${OLD_MAIN.source}`, 'g');
  return text.includes('main') ? text.replace(pattern, (found) => (/^(void)?$/.test(found) ? 'int ' : found)) : text;
}

/**
 * The functions that are plain `inline`. Microsoft's compiler and old gcc emit them, and C99 leaves that to another
 * file. None if the source follows C99's way.
 */
export function inlineFunctions(files: SourceFile[]): string[] {
  const candidates = files.filter(({ code }) => /(?<!\bstatic\s+)\b_{0,2}(force)?inline\b/.test(code));
  if (candidates.some(({ code }) => /\bextern\s+_{0,2}inline/.test(code))) return [];
  const definitions = candidates.flatMap(({ functions }) => functions);
  return definitions
    .filter(({ head }) => /inline(__)?\b/.test(head) && !/\bstatic\b/.test(head))
    .map(({ name }) => name);
}
