// The _s functions that copy: Microsoft's rules in ucrt, and Annex K's in posix. `unit` is the size of a character.
import { constraintViolation, EINVAL, ERANGE, STRUNCATE } from '../errno/errno';
import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { memmove } from './copy';
import { boundedLength } from './find';

const TRUNCATE: Size = usize.MAX_VALUE;
const RSIZE_MAX: Size = usize.MAX_VALUE >> 1;

const BAD_DESTINATION = 'the destination of an _s function is NULL, or its size is wrong';
const NULL_SOURCE = 'the source of an _s function is NULL';
const TOO_SMALL = 'the destination of an _s function is too small';
const OVERLAP = 'the source and the destination of an _s function overlap';

export const enum Form {
  Copy = 0,
  Append = 1,
  /** There is an argument that limits the characters taken. */
  Counted = 2,
}

/** Clears some bytes before the handler runs. */
function refuse(to: Ptr, cleared: Size, reason: string, code: i32 = EINVAL): i32 {
  memory.fill(to, 0, cleared);
  return constraintViolation(reason, code);
}

function lengthWithin(text: Ptr, most: Size, unit: Size): Size {
  return unit == 1 ? boundedLength<u8>(text, most) : boundedLength<WChar>(text, most);
}

function overlaps(first: Ptr, second: Ptr, size: Size): bool {
  return max(first, second) - min(first, second) < size;
}

export function copyString(to: Ptr, size: Size, from: Ptr, most: Size, form: Form, unit: Size): i32 {
  if (IS_UCRT && (to | size | most) == 0) return 0;
  if (to == 0 || size == 0 || (!IS_UCRT && size > RSIZE_MAX)) return refuse(to, 0, BAD_DESTINATION);
  const used = form & Form.Append ? lengthWithin(to, size, unit) : 0;
  if (used == size) return refuse(to, IS_UCRT ? 0 : unit, BAD_DESTINATION);
  if (from == 0 && (most != 0 || !IS_UCRT)) {
    return refuse(to, IS_UCRT && form == (Form.Append | Form.Counted) ? 0 : unit, NULL_SOURCE);
  }
  const truncates = (form & Form.Counted) != 0 && most == TRUNCATE;
  const room = size - used;
  const length = lengthWithin(from, min(most, room), unit);
  if (length == room ? !truncates : !IS_UCRT && most > RSIZE_MAX && most != TRUNCATE) {
    return refuse(to, unit, TOO_SMALL, ERANGE);
  }
  const start = to + used * unit;
  const bytes = min(length, room - 1) * unit;
  if (!IS_UCRT && overlaps(start, from, bytes)) return refuse(to, unit, OVERLAP);
  memmove(start, from, bytes);
  if (unit == 1) store<u8>(start + bytes, 0);
  else store<WChar>(start + bytes, 0);
  return length == room ? STRUNCATE : 0;
}

export function copyMemory(to: Ptr, size: Size, from: Ptr, count: Size, mayOverlap: bool, unit: Size): i32 {
  if (IS_UCRT && count == 0) return 0;
  if (to == 0 || (!IS_UCRT && size > RSIZE_MAX)) return refuse(to, 0, BAD_DESTINATION);
  const cleared = IS_UCRT && mayOverlap ? 0 : size * unit;
  if (from == 0) return refuse(to, cleared, NULL_SOURCE);
  if (count > size) return refuse(to, cleared, TOO_SMALL, ERANGE);
  if (!IS_UCRT && !mayOverlap && overlaps(to, from, count * unit)) return refuse(to, cleared, OVERLAP);
  memmove(to, from, count * unit);
  return 0;
}

/** Whether Microsoft's strtok_s has what it needs. */
export function canTokenize(text: Ptr, delimiters: Ptr, state: Ptr): bool {
  if (delimiters != 0 && state != 0 && (text != 0 || load<Ptr>(state) != 0)) return true;
  constraintViolation('strtok_s was given NULL for its delimiters, its context or its first string');
  return false;
}
