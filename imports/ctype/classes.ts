import { changeCase } from './change-case.ts';

// The bits of <ctype.h>.
export const UPPER = 0x1;
export const LOWER = 0x2;
export const DIGIT = 0x4;
export const SPACE = 0x8;
export const PUNCT = 0x10;
export const CONTROL = 0x20;
export const BLANK = 0x40;
export const HEX = 0x80;
/** Any letter, with or without a case. */
export const LETTER = 0x100;
export const LEADBYTE = 0x8000;
/** Ours: `BLANK` will not do, because a tab has it. */
export const PRINTABLE_SPACE = 0x1000;

export const ALPHA = LETTER | UPPER | LOWER;
export const GRAPH = ALPHA | DIGIT | PUNCT;

/** By the names that `wctype` takes. */
export const CLASSES = {
  alnum: ALPHA | DIGIT,
  alpha: ALPHA,
  blank: BLANK,
  cntrl: CONTROL,
  digit: DIGIT,
  graph: GRAPH,
  lower: LOWER,
  print: GRAPH | PRINTABLE_SPACE,
  punct: PUNCT,
  space: SPACE,
  upper: UPPER,
  xdigit: HEX,
};

type Rule = [bit: number, characters: RegExp];

const WINDOWS_RULES: Rule[] = [
  [UPPER, /[\p{Lu}\p{Lt}]/u],
  [LOWER, /[\p{Ll}\p{Lt}]/u],
  [LETTER, /\p{Alphabetic}/u],
  [DIGIT, /[\p{Nd}²³¹]/u],
  [HEX, /\p{Hex_Digit}/u],
  [SPACE, /\p{White_Space}/u],
  [BLANK, /[\p{Zs}\t]/u],
  [PRINTABLE_SPACE, /\p{Zs}/u],
  [CONTROL, /[\p{Cc}\p{Cf}]/u],
  [PUNCT, /(?!\p{Alphabetic})[\p{P}\p{S}\p{M}\p{No}\xad]/u],
];

/** A space that does not break a line is no space to glibc, and only ASCII has digits. */
const GLIBC_RULES: Rule[] = [
  [UPPER, /\p{Uppercase}/u],
  [LOWER, /\p{Lowercase}/u],
  [LETTER, /(?!\d)[\p{Alphabetic}\p{Nd}]/u],
  [DIGIT, /\d/],
  [HEX, /[\da-f]/i],
  [SPACE, /(?![\x85\xa0\u2007\u202f])\p{White_Space}/u],
  [BLANK, /(?![\xa0\u2007\u202f])[\p{Zs}\t]/u],
  [PRINTABLE_SPACE, /\p{Zs}/u],
  [CONTROL, /[\p{Cc}\p{Zl}\p{Zp}]/u],
  [PUNCT, /[\xa0\u2007\u202f]|[^\p{Alphabetic}\p{Nd}\p{Z}\p{Cc}\p{Cs}\p{Cn}]/u],
];

function classify(codePoint: number, isUcrt: boolean): number {
  const character = String.fromCodePoint(codePoint);
  const rules = isUcrt ? WINDOWS_RULES : GLIBC_RULES;
  const classes = rules.reduce((bits, [bit, characters]) => (characters.test(character) ? bits | bit : bits), 0);
  const hasLower = changeCase(codePoint, false, false) !== codePoint;
  const hasUpper = changeCase(codePoint, true, false) !== codePoint;
  return isUcrt ? classes : classes | (hasLower ? UPPER : 0) | (hasUpper ? LOWER : 0);
}

/** Marks an entry of the cache as filled. */
const KNOWN = 0x4000;
const caches: Uint16Array[] = [];

export function classesOf(codePoint: number, isUcrt: boolean): number {
  if (codePoint < 0 || codePoint > 0x10ffff) return 0;
  const cache = (caches[Number(isUcrt)] ??= new Uint16Array(0x110000));
  return (cache[codePoint] ||= classify(codePoint, isUcrt) | KNOWN) ^ KNOWN;
}
