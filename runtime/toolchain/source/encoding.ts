import { CODE_PAGE_UTF8 } from '../../../imports/encoding/code-pages.ts';
import { UTF8 } from '../../host/text.ts';
import { report, type Report } from '../diagnostics.ts';
import type { Charsets } from './charsets.ts';
import { decodeExcerpts } from './excerpts.ts';
import type { SourceFile } from './files.ts';
import { rankCodePages, type Guess } from './guess.ts';
import { encodeSource, foreignNarrowLiterals } from './literals.ts';

/** A guess that leads by fewer bits is called a guess in doubt. */
const CLEAR_LEAD = 10;

/** How the sources of one build are read, and how its narrow strings are stored. */
export interface Encoding {
  /** Of narrow literals, where it is not UTF-8. */
  codePage?: number;
  /** Of the files that are in no Unicode encoding. */
  sourceCodePage: number;
  reports: Report[];
  textOf(file: SourceFile): Promise<string>;
  encode(text: string, genericIsWide: boolean): Uint8Array;
  /** A report of clang's, with the literals that it quotes as their author saw them. */
  readable(report: Report): Report;
}

export async function chooseEncoding(files: SourceFile[], charsets: Charsets, chosen?: number): Promise<Encoding> {
  const legacy = files.filter(({ scores }) => scores);
  const guesses = legacy.length > 0 ? rankCodePages(legacy.map(({ scores }) => scores!)) : [];
  const source = guesses[0]?.codePage ?? chosen ?? CODE_PAGE_UTF8;
  const textOf = async ({ scores, bytes, text }: SourceFile): Promise<string> =>
    scores ? charsets.decode(bytes, source) : text;

  const texts = await Promise.all(legacy.map(textOf));
  // A code page that only comments are written in is nothing to the running program.
  const telling = legacy.find((_, index) => foreignNarrowLiterals(texts[index], false).length > 0);
  const hasWideText = legacy.find(({ code }) => /[^\0-\x7f]/.test(code));
  const codePage = (telling || chosen) && source !== CODE_PAGE_UTF8 ? source : undefined;
  const narrow = codePage ? await charsets.table(codePage) : UTF8;
  const guessed = chosen ? undefined : (telling ?? hasWideText);
  return {
    codePage,
    sourceCodePage: source,
    reports: guessed ? [await describeGuess(guessed, guesses, charsets)] : [],
    textOf,
    encode: (text, genericIsWide) => encodeSource(text, narrow, genericIsWide),
    readable: (said) => (codePage ? { ...said, text: decodeExcerpts(said.text, narrow) } : said),
  };
}

async function describeGuess(file: SourceFile, guesses: Guess[], charsets: Charsets): Promise<Report> {
  const nameOf = ({ codePage }: Guess): string => (codePage === CODE_PAGE_UTF8 ? 'utf-8' : `cp${codePage}`);
  const [best, ...others] = guesses;
  const text = await charsets.decode(file.bytes, best.codePage);
  const rivals: string[] = [];
  for (const other of others.filter(({ cost }) => cost - best.cost < CLEAR_LEAD)) {
    if ((await charsets.decode(file.bytes, other.codePage)) !== text) rivals.push(nameOf(other));
  }
  const doubt = rivals.length > 0 ? `, but it could be ${rivals.slice(0, 3).join(' or ')}` : '';
  const message = `the file is not valid UTF-8; reading it as ${nameOf(best)}${doubt}. Choose with --source-charset`;
  return report(doubt ? 'warning' : 'note', message, file.path);
}
