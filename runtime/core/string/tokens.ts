// Runs of the characters of a set, and the tokens between them.
import { Ptr } from '../types';
import { findUnit, strchrnul } from './find';

/** A byte for each byte value, which equals `mark` if it is in the set. A new mark empties the set. */
const MARKS: Ptr = memory.data(256, 16);
let mark: u32 = 0;

/** Skips the units that are in the set, or those that are not, and stops at the end of the text. */
export function skipRun<T>(text: Ptr, set: Ptr, isInSet: bool): Ptr {
  if (sizeof<T>() == 1) return skipBytes(text, set, isInSet);
  while (load<T>(text) != 0 && (findUnit<T>(set, u32(load<T>(text))) != 0) == isInSet) text += sizeof<T>();
  return text;
}

function skipBytes(text: Ptr, set: Ptr, isInSet: bool): Ptr {
  if (!isInSet && (load<u8>(set) == 0 || load<u8>(set, 1) == 0)) return strchrnul(text, load<u8>(set));
  if (++mark > 0xff) {
    memory.fill(MARKS, 0, 256);
    mark = 1;
  }
  const current = mark;
  for (; load<u8>(set) != 0; set++) store<u8>(MARKS + load<u8>(set), current);
  if (!isInSet) store<u8>(MARKS, current);
  while ((u32(load<u8>(MARKS + load<u8>(text))) == current) == isInSet) text++;
  return text;
}

export function findAny<T>(text: Ptr, set: Ptr): Ptr {
  const at = skipRun<T>(text, set, false);
  return load<T>(at) != 0 ? at : 0;
}

/** `state` points at where the last call stopped. */
export function nextToken<T>(text: Ptr, delimiters: Ptr, state: Ptr): Ptr {
  if (text == 0) text = load<Ptr>(state);
  if (text == 0) return 0;
  const start = skipRun<T>(text, delimiters, true);
  let end = skipRun<T>(start, delimiters, false);
  if (load<T>(end) != 0) {
    store<T>(end, 0);
    end += sizeof<T>();
  }
  store<Ptr>(state, end);
  return end > start ? start : 0;
}

export function strsep(state: Ptr, delimiters: Ptr): Ptr {
  const start = load<Ptr>(state);
  if (start == 0) return 0;
  const end = findAny<u8>(start, delimiters);
  if (end != 0) store<u8>(end, 0);
  store<Ptr>(state, end != 0 ? end + 1 : 0);
  return start;
}
