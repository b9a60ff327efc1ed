import { constraintViolation, EINVAL, invalidParameter, setErrno, trap } from '../errno/errno';
import { IS_UCRT } from '../profile';
import { Ptr, Size } from '../types';
import { Call, compare } from './compare';
import { sort } from './merge-sort';

const BAD_ARRAY = 'an array to sort or search is NULL, its elements have no size, or the comparison is NULL';

function isValid(base: Ptr, count: Size, size: Size, comparison: u32, isSecure: bool): bool {
  // Annex K lets an empty array have no comparison, and limits the sizes.
  const isBad = IS_UCRT
    ? size == 0 || comparison == 0 || (base == 0 && count != 0)
    : (count != 0 && (base == 0 || comparison == 0)) || (isSecure && i32(count | size) < 0);
  if (!isBad) return true;
  if (isSecure) constraintViolation(BAD_ARRAY);
  else if (IS_UCRT) invalidParameter(BAD_ARRAY);
  else if (count > 1) trap(BAD_ARRAY);
  return false;
}

export function qsort(base: Ptr, count: Size, size: Size, comparison: u32): void {
  if (isValid(base, count, size, comparison, false)) sort(base, count, size, Call.Plain, comparison, 0);
}

export function qsort_r(base: Ptr, count: Size, size: Size, comparison: u32, context: Ptr): void {
  if (isValid(base, count, size, comparison, false)) sort(base, count, size, Call.ContextLast, comparison, context);
}

export function qsort_s(base: Ptr, count: Size, size: Size, comparison: u32, context: Ptr): void {
  if (isValid(base, count, size, comparison, true)) sort(base, count, size, Call.ContextFirst, comparison, context);
}

export function __annex_k_qsort_s(base: Ptr, count: Size, size: Size, comparison: u32, context: Ptr): i32 {
  if (!isValid(base, count, size, comparison, true)) return EINVAL;
  sort(base, count, size, Call.ContextLast, comparison, context);
  return 0;
}

export function mergesort(base: Ptr, count: Size, size: Size, comparison: u32): i32 {
  if (size == 0) setErrno(EINVAL);
  else qsort(base, count, size, comparison);
  return size == 0 ? -1 : 0;
}

export { mergesort as heapsort };

/** Among equal elements it finds the one that the profile's own does, since programs print its index. */
function search(key: Ptr, base: Ptr, count: Size, size: Size, call: Call, comparison: u32, context: Ptr): Ptr {
  if (!isValid(base, count, size, comparison, call != Call.Plain)) return 0;
  while (count > 0) {
    const before = (IS_UCRT ? count - 1 : count) >> 1;
    const probe = base + before * size;
    const order = compare(call, comparison, context, key, probe);
    if (order == 0) return probe;
    if (order > 0) base = probe + size;
    count = order > 0 ? count - before - 1 : before;
  }
  return 0;
}

export function bsearch(key: Ptr, base: Ptr, count: Size, size: Size, comparison: u32): Ptr {
  return search(key, base, count, size, Call.Plain, comparison, 0);
}

export function bsearch_s(key: Ptr, base: Ptr, count: Size, size: Size, comparison: u32, context: Ptr): Ptr {
  return search(key, key != 0 ? base : 0, count, size, Call.ContextFirst, comparison, context);
}

export function __annex_k_bsearch_s(key: Ptr, base: Ptr, count: Size, size: Size, comparison: u32, context: Ptr): Ptr {
  return search(key, key != 0 ? base : 0, count, size, Call.ContextLast, comparison, context);
}
