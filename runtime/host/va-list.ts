import type { Guest } from './guest.ts';
import type { Pointer } from './imports.ts';

/** Reads the arguments of a variadic call in order, as `va_arg` does. */
export interface VaList {
  /** Also for `char`, `short` and `long`. */
  int(): number;
  /** Also for `size_t` and pointers. */
  unsigned(): number;
  longLong(): bigint;
  /** Also for `float`. */
  double(): number;
  /** A `char *`, or null. */
  string(): string | null;
  wideString(): string | null;
}

export function readVaList({ memory, narrow, wide }: Guest, start: Pointer): VaList {
  let next = start;
  function take(size: number): Pointer {
    const at = Math.ceil(next / size) * size;
    next = at + size;
    return at;
  }
  const stringOf = (text: Guest['narrow']) => (): string | null => {
    const pointer = memory.i32(take(4));
    return pointer ? text.read(pointer) : null;
  };
  return {
    int: () => memory.i32(take(4)),
    unsigned: () => memory.u32(take(4)),
    longLong: () => memory.i64(take(8)),
    double: () => memory.f64(take(8)),
    string: stringOf(narrow),
    wideString: stringOf(wide),
  };
}
