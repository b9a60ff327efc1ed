import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { Codec } from '../../runtime/host/text.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import type { Collation } from './collation.ts';

/** `_NLSCMPERROR`. */
export const COMPARE_ERROR = 0x7fffffff;
/** A key takes the host about a hundred bytes for each character while it is made. */
const LONGEST_COLLATED = 1 << 21;

/** Gives `_NLSCMPERROR` in place of a comparison that has a NULL string. */
export function comparing(guest: Guest, first: Pointer, second: Pointer, compare: () => Int): Int {
  if (first !== NULL && second !== NULL) return compare();
  return withErrno(guest, COMPARE_ERROR, () => {
    throw invalidParameter(guest, 'a string to compare is NULL');
  });
}

export function collatedText(guest: Guest, text: Pointer, size: number, codec: Pick<Codec, 'decode'>): string {
  if (size > LONGEST_COLLATED) throw trap(`a string of ${size} bytes is too long to collate: is it terminated?`);
  return codec.decode(guest.memory.bytes(text, size));
}

export function collate(collation: Collation, first: string, second: string, ignoresCase: boolean): Int {
  const firstKey = ignoresCase ? collation.keyIgnoringCase(first) : collation.keyOf(first);
  const secondKey = ignoresCase ? collation.keyIgnoringCase(second) : collation.keyOf(second);
  return firstKey < secondKey ? -1 : Number(firstKey > secondKey);
}
