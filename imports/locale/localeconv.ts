import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { groupingText, moneyOf, numbersOf, type Currency } from './conventions.ts';
import { Locales, type Locale } from './locales.ts';
import { Strings } from './strings.ts';

/** The layout of `struct lconv`: ten strings, fourteen numbers and eight wide strings. */
const NUMBERS_OFFSET = 40;
const WIDE_OFFSET = 56;
const LCONV_SIZE = 88;

function layoutNumbers({ positive, negative }: Currency): number[] {
  const places = [positive.symbolPrecedes, positive.space, negative.symbolPrecedes, negative.space];
  return [...places, positive.signPosition, negative.signPosition];
}

function writeLconv(guest: Guest, at: Pointer, locale: Locale): void {
  const strings = guest.use(Strings);
  const [numbers, money] = [numbersOf(locale), moneyOf(locale)];
  const { local, international } = money;
  const numeric = [numbers.decimalPoint, numbers.thousandsSeparator];
  const monetary = [international.symbol, local.symbol, money.decimalPoint, money.thousandsSeparator];
  const signs = ['', money.negativeSign];

  const narrow = [
    ...[...numeric, groupingText(numbers)].map((text) => strings.inCulture(text, locale.LC_NUMERIC)),
    ...[...monetary, groupingText(money), ...signs].map((text) => strings.inCulture(text, locale.LC_MONETARY)),
  ];
  const wide = [...numeric, ...monetary, ...signs].map((text) => strings.of(text, guest.wide));
  const digits = [international.fractionDigits, local.fractionDigits];
  narrow.forEach((text, index) => guest.memory.set32(at + 4 * index, text));
  guest.memory.write(at + NUMBERS_OFFSET, Uint8Array.of(...digits, ...[local, international].flatMap(layoutNumbers)));
  wide.forEach((text, index) => guest.memory.set32(at + WIDE_OFFSET + 4 * index, text));
}

export default function localeconvImports(guest: Guest): Imports {
  const locales = guest.use(Locales);
  let lconv = NULL;
  let described: Locale | undefined;
  return {
    // Parsers call it for every number.
    localeconv() {
      const locale = locales.of(NULL);
      if (locale !== described) writeLconv(guest, (lconv ||= guest.allocate(LCONV_SIZE)), locale);
      described = locale;
      return lconv;
    },
  };
}
