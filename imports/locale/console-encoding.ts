import type { Guest } from '../../runtime/host/guest.ts';
import { ConsoleStreams, flushStandardStreams } from '../console/console-file.ts';
import { mixedCodec } from '../console/mixed-codec.ts';
import { CODE_PAGE_UTF8, codePageCodec, legacyCodePage, type CodePage } from '../encoding/code-pages.ts';
import type { Locale } from './locales.ts';

function legacyPageOf(guest: Guest, { LC_CTYPE, LC_TIME, LC_MONETARY, LC_NUMERIC }: Locale): CodePage | undefined {
  return [LC_CTYPE, LC_TIME, LC_MONETARY, LC_NUMERIC]
    .map(({ codePage }) => legacyCodePage(guest, codePage))
    .find(Boolean);
}

/**
 * Windows shows a program's output by the code page of its locale, which `strftime`, `%ls` and `localeconv` write in.
 * The literals of a UTF-8 source must stay as they are, so here only what is no UTF-8 is read that way.
 */
export function followLocale(guest: Guest, previous: Locale, locale: Locale): void {
  const page = legacyPageOf(guest, locale);
  if (!guest.isUcrt || guest.record.codePage || page === legacyPageOf(guest, previous)) return;
  const streams = guest.use(ConsoleStreams);
  flushStandardStreams(guest);
  streams.settle(1);
  streams.settle(2);
  streams.localeCodec = page && mixedCodec(codePageCodec(guest, CODE_PAGE_UTF8), () => page);
}
