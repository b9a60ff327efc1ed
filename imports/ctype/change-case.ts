import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int } from '../../runtime/host/imports.ts';

/** Unicode's one-to-one case mapping: "ß" stays, because its capital is two letters. */
function mapCase(codePoint: number, toUpper: boolean): number {
  if (codePoint < 0 || codePoint > 0x10ffff) return codePoint;
  if (codePoint === 0x130 && !toUpper) return 0x69;
  const character = String.fromCodePoint(codePoint);
  const changed = toUpper ? character.toUpperCase() : character.toLowerCase();
  if (changed.length === character.length) return changed.codePointAt(0)!;
  // JavaScript spells out the iota under a Greek vowel, though a capital with it follows closely.
  return (
    [codePoint + 8, codePoint + 9].find((capital) => toUpper && mapCase(capital, false) === codePoint) ?? codePoint
  );
}

/** Windows only knows pairs that map to each other, so there "µ" has no capital. */
export function changeCase(codePoint: number, toUpper: boolean, isUcrt: boolean): number {
  const changed = mapCase(codePoint, toUpper);
  return isUcrt && mapCase(changed, !toUpper) !== codePoint ? codePoint : changed;
}

export default function changeCaseImports({ isUcrt }: Guest): Imports {
  return { __host_change_case: (codePoint: Int, toUpper: Int) => changeCase(codePoint, toUpper !== 0, isUcrt) };
}
