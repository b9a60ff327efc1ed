import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { bothNames, microsoftName } from '../locale/families.ts';
import { CODE_PAGE_C, Locales } from '../locale/locales.ts';
import { changeCase } from './change-case.ts';
import { ALPHA, CLASSES, classesOf, DIGIT } from './classes.ts';

/** The values of `wctrans_t`. */
const MAPPINGS = ['', 'toupper', 'tolower'];
const TURKISH_UPPER: Record<number, number> = { 0x69: 0x130 };
const TURKISH_LOWER: Record<number, number> = { 0x49: 0x131 };
const UNDERSCORE = 0x5f;

export default function wctypeImports(guest: Guest): Imports {
  const { isUcrt } = guest;
  const locales = guest.use(Locales);
  const isPlain = (locale: Pointer): boolean => locales.of(locale).LC_CTYPE.codePage === CODE_PAGE_C;

  // Windows classes wide characters alike in every locale.
  const iswctype_l = (wide: Int, mask: Int, locale: Pointer): Int =>
    wide >= 0x80 && !isUcrt && isPlain(locale) ? 0 : classesOf(wide, isUcrt) & mask;
  const iswctype = (wide: Int, mask: Int): Int => iswctype_l(wide, mask, NULL);

  const inCase = (wide: Int, toUpper: boolean, locale: Pointer): Int => {
    const { codePage, language } = locales.of(locale).LC_CTYPE;
    if (wide >= 0x80 && codePage === CODE_PAGE_C) return wide;
    const isTurkish = !isUcrt && (language === 'tr' || language === 'az');
    return (isTurkish && (toUpper ? TURKISH_UPPER : TURKISH_LOWER)[wide]) || changeCase(wide, toUpper, isUcrt);
  };
  const towctrans_l = (wide: Int, mapping: Int, locale: Pointer): Int =>
    MAPPINGS[mapping] ? inCase(wide, MAPPINGS[mapping] === 'toupper', locale) : wide;

  const nameAt = (name: Pointer): string => guest.narrow.read(name, 16);
  const wctype = (name: Pointer): Int => new Map(Object.entries(CLASSES)).get(nameAt(name)) ?? 0;
  const wctrans = (name: Pointer): Int => Math.max(0, MAPPINGS.indexOf(nameAt(name)));

  const imports: Imports = {
    iswctype,
    is_wctype: iswctype,
    iswctype_l,
    _iswctype_l: iswctype_l,
    iswascii: (wide: Int) => wide >>> 0 < 0x80,
    wctype,
    wctype_l: (name: Pointer, _locale: Pointer) => wctype(name),
    wctrans,
    wctrans_l: (name: Pointer, _locale: Pointer) => wctrans(name),
    towctrans: (wide: Int, mapping: Int) => towctrans_l(wide, mapping, NULL),
    towctrans_l,
  };
  const define = (name: string, localeNames: string[], action: (wide: Int, locale: Pointer) => Int): void => {
    imports[name] = (wide: Int) => action(wide, NULL);
    for (const localeName of localeNames) imports[localeName] = action;
  };
  for (const [name, mask] of Object.entries(CLASSES)) {
    define(`isw${name}`, bothNames(`isw${name}`), (wide, locale) => iswctype_l(wide, mask, locale));
  }
  define('towlower', bothNames('towlower'), (wide, locale) => inCase(wide, false, locale));
  define('towupper', bothNames('towupper'), (wide, locale) => inCase(wide, true, locale));
  for (const [name, mask] of Object.entries({ __iswcsym: ALPHA | DIGIT, __iswcsymf: ALPHA })) {
    define(name, microsoftName(name), (wide, locale) =>
      Number(wide === UNDERSCORE || !!iswctype_l(wide, mask, locale)),
    );
  }
  return imports;
}
