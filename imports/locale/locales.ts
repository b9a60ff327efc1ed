import { trap } from '../../runtime/host/ending.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import type { Codec } from '../../runtime/host/text.ts';
import type { TimeFormats } from './time-formats.ts';

export const CODE_PAGE_C = 0;
export const LC_GLOBAL_LOCALE: Pointer = -1;

export type Category = 'LC_COLLATE' | 'LC_CTYPE' | 'LC_MESSAGES' | 'LC_MONETARY' | 'LC_NUMERIC' | 'LC_TIME';

/** What one name selects: a language with its customs, in an encoding. */
export interface Culture {
  /** As `setlocale` returns it. */
  readonly name: string;
  /** The language tag for `Intl`. "C" and "C.UTF-8" have none. */
  readonly tag?: string;
  readonly codePage: number;
  /** These two come with the culture, so that `strftime` alone loads no locale data. */
  readonly codec?: Codec;
  readonly timeFormats?: TimeFormats;
}

export type Locale = Readonly<Record<Category, Culture>>;

export const C_CULTURE: Culture = { name: 'C', codePage: CODE_PAGE_C };

export const C_LOCALE: Locale = {
  LC_COLLATE: C_CULTURE,
  LC_CTYPE: C_CULTURE,
  LC_MESSAGES: C_CULTURE,
  LC_MONETARY: C_CULTURE,
  LC_NUMERIC: C_CULTURE,
  LC_TIME: C_CULTURE,
};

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
