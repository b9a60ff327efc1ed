import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports } from '../../runtime/host/imports.ts';
import type { CodePage } from '../encoding/code-pages.ts';
import { setErrno } from '../errno/errno.ts';
import { SHIFT_JIS, type Charset } from './charset.ts';
import { multibyteFamily, type MultibyteFunction } from './family.ts';

const HIRAGANA = /[ぁ-ん]/;
const KATAKANA_WITH_HIRAGANA = /[ァ-ン]/;
/** From a hiragana to its katakana, and from ASCII to its full-width form, in Unicode. */
const KANA_DISTANCE = 0x60;
const WIDTH_DISTANCE = 0xfee0;

/** Where the full-width form of a single byte is not Unicode's. */
const FULL_WIDTH: Record<string, string> = {
  ' ': '\u3000',
  '"': '”',
  "'": '’',
  '`': '‘',
  '\\': '￥',
  '~': '￣',
  ﾞ: '゛',
  ﾟ: '゜',
};
/** Katakana that have no half-width form, and the nearest that has. */
const NEAREST_KATAKANA: Record<string, string> = { ヮ: 'ワ', ヰ: 'イ', ヱ: 'エ', ヵ: 'カ', ヶ: 'ケ' };

function shifted(character: string, distance: number): string {
  return String.fromCharCode(character.charCodeAt(0) + distance);
}

function fullWidth(character: string): string | undefined {
  if (character in FULL_WIDTH) return FULL_WIDTH[character];
  if (/[!-~]/.test(character)) return shifted(character, WIDTH_DISTANCE);
  return /[｡-ﾝ]/.test(character) ? character.normalize('NFKC') : undefined;
}

function halfWidth(character: string, page: CodePage): string | undefined {
  const katakana = HIRAGANA.test(character) ? shifted(character, KANA_DISTANCE) : character;
  const unvoiced = /[ァ-ヶ]/.test(katakana) ? katakana.normalize('NFD')[0] : katakana;
  const singles = String.fromCharCode(...page.decoding.subarray(0, 256));
  return [...singles].find((single) => fullWidth(single) === (NEAREST_KATAKANA[unvoiced] ?? unvoiced));
}

/** A conversion by way of Unicode. What it does not apply to stays as it is. */
const mapping =
  (change: (character: string, page: CodePage) => string | undefined): MultibyteFunction =>
  ({ codePage, page }, code) => {
    const changed = codePage === SHIFT_JIS && change(String.fromCharCode(page!.decoding[code]), page!);
    return changed ? page!.encoding[changed.charCodeAt(0)] : code;
  };

const between =
  (first: number, last: number): MultibyteFunction =>
  (charset, code) =>
    charset.codePage === SHIFT_JIS && code >= first && code <= last && charset.isTrail(code);

/** Each lead byte holds two rows of JIS X 0208, of 94 cells each. Rows and cells count from 0x21. */
const CELLS = 94;
const FIRST = 0x21;

function fromJis(code: number): number | undefined {
  const [row, cell] = [(code >>> 8) - FIRST, (code & 0xff) - FIRST];
  if (row < 0 || row >= CELLS || cell < 0 || cell >= CELLS) return undefined;
  const lead = (row >> 1) + (row < 62 ? 0x81 : 0xc1);
  const trail = 0x40 + (row % 2) * CELLS + cell;
  return (lead << 8) | (trail < 0x7f ? trail : trail + 1);
}

function toJis(code: number, charset: Charset): number | undefined {
  const [lead, trail] = [code >>> 8, code & 0xff];
  if (lead >= 0xf0 || !charset.isLead(lead) || !charset.isTrail(trail)) return undefined;
  const place = (lead - (lead < 0xe0 ? 0x81 : 0xc1)) * 2 * CELLS + trail - (trail < 0x7f ? 0x40 : 0x41);
  return ((FIRST + Math.floor(place / CELLS)) << 8) | (FIRST + (place % CELLS));
}

const recoding =
  (recode: (code: number, charset: Charset) => number | undefined): MultibyteFunction =>
  (charset, code) => {
    const recoded = charset.codePage === SHIFT_JIS ? recode(code, charset) : code;
    if (recoded === undefined) setErrno(charset.guest, 'EILSEQ');
    return recoded ?? 0;
  };

/** The functions that mean something only in code page 932. */
export default function japaneseImports(guest: Guest): Imports {
  return multibyteFamily(guest, {
    _ismbchira: between(0x829f, 0x82f1),
    _ismbckata: between(0x8340, 0x8396),
    _ismbcsymbol: between(0x8141, 0x81ac),
    _ismbcl0: between(0x8140, 0x889e),
    _ismbcl1: between(0x889f, 0x9872),
    _ismbcl2: between(0x989f, 0xeaa4),
    _mbctohira: mapping((kana) => (KATAKANA_WITH_HIRAGANA.test(kana) ? shifted(kana, -KANA_DISTANCE) : undefined)),
    _mbctokata: mapping((kana) => (HIRAGANA.test(kana) ? shifted(kana, KANA_DISTANCE) : undefined)),
    _mbbtombc: mapping(fullWidth),
    _mbctombb: mapping(halfWidth),
    _mbcjistojms: recoding(fromJis),
    _mbcjmstojis: recoding(toJis),
  });
}
