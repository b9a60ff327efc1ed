// Microsoft's functions that change a string in place.
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';

type Edit = (length: number) => void;

/** `kind` is the "str" or "wcs" in the names. */
function editingFamily(guest: Guest, kind: string, text: GuestText): Imports {
  const plainly = (string: Pointer, edit: Edit, most = Infinity): Pointer =>
    withErrno(guest, NULL, () => {
      if (string === NULL) throw invalidParameter(guest, 'the string to change is NULL');
      edit(text.length(string, most));
      return string;
    });

  const securely = (string: Pointer, size: Size, edit: Edit): Int =>
    asErrnoResult(guest, () => {
      if (string === NULL || size === 0)
        throw constraintViolation(guest, 'the string to change is NULL or has no size');
      const length = text.length(string, size >>> 0);
      if (length < size >>> 0) return edit(length);
      text.setUnit(string, 0, 0);
      throw constraintViolation(guest, 'the string to change does not end within its size');
    });

  const fill =
    (string: Pointer, unit: Int, most = Infinity): Edit =>
    (length) => {
      for (let index = 0; index < Math.min(length, most); index++) text.setUnit(string, index, unit);
    };

  const reverse =
    (string: Pointer): Edit =>
    (length) => {
      for (let front = 0, back = length - 1; front < back; front++, back--) {
        const unit = text.unitAt(string, front);
        text.setUnit(string, front, text.unitAt(string, back));
        text.setUnit(string, back, unit);
      }
    };

  const caseFamily = (name: string, isUpper: boolean): Imports => {
    const change =
      (string: Pointer, locale: Pointer): Edit =>
      () =>
        guest.core.__core_change_case(string, Number(text.unit > 1), Number(isUpper), locale);
    return {
      ...withOldName(name, (string: Pointer) => plainly(string, change(string, NULL))),
      [`_${name}_l`]: (string: Pointer, locale: Pointer) => plainly(string, change(string, locale)),
      [`_${name}_s`]: (string: Pointer, size: Size) => securely(string, size, change(string, NULL)),
      [`_${name}_s_l`]: (string: Pointer, size: Size, locale: Pointer) =>
        securely(string, size, change(string, locale)),
    };
  };

  return {
    ...caseFamily(`${kind}lwr`, false),
    ...caseFamily(`${kind}upr`, true),
    ...withOldName(`${kind}rev`, (string: Pointer) => plainly(string, reverse(string))),
    ...withOldName(`${kind}set`, (string: Pointer, unit: Int) => plainly(string, fill(string, unit))),
    ...withOldName(`${kind}nset`, (string: Pointer, unit: Int, most: Size) =>
      plainly(string, fill(string, unit), most >>> 0),
    ),
    [`_${kind}set_s`]: (string: Pointer, size: Size, unit: Int) => securely(string, size, fill(string, unit)),
    [`_${kind}nset_s`]: (string: Pointer, size: Size, unit: Int, most: Size) =>
      (string | size | most) === 0 ? 0 : securely(string, size, fill(string, unit, most >>> 0)),
  };
}

function withOldName(name: string, implementation: Imports[string]): Imports {
  return { [name]: implementation, [`_${name}`]: implementation };
}

export default function editingImports(guest: Guest): Imports {
  return { ...editingFamily(guest, 'str', guest.narrow), ...editingFamily(guest, 'wcs', guest.wide) };
}
