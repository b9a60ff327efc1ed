import { CODE_PAGE_UTF8 } from '../encoding/code-pages.ts';
import { codePageOfCodeset, LANGUAGE_OF_CODE_PAGE, windowsCodePagesOf } from './codesets.ts';
import { CODE_PAGE_C } from './locales.ts';
import { localeOfTag, localeOfWindowsName, windowsNameOf } from './tags.ts';

/** What a name's meaning depends on. */
export interface NameContext {
  isUcrt: boolean;
  /** The user's choice for this category, or "". */
  preferred: string;
  /** The encoding of the program's literals, where it is not UTF-8. */
  programCodePage?: number;
}

export interface ResolvedName {
  /** What `setlocale` returns. It resolves to the same again. */
  name: string;
  /** None for "C" and "C.UTF-8". */
  locale?: Intl.Locale;
  codePage: number;
}

interface Parts {
  base: string;
  codeset?: number | 'ansi' | 'oem';
  script?: string;
}

export const LONGEST_NAME = 130;
const SCRIPT_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
]);

/** A dot that no known code set follows stays in the base, as in "English_St. Lucia". */
function split(name: string): Parts {
  const [, rest, modifier] = /^(.*?)(?:@([a-z]+))?$/s.exec(name)!;
  const script = SCRIPT_MODIFIERS.get(modifier);
  const dot = rest.lastIndexOf('.');
  const suffix = dot < 0 ? '' : rest.slice(dot + 1);
  const codeset = /^acp$/i.test(suffix) ? 'ansi' : /^ocp$/i.test(suffix) ? 'oem' : codePageOfCodeset(suffix);
  return { base: codeset ? rest.slice(0, dot) : rest || name, codeset, script };
}

function isPlain({ base }: Parts): boolean {
  return base === 'C' || base === 'POSIX';
}

function localeOf({ base, script }: Parts): Intl.Locale | undefined {
  return localeOfTag(base, script) ?? localeOfWindowsName(base);
}

function codePageOf({ codeset }: Parts, locale: Intl.Locale, context: NameContext): number {
  if (typeof codeset === 'number') return codeset;
  if (codeset || context.isUcrt) return windowsCodePagesOf(locale)[codeset ?? 'ansi'];
  return context.programCodePage ?? CODE_PAGE_UTF8;
}

function inWindowsWords(locale: Intl.Locale, codePage: number): ResolvedName {
  return { name: `${windowsNameOf(locale)}.${codePage === CODE_PAGE_UTF8 ? 'utf8' : codePage}`, locale, codePage };
}

/** As on Windows, the user always has a language. */
function userLocale({ preferred, programCodePage = 0 }: NameContext): Intl.Locale {
  const chosen = preferred.length <= LONGEST_NAME ? localeOf(split(preferred)) : undefined;
  return chosen ?? localeOfTag(LANGUAGE_OF_CODE_PAGE[programCodePage] ?? 'en-US')!;
}

/** For "". The console speaks the encoding of the program's literals, so that is the native one. */
function resolveNative(context: NameContext): ResolvedName | undefined {
  const { isUcrt, preferred, programCodePage } = context;
  if (isUcrt) {
    const locale = userLocale(context);
    const parts = split(preferred.slice(0, LONGEST_NAME));
    const codePage = programCodePage ?? (parts.codeset ? codePageOf(parts, locale, context) : CODE_PAGE_UTF8);
    return inWindowsWords(locale, codePage);
  }
  const native = resolveName(preferred || 'C.UTF-8', context);
  if (!programCodePage || native?.codePage !== CODE_PAGE_UTF8) return native;
  return resolveName(`${split(native.name).base || 'C'}.CP${programCodePage}`, context);
}

/** Takes a name in any spelling. Gives undefined for one that means nothing. */
export function resolveName(name: string, context: NameContext): ResolvedName | undefined {
  if (name === '') return resolveNative(context);
  if (name.length > LONGEST_NAME || /[;=]/.test(name)) return undefined;
  const parts = split(name);
  if (isPlain(parts)) {
    if (parts.codeset === undefined) return { name: 'C', codePage: CODE_PAGE_C };
    return typeof parts.codeset === 'number' ? { name, codePage: parts.codeset } : undefined;
  }
  const locale = parts.base === '' ? userLocale(context) : localeOf(parts);
  if (!locale) return undefined;
  const codePage = codePageOf(parts, locale, context);
  const keepsName = parts.base !== '' && (!context.isUcrt || localeOfTag(parts.base));
  return keepsName ? { name, locale, codePage } : inWindowsWords(locale, codePage);
}
