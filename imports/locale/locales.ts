import { trap } from '../../runtime/host/ending.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import type { Codec } from '../../runtime/host/text.ts';
import type { Collation } from './collation.ts';
import type { MoneyFormat, NumberFormat } from './conventions.ts';
import type { TimeFormats } from './time-formats.ts';

export const CODE_PAGE_C = 0;
export const LC_GLOBAL_LOCALE: Pointer = -1;

/** glibc's, in its order. The last six only remember their names. */
// prettier-ignore
export const CATEGORIES = [
  'LC_CTYPE', 'LC_NUMERIC', 'LC_TIME', 'LC_COLLATE', 'LC_MONETARY', 'LC_MESSAGES',
  'LC_PAPER', 'LC_NAME', 'LC_ADDRESS', 'LC_TELEPHONE', 'LC_MEASUREMENT', 'LC_IDENTIFICATION',
] as const;
export type Category = (typeof CATEGORIES)[number];

/**
 * What one name selects: a language with its customs, in an encoding. What it lacks is as in the C locale.
 * The data comes with it, so that a program which selects no locale loads none.
 */
export interface Culture {
  /** As `setlocale` returns it. */
  readonly name: string;
  readonly codePage: number;
  readonly codec?: Codec;
  readonly language?: string;
  readonly numbers?: NumberFormat;
  readonly money?: MoneyFormat;
  readonly timeFormats?: TimeFormats;
  readonly collation?: Collation;
}

export type Locale = Readonly<Record<Category, Culture>>;

export const C_CULTURE: Culture = { name: 'C', codePage: CODE_PAGE_C };
export const C_LOCALE = Object.fromEntries(CATEGORIES.map((category) => [category, C_CULTURE])) as Locale;

/** The locales of a run. Functions that only read them need nothing but this small file. */
export class Locales {
  /** By `locale_t`. */
  readonly objects = new Map<Pointer, Locale>([[LC_GLOBAL_LOCALE, C_LOCALE]]);
  /** What `uselocale` chose. */
  current: Pointer = LC_GLOBAL_LOCALE;

  /** The locale that an `_l` function was given, or the current one for NULL. */
  of(given: Pointer): Locale {
    const locale = this.objects.get(given === NULL ? this.current : given);
    if (!locale) throw trap('bad locale: it was freed, or did not come from newlocale or _create_locale');
    return locale;
  }
}
