import type { Guest } from '../../runtime/host/guest.ts';
import type { Codec } from '../../runtime/host/text.ts';
import { codePageCodec } from '../encoding/code-pages.ts';
import { Environment } from '../environment/environment.ts';
import { Collation } from './collation.ts';
import type { MoneyFormat, NumberFormat } from './conventions.ts';
import { intlMoney, intlNumbers } from './intl-numbers.ts';
import { IntlSource } from './intl-source.ts';
import { intlTimeFormats } from './intl-time.ts';
import { C_CULTURE, CODE_PAGE_C, type Category, type Culture } from './locales.ts';
import { LONGEST_NAME, resolveName, type ResolvedName } from './names.ts';
import type { TimeFormats } from './time-formats.ts';

/** A program may try names without end, so only so many stay at hand. */
const MOST_CULTURES = 256;
const MOST_COLLATIONS = 8;

function remembered<T>(cache: Map<string, T>, key: string, make: () => T, most: number): T {
  if (!cache.has(key)) {
    if (cache.size === most) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key)!;
}

/** Asks `Intl` for each part when it is first needed. */
class IntlCulture implements Culture {
  readonly language: string;
  private readonly known: { numbers?: NumberFormat; money?: MoneyFormat; timeFormats?: TimeFormats } = {};

  constructor(
    readonly name: string,
    readonly codePage: number,
    readonly codec: Codec,
    private readonly source: IntlSource,
    private readonly collations: Map<string, Collation>,
  ) {
    this.language = source.locale.language;
  }

  get numbers(): NumberFormat {
    return (this.known.numbers ??= intlNumbers(this.source));
  }

  get money(): MoneyFormat {
    return (this.known.money ??= intlMoney(this.source));
  }

  get timeFormats(): TimeFormats {
    return (this.known.timeFormats ??= intlTimeFormats(this.source));
  }

  get collation(): Collation {
    const { tag } = this.source;
    return remembered(this.collations, tag, () => new Collation(tag), MOST_COLLATIONS);
  }
}

/** Finds what a name selects. */
export class Cultures {
  private readonly byName = new Map<string, Culture | undefined>();
  private readonly collations = new Map<string, Collation>();

  constructor(private readonly guest: Guest) {}

  find(name: string, category: Category): Culture | undefined {
    if (name === 'C') return C_CULTURE;
    const { isUcrt, record } = this.guest;
    const preferred = /^(\.|$)/.test(name) ? this.preferred(category) : '';
    return remembered(
      this.byName,
      `${name}\0${preferred}`,
      () => {
        const resolved = resolveName(name, { isUcrt, preferred, programCodePage: record.codePage });
        return resolved && this.make(resolved);
      },
      MOST_CULTURES,
    );
  }

  private preferred(category: Category): string {
    const environment = this.guest.use(Environment);
    const variable = (name: string): string | undefined => environment.get(name)?.slice(0, LONGEST_NAME + 1);
    return this.guest.options.locale || variable('LC_ALL') || variable(category) || variable('LANG') || '';
  }

  private make({ name, locale, codePage }: ResolvedName): Culture {
    if (codePage === CODE_PAGE_C) return C_CULTURE;
    const codec = codePageCodec(this.guest, codePage);
    if (!locale) return { name, codePage, codec };
    return new IntlCulture(name, codePage, codec, new IntlSource(locale, this.guest.isUcrt, codec), this.collations);
  }
}
