/** How one letter, or one part of a ligature, sorts: by letter, then by accent, then by case. 0 is the least. */
export type Weights = [letter: number, accent: number, variant: number];

/** The letter weight of a mark, which counts only where the letters are the same. */
export const NO_LETTER = 0;

/** The blocks whose order is asked of `Intl`. Other characters come after these, by code point. */
const ALPHABETS = [0x0001, 0x27ff, 0x3000, 0x33ff, 0xfb00, 0xfb4f, 0xff01, 0xffef];
const IDEOGRAPHS = [0x4e00, 0x9fff];
/** Korean sorts each ideograph with the syllable that it is read as. */
const SYLLABLES = [0xac00, 0xd7a3];
/** Sorts after every letter. */
const HIGHEST = '\uffff';
const LATIN = [...'abcdefghijklmnopqrstuvwxyz'];
/** Besides any two Latin letters, these may be one letter of an alphabet. */
const LONG_LETTERS = ['dzs', 'dž', 'dź', 'gʻ', 'oʻ'];

function charactersIn(bounds: number[]): string[] {
  const characters: string[] = [];
  for (let index = 0; index < bounds.length; index += 2) {
    for (let code = bounds[index]; code <= bounds[index + 1]; code++) characters.push(String.fromCharCode(code));
  }
  return characters.filter((character) => /\p{Assigned}/u.test(character));
}

/** The weights of a language's letters. `Intl` only compares, so they are found by sorting all the letters once. */
export class Alphabet {
  /** Matches one letter: in Czech "ch" is one. */
  readonly letter: RegExp;
  private readonly byLetter: Intl.Collator['compare'];
  private readonly byAccent: Intl.Collator['compare'];
  private readonly ranks = new Map<string, Weights>();
  /** The first spelling of each letter weight. */
  private readonly letters = [''];
  private readonly expanded = new Map<string, Weights[]>();

  constructor(tag: string) {
    const comparer = (sensitivity: 'base' | 'accent' | 'variant'): Intl.Collator['compare'] =>
      new Intl.Collator(tag, { sensitivity, ignorePunctuation: false }).compare;
    this.byLetter = comparer('base');
    this.byAccent = comparer('accent');
    const contractions = this.findContractions();
    this.letter = new RegExp([...contractions, '[^]'].join('|'), 'gu');
    const sortsIdeographs = /^(ja|ko|yue|zh)\b/.test(tag);
    const blocks = [...ALPHABETS, ...(sortsIdeographs ? IDEOGRAPHS : []), ...(/^ko\b/.test(tag) ? SYLLABLES : [])];
    this.rank([...charactersIn(blocks), ...contractions], comparer('variant'));
  }

  /** Several for a ligature, and none for a character that sorting ignores. */
  weightsOf(letter: string): Weights[] {
    let weights = this.expanded.get(letter);
    if (!weights) {
      weights = this.expand(letter);
      if (letter.length === 1 || this.ranks.has(letter)) this.expanded.set(letter, weights);
    }
    return weights;
  }

  private findContractions(): string[] {
    const candidates = [...LONG_LETTERS, ...LATIN.flatMap((first) => LATIN.map((second) => first + second))];
    const sortsApart = (text: string): boolean =>
      this.byLetter(text, text.slice(0, -1)) <= 0 || this.byLetter(text, text.slice(0, -1) + HIGHEST) > 0;
    return candidates.filter(sortsApart).flatMap((text) => {
      const upper = text.toUpperCase();
      return [text, upper, upper[0] + text.slice(1), text[0] + upper.slice(1)].filter(sortsApart);
    });
  }

  private rank(letters: string[], compare: Intl.Collator['compare']): void {
    let [previous, accent, variant] = ['', 0, 0];
    for (const letter of letters.sort(compare)) {
      if (this.byLetter(previous, letter) !== 0) {
        this.letters.push(letter);
        [accent, variant] = [0, 0];
      } else if (this.byAccent(previous, letter) !== 0) [accent, variant] = [accent + 1, 0];
      else if (compare(previous, letter) !== 0) variant++;
      this.ranks.set(letter, [this.letters.length - 1, accent, variant]);
      previous = letter;
    }
  }

  private expand(letter: string): Weights[] {
    const own = this.ranks.get(letter);
    if (!own) {
      const plain = letter.normalize('NFKD');
      if (plain !== letter) return [...plain].flatMap((part) => this.weightsOf(part));
      return [[this.letters.length + letter.codePointAt(0)!, 0, 0]];
    }
    if (own[0] === NO_LETTER) return own[1] === 0 ? [] : [own];
    const spelling = this.spellingOf(letter);
    if (!spelling) return [own];
    const accent = Number(this.byAccent(letter, spelling) !== 0);
    const variant = 1 + Number(letter !== letter.toLowerCase());
    return [...spelling].map((part) => [this.ranks.get(part)![0], accent, variant]);
  }

  /** The letters that a ligature sorts as: "ss" for "ß". */
  private spellingOf(letter: string): string | undefined {
    if (/\p{Script=Hangul}/u.test(letter)) return undefined;
    const decomposed = letter.normalize('NFKD').replace(/\p{M}/gu, '');
    const start = LATIN.find((first) => this.byLetter(letter, first) > 0 && this.byLetter(letter, first + HIGHEST) < 0);
    const candidates = [decomposed, ...(start ? LATIN.map((second) => start + second) : [])];
    return candidates.find(
      (text) =>
        letter.length === 1 &&
        text.length > 1 &&
        this.byLetter(letter, text) === 0 &&
        [...text].every((part) => this.ranks.has(part)) &&
        text.match(this.letter)!.length === text.length,
    );
  }
}
