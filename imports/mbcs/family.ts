import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { withLocaleForms, type Member } from '../locale/families.ts';
import { Charsets, type Charset } from './charset.ts';

export type MultibyteFunction = Member<Charset>;

/** Each function under its own name, and with `_l` and a locale. */
export function multibyteFamily(guest: Guest, members: Record<string, MultibyteFunction>): Imports {
  const charsets = guest.use(Charsets);
  return withLocaleForms((locale) => charsets.of(locale), members);
}

/** Runs the action unless a pointer is NULL, which is an invalid parameter. */
export function requiring({ guest }: Charset, pointers: Pointer[], failure: number, action: () => number): number {
  return withErrno(guest, failure, () => {
    if (pointers.includes(NULL)) throw invalidParameter(guest, 'a multibyte string is NULL');
    return action();
  });
}
