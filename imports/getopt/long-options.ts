import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Pointer } from '../../runtime/host/imports.ts';

export const OPTIONAL_ARGUMENT = 2;
const OPTION_SIZE = 16;

/** A `struct option`, and its place in the table. */
export interface LongOption {
  index: Int;
  name: string;
  argument: Int;
  flag: Pointer;
  value: Int;
}

/** The option of that name, or else those that it abbreviates. Unless strict, synonyms count as one. */
export function matchLongOptions(guest: Guest, table: Pointer, given: string, isStrict: boolean): LongOption[] {
  const { memory, narrow } = guest;
  const matches: LongOption[] = [];
  for (let index = 0; memory.i32(table + index * OPTION_SIZE); index++) {
    const [name, argument, flag, value] = [0, 4, 8, 12].map((field) => memory.i32(table + index * OPTION_SIZE + field));
    const option = { index, name: narrow.read(name), argument, flag, value };
    if (option.name === given) return [option];
    const [first] = matches;
    const isSynonym = first && first.argument === argument && first.flag === flag && first.value === value;
    if (option.name.startsWith(given) && (isStrict || !isSynonym)) matches.push(option);
  }
  return matches;
}
