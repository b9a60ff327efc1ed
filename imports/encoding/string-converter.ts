import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { Converter, INCOMPLETE, INVALID } from './converter.ts';
import { splitIntoSurrogates, unitsOf, wideCharacterAt } from './surrogates.ts';

export interface Job {
  /** NULL to only measure. */
  to: Pointer;
  /** In units of the result, the terminator included. */
  capacity: number;
  from: Pointer;
  /** In units of the source. */
  available: number;
  state: Pointer;
  locale: Pointer;
}

export interface Progress {
  /** The units made, without a terminator. */
  length: number;
  /** Where the source goes on, or NULL after its terminator. */
  next: Pointer;
  /** It stopped at a character that cannot be converted, and has set `errno`. */
  failed?: boolean;
}

/** One direction of conversion. It makes whole characters only, and terminates the result if it reaches the end. */
export interface Direction {
  result: GuestText;
  convert(job: Job): Progress;
}

export function toWide(guest: Guest): Direction {
  const { wide } = guest;
  const converter = guest.use(Converter);
  const convert = ({ to, capacity, from, available, state, locale }: Job): Progress => {
    const end = from + available;
    let [length, next] = [0, from];
    while (length < capacity && next < end) {
      const taken = converter.decode(next, end - next, state, locale);
      if (taken === INCOMPLETE) return { length, next: end };
      if (taken === INVALID) return { length, next, failed: true };
      const { decoded } = converter;
      const units = unitsOf(wide, decoded);
      if (length + units > capacity) break;
      if (to !== NULL && units === 1) wide.setUnit(to, length, decoded);
      else if (to !== NULL)
        splitIntoSurrogates(decoded).forEach((unit, index) => wide.setUnit(to, length + index, unit));
      if (decoded === 0) return { length, next: NULL };
      length += units;
      next += taken;
    }
    return { length, next };
  };
  return { result: wide, convert };
}

export function toMultibyte(guest: Guest): Direction {
  const { wide, memory } = guest;
  const converter = guest.use(Converter);
  const convert = ({ to, capacity, from, available, state, locale }: Job): Progress => {
    let [length, index] = [0, 0];
    while (length < capacity && index < available) {
      const codePoint = wideCharacterAt(wide, from, index, available);
      const size = codePoint < 0x80 ? 1 : converter.encode(codePoint, locale);
      if (size === INVALID) {
        converter.fail(state);
        return { length, next: from + index * wide.unit, failed: true };
      }
      if (length + size > capacity) break;
      if (to !== NULL && codePoint < 0x80) memory.set8(to + length, codePoint);
      else if (to !== NULL) converter.copyTo(to + length, size);
      if (codePoint === 0) return { length, next: NULL };
      length += size;
      index += unitsOf(wide, codePoint);
    }
    return { length, next: from + index * wide.unit };
  };
  return { result: guest.narrow, convert };
}
