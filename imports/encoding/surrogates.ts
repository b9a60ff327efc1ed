import type { Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';

export function isHighSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit < 0xdc00;
}

export function isLowSurrogate(unit: number): boolean {
  return unit >= 0xdc00 && unit < 0xe000;
}

export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

export function splitIntoSurrogates(codePoint: number): [high: number, low: number] {
  return [0xd800 + ((codePoint - 0x10000) >> 10), 0xdc00 + (codePoint & 0x3ff)];
}

/** How many `wchar_t` a character takes. */
export function unitsOf(wide: GuestText, codePoint: number): number {
  return wide.unit === 2 && codePoint > 0xffff ? 2 : 1;
}

/** The character at an index of a wide string, which is not read from `end` on. */
export function wideCharacterAt(wide: GuestText, text: Pointer, index: number, end: number): number {
  const unit = wide.unitAt(text, index);
  const next = wide.unit === 2 && isHighSurrogate(unit) && index + 1 < end ? wide.unitAt(text, index + 1) : 0;
  return isLowSurrogate(next) ? joinSurrogates(unit, next) : unit;
}
