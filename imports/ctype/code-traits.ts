import { LEAD_BYTE, UNASSIGNED, type CodePage } from '../encoding/code-pages.ts';
import { changeCase } from './change-case.ts';
import { classesOf, LEADBYTE } from './classes.ts';

export interface CodeTraits {
  classes: number;
  lower: number;
  upper: number;
}

/** For a byte or a pair of bytes. Its other case must be as long. */
export function traitsOfCode(page: CodePage, code: number, isUcrt: boolean): CodeTraits {
  const codePoint = page.decoding[code] ?? UNASSIGNED;
  if (codePoint >= LEAD_BYTE) return { classes: codePoint === LEAD_BYTE ? LEADBYTE : 0, lower: code, upper: code };
  const inCase = (toUpper: boolean): number => {
    const changed = changeCase(codePoint, toUpper, isUcrt);
    const other = changed === codePoint ? code : page.encoding[changed];
    return other && other > 0xff === code > 0xff ? other : code;
  };
  return { classes: classesOf(codePoint, isUcrt), lower: inCase(false), upper: inCase(true) };
}
