import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { withErrno } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';

/** Annex K's strtok_s, which also counts down the characters that are left. */
export default function annexKTokenImports(guest: Guest): Imports {
  const { memory } = guest;

  const nextToken = (text: GuestText) => (given: Pointer, left: Pointer, delimiters: Pointer, state: Pointer) =>
    withErrno(guest, NULL, () => {
      const string = given || (state && memory.i32(state));
      if ([string, left, delimiters, state].includes(NULL)) throw constraintViolation(guest, 'strtok_s was given NULL');
      const size = memory.i32(left);
      const set = new Set<number>();
      for (let index = text.length(delimiters); index-- > 0;) set.add(text.unitAt(delimiters, index));

      const skipRun = (index: number, isInSet: boolean): number => {
        for (; index < size; index++) {
          const unit = text.unitAt(string, index);
          if (unit === 0 || set.has(unit) !== isInSet) return index;
        }
        throw constraintViolation(guest, 'a token of strtok_s does not end within the size', 'ERANGE');
      };
      const start = skipRun(0, true);
      const end = skipRun(start, false);
      const next = text.unitAt(string, end) === 0 ? end : end + 1;
      text.setUnit(string, end, 0);
      memory.set32(state, string + next * text.unit);
      memory.set32(left, size - next);
      return end > start ? string + start * text.unit : NULL;
    });

  return { __annex_k_strtok_s: nextToken(guest.narrow), __annex_k_wcstok_s: nextToken(guest.wide) };
}
