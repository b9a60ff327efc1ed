import { Ptr } from '../types';

/** How a comparison function is called. */
export const enum Call {
  Plain,
  /** Microsoft's. */
  ContextFirst,
  /** POSIX's and Annex K's. */
  ContextLast,
}

/** @inline */
export function compare(call: Call, comparison: u32, context: Ptr, left: Ptr, right: Ptr): i32 {
  if (call == Call.Plain) return call_indirect<i32>(comparison, left, right);
  if (call == Call.ContextFirst) return call_indirect<i32>(comparison, context, left, right);
  return call_indirect<i32>(comparison, left, right, context);
}
