import { SignPosition, UNSPECIFIED, type Currency, type MoneyFormat, type NumberFormat } from './conventions.ts';

/** One conversion of `strfmon`. */
export interface MoneyRequest {
  isInternational: boolean;
  fill: string;
  groups: boolean;
  hasSymbol: boolean;
  usesParentheses: boolean;
  isLeftAligned: boolean;
  leftDigits?: number;
  rightDigits?: number;
}

export interface Amount {
  isNegative: boolean;
  /** Those before the point and, unless the precision is 0, those after it. */
  digits(precision: number): string[];
}

function grouped(digits: string, { grouping, thousandsSeparator }: NumberFormat): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0;) {
    const start = Math.max(0, end - (grouping[groups.length] ?? grouping.at(-1) ?? end));
    groups.push(digits.slice(start, end));
    end = start;
  }
  return groups.reverse().join(thousandsSeparator);
}

/** What stands before the number and after it. */
function affixes(isNegative: boolean, request: MoneyRequest, currency: Currency): [string, string] {
  const layout = isNegative ? currency.negative : currency.positive;
  const position = request.usesParentheses ? SignPosition.parentheses : layout.signPosition;
  const sign = isNegative ? '-' : '';
  let symbol = request.hasSymbol ? currency.symbol.trimEnd() : '';
  const space = symbol && layout.space === 1 ? ' ' : '';
  if (position === SignPosition.beforeSymbol) symbol = sign + symbol;
  if (position === SignPosition.afterSymbol) symbol += sign;
  const [before, after] = layout.symbolPrecedes ? [symbol + space, ''] : ['', space + symbol];
  if (position === SignPosition.parentheses && isNegative) return [`(${before}`, `${after})`];
  if (position === SignPosition.first || position === UNSPECIFIED) return [sign + before, after];
  return [before, position === SignPosition.last ? after + sign : after];
}

export function formatMoney(amount: Amount, request: MoneyRequest, format: MoneyFormat): string {
  const currency = request.isInternational ? format.international : format.local;
  const precision = request.rightDigits ?? (currency.fractionDigits === UNSPECIFIED ? 2 : currency.fractionDigits);
  const [whole, fraction] = amount.digits(precision);
  const group = (digits: string): string => (request.groups && /^\d/.test(digits) ? grouped(digits, format) : digits);
  const [before, after] = affixes(amount.isNegative, request, currency);
  const number = group(whole).padStart(group('0'.repeat(request.leftDigits ?? 0)).length, request.fill);
  // With a left precision, amounts of either sign line up.
  const beforeWidth = request.leftDigits === undefined ? 0 : affixes(!amount.isNegative, request, currency)[0].length;
  return before.padStart(beforeWidth) + number + (fraction ? (format.decimalPoint || '.') + fraction : '') + after;
}
