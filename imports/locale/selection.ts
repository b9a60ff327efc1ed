import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { CoreLayout, LOCALE_SIZE } from './core-layout.ts';
import { Cultures } from './cultures.ts';
import { CATEGORIES, LC_GLOBAL_LOCALE, Locales, type Category, type Culture, type Locale } from './locales.ts';

const UCRT_CATEGORIES: Category[] = ['LC_COLLATE', 'LC_CTYPE', 'LC_MONETARY', 'LC_NUMERIC', 'LC_TIME'];

/** By the numbers of <locale.h>. */
const NUMBERED: Record<'ucrt' | 'posix', (Category | 'LC_ALL')[]> = {
  ucrt: ['LC_ALL', ...UCRT_CATEGORIES, 'LC_MESSAGES'],
  posix: [...CATEGORIES.slice(0, 6), 'LC_ALL', ...CATEGORIES.slice(6)],
};

/** Makes and changes the locales of a run, and keeps the core in step. */
export class Selection {
  private readonly locales: Locales;
  private global: Pointer = NULL;

  constructor(private readonly guest: Guest) {
    this.locales = guest.use(Locales);
  }

  /** Undefined for a number that is no category. */
  categoriesOf(number: Int): readonly Category[] | undefined {
    const category = NUMBERED[this.guest.record.profile][number];
    return category === 'LC_ALL' ? CATEGORIES : category && [category];
  }

  /** Undefined for a mask with a bit that is no category. */
  categoriesIn(mask: Int): readonly Category[] | undefined {
    const numbered = NUMBERED[this.guest.record.profile];
    if (mask >>> numbered.length) return undefined;
    const chosen = numbered.filter((_, number) => mask & (1 << number));
    return chosen.includes('LC_ALL') ? CATEGORIES : (chosen as Category[]);
  }

  /** One name if the categories agree, else a list like "LC_COLLATE=C;LC_CTYPE=de-DE". */
  nameOf(locale: Locale, categories: readonly Category[]): string {
    const shown = categories.length > 1 && this.guest.isUcrt ? UCRT_CATEGORIES : categories;
    const { name } = locale[shown[0]];
    if (shown.every((category) => locale[category].name === name)) return name;
    return shown.map((category) => `${category}=${locale[category].name}`).join(';');
  }

  /** The base with some categories changed, by a name or such a list. Undefined if any name is unknown. */
  changed(base: Locale, categories: readonly Category[], name: string): Locale | undefined {
    const entries = name.includes('=')
      ? name.split(';').flatMap((entry) => (entry ? [entry.split('=')] : []))
      : categories.map((category) => [category, name]);
    const locale: Record<Category, Culture> = { ...base };
    for (const [key, value, ...rest] of entries) {
      const category = CATEGORIES.find((known) => known === key);
      if (!category || value === undefined || rest.length > 0) return undefined;
      if (!categories.includes(category)) continue;
      const culture = this.guest.use(Cultures).find(value, category);
      if (!culture) return undefined;
      locale[category] = culture;
    }
    return locale;
  }

  create(locale: Locale): Pointer {
    const handle = this.guest.allocate(LOCALE_SIZE);
    this.replace(handle, locale);
    return handle;
  }

  replace(handle: Pointer, locale: Locale): void {
    this.locales.objects.set(handle, locale);
    if (handle === LC_GLOBAL_LOCALE) this.global ||= this.guest.allocate(LOCALE_SIZE);
    this.guest.use(CoreLayout).write(handle === LC_GLOBAL_LOCALE ? this.global : handle, locale);
    this.use(this.locales.current);
  }

  use(handle: Pointer): void {
    this.locales.of(handle);
    this.locales.current = handle;
    this.guest.core.__core_use_locale(handle === LC_GLOBAL_LOCALE ? this.global : handle);
  }

  free(handle: Pointer): void {
    if (handle === NULL || handle === LC_GLOBAL_LOCALE) return;
    this.locales.of(handle);
    if (handle === this.locales.current) this.use(LC_GLOBAL_LOCALE);
    this.locales.objects.delete(handle);
    this.guest.release(handle);
  }
}
