import { SignPosition, type Currency, type MoneyFormat, type MoneyLayout, type NumberFormat } from './conventions.ts';
import type { IntlSource } from './intl-source.ts';
import { currencyOf } from './currencies.ts';

function formatter({ tag }: IntlSource, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(tag, { numberingSystem: 'latn', ...options });
}

function digitsOf(source: IntlSource, options: Intl.NumberFormatOptions): NumberFormat {
  const parts = formatter(source, { ...options, minimumFractionDigits: 1 }).formatToParts(1e12);
  const mark = (type: string): string => source.fit(parts.find((part) => part.type === type)?.value ?? '');
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => value.length);
  const grouping = sizes.slice(1).reverse().slice(0, 2);
  // glibc names the size twice even where it does not change.
  if (source.isUcrt && grouping[0] === grouping[1]) grouping.pop();
  return { decimalPoint: mark('decimal'), thousandsSeparator: mark('group'), grouping };
}

export function intlNumbers(source: IntlSource): NumberFormat {
  return digitsOf(source, {});
}

function layoutOf(parts: Intl.NumberFormatPart[], { isUcrt }: IntlSource): MoneyLayout {
  const place = (wanted: string): number => parts.findIndex(({ type }) => type === wanted);
  const [symbol, digits, sign] = [place('currency'), place('integer'), place('minusSign')];
  const symbolPrecedes = symbol < digits;
  let signPosition: number = isUcrt && symbolPrecedes ? SignPosition.beforeSymbol : SignPosition.first;
  if (sign > digits) signPosition = SignPosition.last;
  else if (sign > symbol) signPosition = SignPosition.afterSymbol;
  const space = parts.some(({ type, value }) => type === 'literal' && /\s/.test(value));
  return { symbolPrecedes: Number(symbolPrecedes), space: Number(space), signPosition };
}

export function intlMoney(source: IntlSource): MoneyFormat {
  const { isUcrt, locale } = source;
  const code = currencyOf(locale.region);
  const options = { style: 'currency', currency: code } as const;
  const format = formatter(source, options);
  const parts = format.formatToParts(1);
  const symbol = source.fit(parts.find(({ type }) => type === 'currency')!.value);
  const local: Currency = {
    symbol: symbol.includes('?') ? code : symbol,
    fractionDigits: format.resolvedOptions().maximumFractionDigits ?? 2,
    positive: layoutOf(parts, source),
    negative: layoutOf(format.formatToParts(-1), source),
  };
  if (isUcrt && locale.region === 'US') local.negative.signPosition = SignPosition.parentheses;
  const international: Currency = {
    ...local,
    // In POSIX the fourth character is the one that parts the symbol from the amount.
    symbol: isUcrt ? code : `${code} `,
    positive: { ...local.positive, space: 1 },
    negative: { ...local.negative, space: 1 },
  };
  return { ...digitsOf(source, options), negativeSign: '-', local, international };
}
