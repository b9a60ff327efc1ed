import type { Imports, Int } from '../../runtime/host/imports.ts';

/** Unicode's one-to-one case mapping: "ß" stays, because its capital is two letters. */
export function changeCase(codePoint: number, toUpper: boolean): number {
  if (codePoint < 0 || codePoint > 0x10ffff) return codePoint;
  if (codePoint === 0x130 && !toUpper) return 0x69;
  const character = String.fromCodePoint(codePoint);
  const changed = toUpper ? character.toUpperCase() : character.toLowerCase();
  return changed.length === character.length ? changed.codePointAt(0)! : codePoint;
}

export default function changeCaseImports(): Imports {
  return { __host_change_case: (codePoint: Int, toUpper: Int) => changeCase(codePoint, toUpper !== 0) };
}
