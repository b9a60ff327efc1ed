import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';

export default function linearSearchImports(guest: Guest): Imports {
  const { memory } = guest;

  /** `count` points at the number of elements. `context` is the comparison's first argument, if it takes one. */
  const searcher =
    (appends: boolean) =>
    (key: Pointer, base: Pointer, count: Pointer, size: Size, comparison: Pointer, ...context: Pointer[]): Pointer =>
      withErrno(guest, NULL, () => {
        const lacksArray = base === NULL && (appends || count === NULL || memory.u32(count) > 0);
        if (lacksArray || [count, size, comparison].includes(0) || (key === NULL && guest.isUcrt)) {
          throw invalidParameter(guest, 'a linear search was given NULL, or elements that have no size');
        }
        const compare = guest.functionAt(comparison);
        const length = memory.u32(count);
        const end = base + memory.bytes(base, length * (size >>> 0)).length;
        for (let at = base; at < end; at += size) if (!compare(...context, key, at)) return at;
        if (!appends) return NULL;
        memory.write(end, memory.bytes(key, size));
        memory.set32(count, length + 1);
        return end;
      });

  const family = (name: string, search: ReturnType<typeof searcher>): Imports => ({
    [name]: search,
    [`_${name}`]: search,
    [`_${name}_s`]: (key: Pointer, base: Pointer, count: Pointer, size: Size, comparison: Pointer, context: Pointer) =>
      search(key, base, count, size, comparison, context),
  });

  return { ...family('lfind', searcher(false)), ...family('lsearch', searcher(true)) };
}
