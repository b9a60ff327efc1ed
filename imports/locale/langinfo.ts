import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { codesetOf } from './codesets.ts';
import { groupingText, moneyOf, numbersOf } from './conventions.ts';
import { CATEGORIES, Locales, type Locale } from './locales.ts';
import { Strings } from './strings.ts';
import { C_TIME_FORMATS } from './time-formats.ts';

// As in glibc, an item is its category's number in the upper half, and its place in the category in the lower.
const CODESET = 14;
const CRNCYSTR = 15;
const ALTMON_1 = 0x6f;
const ABALTMON_1 = 0x87;

/** The first letters of "yes" and "no", where they are not "y" and "n". */
// prettier-ignore
const ANSWERS: Record<string, string> = {
  bg: 'дн', ca: 'sn', cs: 'an', da: 'jn', de: 'jn', el: 'νο', es: 'sn', et: 'je', fi: 'ke', fr: 'on', hr: 'dn',
  hu: 'in', is: 'jn', it: 'sn', lt: 'tn', lv: 'jn', nb: 'jn', nl: 'jn', nn: 'jn', pl: 'tn', pt: 'sn', ro: 'dn',
  ru: 'дн', sk: 'án', sl: 'dn', sv: 'jn', tr: 'eh', uk: 'тн',
};

function timeItem({ LC_TIME }: Locale, place: number): string | undefined {
  const formats = LC_TIME.timeFormats ?? C_TIME_FORMATS;
  if (place >= ABALTMON_1) return formats.shortMonths[place - ABALTMON_1];
  if (place >= ALTMON_1) return formats.monthsAlone[place - ALTMON_1];
  const names = [...formats.shortDays, ...formats.days, ...formats.shortMonths, ...formats.months, ...formats.amPm];
  return [...names, formats.dateTime, formats.date, formats.time, formats.time12][place];
}

function answerPatterns({ LC_MESSAGES: { language } }: Locale): string[] {
  if (!language) return ['^[yY]', '^[nN]'];
  const [yes, no] = ANSWERS[language] ?? 'yn';
  const bothCases = (...letters: string[]): string =>
    [...new Set(letters)].map((letter) => letter + letter.toUpperCase()).join('');
  return [`^[+1${bothCases(yes, 'y')}]`, `^[-0${bothCases(no, 'n')}]`];
}

function itemOf(locale: Locale, item: Int): string | undefined {
  const place = item & 0xffff;
  switch (CATEGORIES[item >> 16]) {
    case 'LC_CTYPE':
      return place === CODESET ? codesetOf(locale.LC_CTYPE.codePage) : undefined;
    case 'LC_NUMERIC': {
      const numbers = numbersOf(locale);
      return [numbers.decimalPoint, numbers.thousandsSeparator, groupingText(numbers)][place];
    }
    case 'LC_TIME':
      return timeItem(locale, place);
    case 'LC_MONETARY': {
      const { positive, symbol } = moneyOf(locale).local;
      return place === CRNCYSTR ? (positive.symbolPrecedes ? '-' : '+') + symbol : undefined;
    }
    case 'LC_MESSAGES':
      return answerPatterns(locale)[place];
    default:
      return undefined;
  }
}

export default function langinfoImports(guest: Guest): Imports {
  const nl_langinfo_l = (item: Int, handle: Pointer): Pointer => {
    const locale = guest.use(Locales).of(handle);
    return guest.use(Strings).inCulture(itemOf(locale, item) ?? '', locale[CATEGORIES[item >> 16] ?? 'LC_CTYPE']);
  };
  return { nl_langinfo_l, nl_langinfo: (item: Int) => nl_langinfo_l(item, NULL) };
}
