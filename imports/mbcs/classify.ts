import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int } from '../../runtime/host/imports.ts';
import { CLASSES } from '../ctype/classes.ts';
import { CODE_PAGE_UTF8, isCodePage } from '../encoding/code-pages.ts';
import { setErrno } from '../errno/errno.ts';
import { Locales } from '../locale/locales.ts';
import { Charsets, SHIFT_JIS } from './charset.ts';
import { multibyteFamily, type MultibyteFunction } from './family.ts';

const MB_CP_SBCS = 0;
const MB_CP_OEM = -2;
const MB_CP_ANSI = -3;
const MB_CP_LOCALE = -4;

const ofCode =
  (mask: number): MultibyteFunction =>
  (charset, code) =>
    (charset.traitsOf(code).classes & mask) !== 0;

const ofByte =
  (mask: number, least = 0): MultibyteFunction =>
  (charset, byte) =>
    (byte & 0xff) >= least && ofCode(mask)(charset, byte & 0xff);

/** Classes of bytes (`_ismbb`) and of whole characters (`_ismbc`), and the code page that they depend on. */
export default function classifyImports(guest: Guest): Imports {
  const charsets = guest.use(Charsets);
  const members: Record<string, MultibyteFunction> = {
    _ismbbkalnum: ofByte(CLASSES.alnum, 0x80),
    _ismbbkprint: ofByte(CLASSES.graph, 0x80),
    _ismbbkpunct: ofByte(CLASSES.punct, 0x80),
    _ismbbkana: (charset, byte) => charset.codePage === SHIFT_JIS && ofByte(CLASSES.graph, 0xa1)(charset, byte),
    _ismbblead: (charset, byte) => charset.isLead(byte),
    _ismbbtrail: (charset, byte) => charset.isTrail(byte),
    _ismbclegal: (charset, code) => charset.isLead(code >> 8) && charset.isTrail(code),
    _mbctolower: (charset, code) => charset.traitsOf(code).lower,
    _mbctoupper: (charset, code) => charset.traitsOf(code).upper,
  };
  const ofBoth = ['alnum', 'alpha', 'blank', 'graph', 'print', 'punct'] as const;
  for (const name of ofBoth) members[`_ismbb${name}`] = ofByte(CLASSES[name]);
  for (const name of [...ofBoth, 'digit', 'lower', 'space', 'upper'] as const) {
    members[`_ismbc${name}`] = ofCode(CLASSES[name]);
  }

  const resolve = (choice: Int): number => {
    if (choice === MB_CP_LOCALE) return guest.use(Locales).of(NULL).LC_CTYPE.codePage;
    // The system's code pages are those of the console, which speaks the encoding of the program's literals.
    return choice === MB_CP_ANSI || choice === MB_CP_OEM ? (guest.record.codePage ?? CODE_PAGE_UTF8) : choice;
  };

  return {
    ...multibyteFamily(guest, members),
    _getmbcp: () => (charsets.of(NULL).page?.isDoubleByte ? charsets.codePage : MB_CP_SBCS),
    _setmbcp(choice: Int) {
      const codePage = resolve(choice);
      if (codePage !== MB_CP_SBCS && !isCodePage(codePage)) {
        setErrno(guest, 'EINVAL');
        return -1;
      }
      charsets.codePage = codePage;
      return 0;
    },
  };
}
