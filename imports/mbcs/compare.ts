import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { codePageCodec } from '../encoding/code-pages.ts';
import { collate, collatedText, comparing } from '../locale/collate.ts';
import { withLocaleForms, type Member } from '../locale/families.ts';
import { Locales } from '../locale/locales.ts';
import { Charsets, inBytes, inCharacters, WHOLE, widthOf, type Charset, type Extent } from './charset.ts';

type Comparison = (locale: Pointer, first: Pointer, second: Pointer, most: Extent, ignoresCase: boolean) => Int;

function compareCodes(charset: Charset, first: Pointer, second: Pointer, most: Extent, ignoresCase: boolean): Int {
  const codeAt = (text: Pointer, offset: number): number => {
    const code = charset.codeAt(text + offset);
    if (offset + widthOf(code) > most.bytes) return 0;
    return ignoresCase ? charset.traitsOf(code).lower : code;
  };
  for (let offset = 0, count = 0; offset < most.bytes && count < most.characters; count++) {
    const [left, right] = [codeAt(first, offset), codeAt(second, offset)];
    if (left !== right || left === 0) return Math.sign(left - right);
    offset += widthOf(left);
  }
  return 0;
}

export default function compareImports(guest: Guest): Imports {
  const charsets = guest.use(Charsets);
  const byCode: Comparison = (locale, first, second, most, ignoresCase) =>
    compareCodes(charsets.of(locale), first, second, most, ignoresCase);

  const byLanguage: Comparison = (locale, first, second, most, ignoresCase) => {
    const { collation, codePage } = guest.use(Locales).of(locale).LC_COLLATE;
    if (!collation) return byCode(locale, first, second, most, ignoresCase);
    const charset = charsets.of(locale);
    const codec = codePageCodec(guest, charset.codePage || codePage);
    const read = (text: Pointer): string => collatedText(guest, text, charset.measure(text, most).bytes, codec);
    return collate(collation, read(first), read(second), ignoresCase);
  };

  const members: Record<string, Member<Pointer>> = {};
  for (const [suffix, comparison] of Object.entries({ cmp: byCode, coll: byLanguage })) {
    for (const infix of ['', 'i']) {
      const compare = (locale: Pointer, first: Pointer, second: Pointer, most: Extent): Int =>
        comparing(guest, first, second, () => comparison(locale, first, second, most, infix === 'i'));
      const counted =
        (extentOf: (count: number) => Extent): Member<Pointer> =>
        (locale, first, second, count) =>
          count && compare(locale, first, second, extentOf(count));
      members[`_mbs${infix}${suffix}`] = (locale, first, second) => compare(locale, first, second, WHOLE);
      members[`_mbsn${infix}${suffix}`] = counted(inCharacters);
      members[`_mbsnb${infix}${suffix}`] = counted(inBytes);
    }
  }
  return withLocaleForms((locale) => locale, members);
}
