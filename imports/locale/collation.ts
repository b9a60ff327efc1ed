import { Alphabet, NO_LETTER, type Weights } from './alphabet.ts';

/** Parts the levels of a key, and is less than any byte of a weight. */
const NEXT_LEVEL = '\x01';
const FIRST_DIGIT = 2;
const DIGITS = 256 - FIRST_DIGIT;
/** Small weights take one byte and most others two. The last first byte is for the rest. */
const ONE_BYTE = 128;
const TWO_BYTES = (DIGITS - ONE_BYTE - 1) * DIGITS;
/** Accents that stand alone sort after those that are part of a letter. */
const FIRST_MARK = 100;

/** Sorting asks for the same keys again and again. Past this many bytes of them it starts afresh. */
const CACHE_SIZE = 1 << 24;

/** Bytes that are never 0, and that compare as the numbers do. */
function encodeWeight(weight: number): string {
  const digit = (value: number): number => FIRST_DIGIT + (Math.floor(value) % DIGITS);
  if (weight < ONE_BYTE) return String.fromCharCode(digit(weight));
  const rest = weight - ONE_BYTE;
  if (rest < TWO_BYTES) return String.fromCharCode(digit(ONE_BYTE + rest / DIGITS), digit(rest));
  return String.fromCharCode(0xff, digit(rest / DIGITS ** 2), digit(rest / DIGITS), digit(rest));
}

function encodeLevel(weights: number[]): string {
  while (weights.at(-1) === 0) weights.pop();
  return weights.map(encodeWeight).join('');
}

/**
 * A language's dictionary order, as keys of bytes. `Intl` gives no keys, so `strcoll` compares these too: that way it
 * cannot disagree with `strxfrm`.
 */
export class Collation {
  private readonly alphabet: Alphabet;
  /** In Canadian French the last accent of a word counts first. */
  private readonly hasBackwardAccents: boolean;
  private readonly keys = new Map<string, string>();
  private cached = 0;

  constructor(tag: string) {
    this.alphabet = new Alphabet(tag);
    this.hasBackwardAccents = 'côte'.localeCompare('coté', tag) < 0;
  }

  /** One character for each byte. Only equal texts have equal keys. */
  keyOf(text: string): string {
    let key = this.keys.get(text);
    if (key === undefined) {
      const spelling = Array.from(text, (character) => character.codePointAt(0)! + 1);
      key = [...this.levelsOf(text), spelling].map(encodeLevel).join(NEXT_LEVEL);
      this.remember(text, key);
    }
    return key;
  }

  keyIgnoringCase(text: string): string {
    return this.keyOf(text).split(NEXT_LEVEL, 2).join(NEXT_LEVEL);
  }

  private levelsOf(text: string): number[][] {
    // Thai and Lao write some vowels before the consonant that they sort after.
    const ordered = text.normalize().replace(/([เ-ไເ-ໄ])([ก-ฮກ-ຮ])/g, '$2$1');
    const weights: Weights[] =
      ordered.match(this.alphabet.letter)?.flatMap((one) => this.alphabet.weightsOf(one)) ?? [];
    const accents = weights.map(([letter, accent]) => (letter === NO_LETTER ? FIRST_MARK + accent : accent));
    return [
      weights.map(([letter]) => letter).filter((letter) => letter !== NO_LETTER),
      this.hasBackwardAccents ? accents.reverse() : accents,
      weights.map(([, , variant]) => variant),
    ];
  }

  private remember(text: string, key: string): void {
    this.cached += key.length;
    if (this.cached > CACHE_SIZE) {
      this.keys.clear();
      this.cached = key.length;
    }
    this.keys.set(text, key);
  }
}
