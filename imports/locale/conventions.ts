import type { Locale } from './locales.ts';

/** `CHAR_MAX`, for a number that the locale does not give. */
export const UNSPECIFIED = 127;

export interface NumberFormat {
  decimalPoint: string;
  thousandsSeparator: string;
  /** Group sizes from the right. The last one repeats. */
  grouping: number[];
}

export const SignPosition = { parentheses: 0, first: 1, last: 2, beforeSymbol: 3, afterSymbol: 4 } as const;

/** The members `_cs_precedes`, `_sep_by_space` and `_sign_posn` of `struct lconv`. */
export interface MoneyLayout {
  symbolPrecedes: number;
  space: number;
  signPosition: number;
}

export interface Currency {
  symbol: string;
  fractionDigits: number;
  positive: MoneyLayout;
  negative: MoneyLayout;
}

export interface MoneyFormat extends NumberFormat {
  negativeSign: string;
  local: Currency;
  international: Currency;
}

const NO_LAYOUT: MoneyLayout = { symbolPrecedes: UNSPECIFIED, space: UNSPECIFIED, signPosition: UNSPECIFIED };
const NO_CURRENCY: Currency = { symbol: '', fractionDigits: UNSPECIFIED, positive: NO_LAYOUT, negative: NO_LAYOUT };
const C_NUMBERS: NumberFormat = { decimalPoint: '.', thousandsSeparator: '', grouping: [] };
const C_MONEY: MoneyFormat = {
  ...C_NUMBERS,
  decimalPoint: '',
  negativeSign: '',
  local: NO_CURRENCY,
  international: NO_CURRENCY,
};

export function numbersOf(locale: Locale): NumberFormat {
  return locale.LC_NUMERIC.numbers ?? C_NUMBERS;
}

export function moneyOf(locale: Locale): MoneyFormat {
  return locale.LC_MONETARY.money ?? C_MONEY;
}

/** As the string that C keeps it in. */
export function groupingText({ grouping }: NumberFormat): string {
  return String.fromCharCode(...grouping);
}
