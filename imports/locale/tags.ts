import { LANGUAGE_ALIASES, REGION_ALIASES, THREE_LETTER_LANGUAGES, WINDOWS_REGION_NAMES } from './name-tables.ts';

const TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:_(phoneb|tradnl|stroke|radstr))?$/i;
/** Windows writes an alternative sort order after the tag. */
const SORT_ORDERS: Record<string, string> = { phoneb: 'phonebk', tradnl: 'trad', stroke: 'stroke', radstr: 'unihan' };
/** Languages whose script Windows names. */
const SEVERAL_SCRIPTS = ['az', 'bs', 'sr', 'uz', 'zh'];

/** Letter case, accents, spaces and punctuation do not matter in a name. */
function simplified(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M} .,'’&()-]/gu, '');
}

/** The English names of languages or regions, both ways. It asks `Intl` at first use. */
class Names {
  private display?: Intl.DisplayNames;
  private codes?: Map<string, string>;

  constructor(
    private readonly type: 'language' | 'region' | 'script',
    private readonly candidates: () => string[] = () => [],
  ) {}

  nameOf(code: string): string | undefined {
    this.display ??= new Intl.DisplayNames('en', { type: this.type, fallback: 'none' });
    return code === 'ZZ' ? undefined : (WINDOWS_REGION_NAMES[code] ?? this.display.of(code));
  }

  codeOf(name: string): string | undefined {
    this.codes ??= new Map(
      this.candidates().flatMap((code) => {
        const known = this.nameOf(code);
        return known ? [[simplified(known), code]] : [];
      }),
    );
    return this.codes.get(name);
  }
}

function letterPairs(): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return letters.flatMap((first) => letters.map((second) => first + second));
}

const LANGUAGES = new Names('language', () => [...letterPairs(), ...THREE_LETTER_LANGUAGES]);
const REGIONS = new Names('region', () => letterPairs().map((pair) => pair.toUpperCase()));
const SCRIPTS = new Names('script');

/** With the likeliest script and region filled in, or undefined if `Intl` has no data for it. */
function completed(tag: string, options: Intl.LocaleOptions = {}): Intl.Locale | undefined {
  const given = new Intl.Locale(tag, options);
  const locale = given.maximize();
  const isKnown =
    Intl.DateTimeFormat.supportedLocalesOf(locale.language).length > 0 &&
    REGIONS.nameOf(given.region ?? 'US') &&
    SCRIPTS.nameOf(given.script ?? 'Latn');
  return isKnown ? locale : undefined;
}

/** For "de", "de-DE", "de_DE" and "sr-Latn-RS". */
export function localeOfTag(name: string, script?: string): Intl.Locale | undefined {
  const parts = TAG.exec(name);
  // Three letters alone, and two that are an alias, are names from Windows.
  if (!parts || /^[a-z]{3}$/i.test(name) || LANGUAGE_ALIASES.has(name.toLowerCase())) return undefined;
  if (parts[1].toLowerCase() === 'und') return undefined;
  const collation = SORT_ORDERS[parts[4]?.toLowerCase()];
  return completed(parts[1], { script: parts[2] ?? script, region: parts[3], collation });
}

function findLanguage(name: string): string | undefined {
  const key = simplified(name);
  return LANGUAGE_ALIASES.get(key) ?? (/^(?!und)[a-z]{2,3}$/.test(key) ? key : undefined) ?? LANGUAGES.codeOf(key);
}

function findRegion(name: string): string | undefined {
  const key = simplified(name);
  return REGION_ALIASES.get(key) ?? (/^[a-z]{2}$/.test(key) ? key : undefined) ?? REGIONS.codeOf(key);
}

/** For "German", "German_Germany", "spanish-peru", "DEU_AUT" and "_Germany". */
export function localeOfWindowsName(name: string): Intl.Locale | undefined {
  const whole = name.includes('_') ? undefined : findLanguage(name);
  if (whole) return completed(whole);
  const parts = /^([^_]*)_(.+)$/.exec(name) ?? /^([^-]+)-(.+)$/.exec(name);
  if (!parts) return undefined;
  const language = parts[1] === '' ? 'und' : findLanguage(parts[1]);
  const region = findRegion(parts[2]);
  return language && region ? completed(language, { region }) : undefined;
}

/** Like "German_Germany", in ASCII. A locale that such a name would not lead back to goes by its tag. */
export function windowsNameOf({ language, script, region, baseName }: Intl.Locale): string {
  const scriptName = SEVERAL_SCRIPTS.includes(language) ? ` (${SCRIPTS.nameOf(script!)})` : '';
  const name = `${LANGUAGES.nameOf(language)}${scriptName}_${REGIONS.nameOf(region ?? 'ZZ')}`
    .normalize('NFD')
    .replace(/[^ -~]/g, '');
  return localeOfWindowsName(name)?.baseName === baseName ? name : baseName;
}
