import { CODE_PAGE_UTF8, isCodePage } from '../encoding/code-pages.ts';
import { CODE_PAGE_C } from './locales.ts';

/** The names that POSIX systems use. The first for a number is the one that `nl_langinfo` gives. */
const CODESETS: [string, number][] = [
  ['ANSI_X3.4-1968', CODE_PAGE_C],
  ['UTF-8', CODE_PAGE_UTF8],
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 15].map((part): [string, number] => [`ISO-8859-${part}`, 28590 + part]),
  ['ASCII', 20127],
  ['US-ASCII', 20127],
  ['KOI8-R', 20866],
  ['KOI8-U', 21866],
  ['TIS-620', 874],
  ['SHIFT_JIS', 932],
  ['SJIS', 932],
  ['EUC-JP', 20932],
  ['GBK', 936],
  ['GB2312', 936],
  ['EUC-KR', 949],
  ['BIG5', 950],
];

function plain(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** For "1251", "CP1251", "utf8" and "ISO-8859-1". */
export function codePageOfCodeset(name: string): number | undefined {
  const digits = /^(?:cp|ibm|windows)?(\d+)$/.exec(plain(name))?.[1];
  const number = digits ? Number(digits) : CODESETS.find(([known]) => plain(known) === plain(name))?.[1];
  return number && isCodePage(number) ? number : undefined;
}

export function codesetOf(codePage: number): string {
  return CODESETS.find(([, number]) => number === codePage)?.[0] ?? `CP${codePage}`;
}

export interface WindowsCodePages {
  ansi: number;
  oem: number;
}

/** ANSI and OEM code pages, and the tags, languages or scripts that have them. */
const WINDOWS_CODE_PAGES: [number, number, string][] = [
  [1252, 437, 'en-US en-IN en-PH en-SG en-ZA fil sw'],
  [1250, 852, 'cs hr hu pl ro sk sl sq tk bs-Latn sr-Latn'],
  [1251, 855, 'bs-Cyrl sr-Cyrl'],
  [1254, 857, 'tr az-Latn uz-Latn'],
  [1257, 775, 'et lt lv'],
  [1258, 1258, 'vi'],
  [1252, 850, 'Latn'],
  [1251, 866, 'Cyrl'],
  [1253, 737, 'Grek'],
  [1255, 862, 'Hebr'],
  [1256, 720, 'Arab'],
  [874, 874, 'Thai'],
  [932, 932, 'Jpan'],
  [936, 936, 'Hans'],
  [949, 949, 'Kore'],
  [950, 950, 'Hant'],
];

/** A script that Windows has no code page for gets UTF-8. */
export function windowsCodePagesOf({ language, script, region }: Intl.Locale): WindowsCodePages {
  const keys = [`${language}-${region}`, `${language}-${script}`, language, script];
  const row = WINDOWS_CODE_PAGES.find(([, , owners]) => owners.split(' ').some((owner) => keys.includes(owner)));
  return { ansi: row?.[0] ?? CODE_PAGE_UTF8, oem: row?.[1] ?? CODE_PAGE_UTF8 };
}

/** For the code pages that say which language a program's author had. */
export const LANGUAGE_OF_CODE_PAGE: Record<number, string> = {
  866: 'ru',
  874: 'th',
  932: 'ja',
  936: 'zh-CN',
  949: 'ko',
  950: 'zh-TW',
  1251: 'ru',
  1253: 'el',
  1254: 'tr',
  1255: 'he',
  1258: 'vi',
};
