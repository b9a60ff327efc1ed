// A stable sort. It compares the same pairs as glibc's, and no answer of the comparison can take it out of bounds.
// All state is in arguments, since a comparison may sort something else, or never return.
import { trap } from '../errno/errno';
import { allocate, release } from '../heap/heap';
import { advance } from '../string/block';
import { memmove } from '../string/copy';
import { Ptr, Size } from '../types';
import { Call, compare } from './compare';
import { sortInPlace } from './in-place';

export function sort(base: Ptr, count: Size, size: Size, call: Call, comparison: u32, context: Ptr): void {
  if (count < 2 || size == 0) return;
  if (u64(count) * size + base > u64(memory.size()) << 16)
    trap('bad pointer: the array to sort runs past the end of memory');
  // Elements that are no machine word are sorted by address, and then moved once.
  const isWord = size == 4 || size == 8;
  const needed = isWord ? u64(count) * size : u64(count) * 2 * sizeof<Ptr>() + size;
  const spare = needed <= u64(i32.MAX_VALUE) ? allocate(usize(needed)) : 0;
  if (spare == 0) {
    sortInPlace(base, count, size, call, comparison, context);
    return;
  }
  if (size == 4) sortWords<u32>(base, count, spare, false, call, comparison, context);
  else if (size == 8) sortWords<u64>(base, count, spare, false, call, comparison, context);
  else {
    const rest = advance<Ptr>(spare, count);
    for (let index: Size = 0; index < count; index++) store<Ptr>(advance<Ptr>(spare, index), base + index * size);
    sortWords<u32>(spare, count, rest, true, call, comparison, context);
    arrange(base, count, size, spare, rest);
  }
  release(spare);
}

/** Merges into `spare` and copies back, since C promises the comparison only pointers into the array. */
function sortWords<Word>(
  base: Ptr,
  count: Size,
  spare: Ptr,
  areAddresses: bool,
  call: Call,
  comparison: u32,
  context: Ptr,
): void {
  if (count == 2) {
    const first = load<Word>(base);
    const second = load<Word>(base, sizeof<Word>());
    const left = areAddresses ? usize(first) : base;
    const isReversed =
      compare(call, comparison, context, left, areAddresses ? usize(second) : advance<Word>(base, 1)) > 0;
    store<Word>(base, select<Word>(second, first, isReversed));
    store<Word>(base, select<Word>(first, second, isReversed), sizeof<Word>());
    return;
  }
  const half = count >> 1;
  const middle = advance<Word>(base, half);
  const end = advance<Word>(base, count);
  if (half > 1) sortWords<Word>(base, half, spare, areAddresses, call, comparison, context);
  sortWords<Word>(middle, count - half, spare, areAddresses, call, comparison, context);
  let left = base;
  let right = middle;
  let to = spare;
  do {
    const first = areAddresses ? load<Ptr>(left) : left;
    const second = areAddresses ? load<Ptr>(right) : right;
    // No branch depends on the answer, which a processor cannot predict.
    const takesRight = usize(compare(call, comparison, context, first, second) > 0);
    store<Word>(to, load<Word>(left + ((right - left) & (0 - takesRight))));
    to += sizeof<Word>();
    right = advance<Word>(right, takesRight);
    left = advance<Word>(left, takesRight ^ 1);
  } while (min(middle - left, end - right) != 0);
  // What is left of the second run is in place already.
  for (; left < middle; left += sizeof<Word>(), to += sizeof<Word>()) store<Word>(to, load<Word>(left));
  for (let offset: Size = 0; offset < to - spare; offset += sizeof<Word>()) {
    store<Word>(base + offset, load<Word>(spare + offset));
  }
}

/** Moves each element to the place of its address in `order`, one cycle at a time. */
function arrange(base: Ptr, count: Size, size: Size, order: Ptr, held: Ptr): void {
  for (let index: Size = 0; index < count; index++) {
    const start = base + index * size;
    let entry = advance<Ptr>(order, index);
    if (load<Ptr>(entry) == start) continue;
    memmove(held, start, size);
    let place = start;
    do {
      const from = load<Ptr>(entry);
      memmove(place, from == start ? held : from, size);
      store<Ptr>(entry, place);
      entry = advance<Ptr>(order, (from - base) / size);
      place = from;
    } while (place != start);
  }
}
