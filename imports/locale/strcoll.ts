import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Result, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { collate, collatedText, COMPARE_ERROR, comparing } from './collate.ts';
import { bothNames, withLocaleForms, type Member } from './families.ts';
import { Locales, type Culture } from './locales.ts';

function lowerAscii(unit: number): number {
  return unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;
}

/** The functions for one character type. */
class Collator {
  constructor(
    private readonly guest: Guest,
    private readonly text: GuestText,
  ) {}

  whole(ignoresCase: boolean): Member<Culture> {
    return (culture, first, second) => this.compare(culture, first, second, Infinity, ignoresCase);
  }

  counted(ignoresCase: boolean): Member<Culture> {
    return (culture, first, second, count: Size) =>
      count === 0 ? 0 : this.compare(culture, first, second, count >>> 0, ignoresCase);
  }

  readonly transform: Member<Culture> = (culture, to, from, size: Size) =>
    withErrno(this.guest, COMPARE_ERROR, () => {
      const { guest, text } = this;
      if (from === NULL || (to === NULL && size !== 0)) throw invalidParameter(guest, 'a string to transform is NULL');
      const key = culture.collation?.keyOf(this.read(culture, from, Infinity));
      const length = key?.length ?? text.length(from);
      const count = Math.min(length + 1, size >>> 0);
      if (key === undefined) guest.memory.write(to, guest.memory.bytes(from, count * text.unit));
      else for (let index = 0; index < count; index++) text.setUnit(to, index, key.charCodeAt(index) || 0);
      return length;
    });

  private compare(culture: Culture, first: Pointer, second: Pointer, most: number, ignoresCase: boolean): Int {
    return comparing(this.guest, first, second, () => {
      const { collation } = culture;
      if (!collation) return this.compareUnits(first, second, most, ignoresCase);
      return collate(collation, this.read(culture, first, most), this.read(culture, second, most), ignoresCase);
    });
  }

  private compareUnits(first: Pointer, second: Pointer, most: number, ignoresCase: boolean): Int {
    const { guest, text } = this;
    if (text.unit === 1 && most === Infinity && !ignoresCase) return guest.core.strcmp(first, second);
    for (let index = 0; index < most; index++) {
      const [left, right] = [text.unitAt(first, index), text.unitAt(second, index)];
      const difference = ignoresCase ? lowerAscii(left) - lowerAscii(right) : Math.sign(left - right);
      if (difference !== 0 || left === 0) return difference;
    }
    return 0;
  }

  private read({ codec }: Culture, at: Pointer, most: number): string {
    const { guest, text } = this;
    return collatedText(guest, at, text.length(at, most) * text.unit, text.unit === 1 ? codec! : text);
  }
}

export default function collationImports(guest: Guest): Imports {
  const locales = guest.use(Locales);
  const cultureOf = (locale: Pointer): Culture => locales.of(locale).LC_COLLATE;
  const [narrow, wide] = [new Collator(guest, guest.narrow), new Collator(guest, guest.wide)];
  const standard = {
    strcoll: narrow.whole(false),
    wcscoll: wide.whole(false),
    strxfrm: narrow.transform,
    wcsxfrm: wide.transform,
  };
  const microsoft = withLocaleForms(cultureOf, {
    _stricoll: narrow.whole(true),
    _wcsicoll: wide.whole(true),
    _strncoll: narrow.counted(false),
    _wcsncoll: wide.counted(false),
    _strnicoll: narrow.counted(true),
    _wcsnicoll: wide.counted(true),
  });
  // Interpreters sort all their strings with it, most often in the C locale.
  function strcoll(first: Pointer, second: Pointer): Result {
    const culture = cultureOf(NULL);
    const isPlain = !culture.collation && first !== NULL && second !== NULL;
    return isPlain ? guest.core.strcmp(first, second) : standard.strcoll(culture, first, second);
  }
  return { ...withLocaleForms(cultureOf, standard, bothNames), ...microsoft, strcoll, wcsicoll: microsoft._wcsicoll };
}
