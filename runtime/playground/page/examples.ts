import drawing from '../examples/drawing.c';
import files from '../examples/files.c';
import locales from '../examples/locales.c';
import log from '../examples/log.c';
import mistake from '../examples/mistake.c';
import mixedStdio from '../examples/mixed-stdio.c';
import secureInput from '../examples/secure-input.c';
import snake from '../examples/snake.c';
import wideText from '../examples/wide-text.c';
import type { Project } from './project.ts';

function example(main: string, others: Record<string, string> = {}): Project {
  const sources = Object.entries({ 'main.c': main, ...others }).map(([name, text]) => ({ name, text }));
  return { sources, files: new Map(), args: '', check: true };
}

/** By title. The first is what a new visitor sees. */
export const EXAMPLES: Record<string, Project> = {
  'Input with scanf_s': example(secureInput),
  'Snake with conio.h': example(snake),
  Locales: example(locales),
  'Wide text': example(wideText),
  _NO_CRT_STDIO_INLINE: example(mixedStdio, { 'log.c': log }),
  'Files and arguments': { ...example(files), args: '"Buy milk"' },
  'Drawing with graph.h': example(drawing),
  'Catching a mistake': example(mistake),
};
