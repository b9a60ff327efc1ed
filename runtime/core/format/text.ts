import { EILSEQ, setErrno, trap } from '../errno/errno';
import { decodeCharacter, decoded, encodeCharacter, localeOf, LONGEST_CHARACTER } from '../locale/locale';
import { IS_UCRT, WChar } from '../profile';
import { Ptr, Size } from '../types';
import { argumentAt } from './arguments';
import { Char, LOWER_CASE } from './characters';
import { BLOCK, closeField, makeSpace, openField, put, putByte, putUnits } from './stage';
import { CHARACTER, fail, Failure, Flag, hasFlag, hasOption, job, Length, Option, spec } from './state';

const NULL_TEXT: Ptr = memory.data<u8>([0x28, 0x6e, 0x75, 0x6c, 0x6c, 0x29, 0]);
/** Nothing lies below this address. */
export const NULL_ZONE: Ptr = 1024;
const UNLIMITED: Size = usize.MAX_VALUE;

/** Writes a word such as `nan`, in capitals if the conversion is one. */
export function putAscii(at: Ptr, prefix: u32, word: string): Ptr {
  spec.flags &= ~Flag.Zero;
  at = openField(at, prefix, word.length);
  for (let index = 0; index < word.length; index++) {
    const letter = u32(load<u16>(changetype<Ptr>(word) + index * 2));
    at = putByte(at, letter >= u32(Char.a) ? letter & (spec.conversion | ~LOWER_CASE) : letter);
  }
  return closeField(at);
}

/** Whether the argument of c, s, C, S or Z has wide characters. */
/** @inline */
function takesWide(): bool {
  if (spec.length >= Length.Long) return true;
  if (spec.length == Length.Short && (IS_UCRT || spec.conversion >= u32(Char.a))) return false;
  const naturalIsWide = hasOption(Option.Wide) && hasOption(Option.LegacyWideSpecifiers);
  return spec.conversion >= u32(Char.a) ? naturalIsWide : !naturalIsWide;
}

export function convertCharacter(at: Ptr): Ptr {
  const character = argumentAt(spec.valueFrom, 4);
  const isWide = takesWide();
  // The UCRT leaves out a wide character that the locale lacks, and goes on.
  if (IS_UCRT && isWide && !hasOption(Option.Wide)) {
    if (encodeCharacter(localeOf(job.locale), CHARACTER, load<WChar>(character)) < 0) {
      setErrno(EILSEQ);
      return at;
    }
  }
  return putText(at, character, 1, isWide, UNLIMITED);
}

export function convertString(at: Ptr): Ptr {
  const text = load<Ptr>(argumentAt(spec.valueFrom, 4));
  const isPlain = spec.conversion == Char.s && spec.length == Length.Default && !hasFlag(Flag.Zero);
  if (!isPlain || text < NULL_ZONE || hasOption(Option.Wide)) return putString(at, text, takesWide());
  const length = narrowLength(text, usize(spec.precision));
  return closeField(put(openField(at, 0, length), text, length));
}

/** Microsoft's ANSI_STRING and UNICODE_STRING: a length in bytes, a capacity and an address. */
export function convertCountedString(at: Ptr): Ptr {
  const counted = load<Ptr>(argumentAt(spec.valueFrom, 4));
  const text = counted == 0 ? 0 : load<Ptr>(counted, 4);
  if (text == 0) return putText(at, NULL_TEXT, 6, false, UNLIMITED);
  const isWide = takesWide();
  return putText(at, text, load<u16>(counted) / (isWide ? sizeof<WChar>() : 1), isWide, UNLIMITED);
}

export function putString(at: Ptr, text: Ptr, isWide: bool): Ptr {
  let most = spec.precision < 0 ? UNLIMITED : usize(spec.precision);
  if (text < NULL_ZONE) {
    if (text != 0 && most != 0) trap('the argument of %s is not a string');
    if (!IS_UCRT && hasOption(Option.Secure)) fail(Failure.NullString);
    if (!IS_UCRT && most < 6) most = 0;
    text = NULL_TEXT;
    isWide = false;
  }
  if (isWide) return putText(at, text, wideLength(text, most), true, IS_UCRT ? UNLIMITED : most);
  // In a wide call the precision counts characters, which may have several bytes.
  const mostBytes = hasOption(Option.Wide) ? min(most, UNLIMITED / LONGEST_CHARACTER) * LONGEST_CHARACTER : most;
  return putText(at, text, narrowLength(text, mostBytes), false, most);
}

/** @inline */
function narrowLength(text: Ptr, most: Size): Size {
  let block = text & ~(BLOCK - 1);
  let zeros = i8x16.bitmask(i8x16.eq(v128.load(block), i8x16.splat(0))) & (-1 << i32(text - block));
  while (zeros == 0) {
    block += BLOCK;
    if (block - text >= most) return most;
    zeros = i8x16.bitmask(i8x16.eq(v128.load(block), i8x16.splat(0)));
  }
  return min(block + ctz(zeros) - text, most);
}

function wideLength(text: Ptr, most: Size): Size {
  let length: Size = 0;
  while (length < most && load<WChar>(text + length * sizeof<WChar>()) != 0) length++;
  return length;
}

/** Writes a field of `count` units. If they must be converted, it stops before the result would pass `most`. */
function putText(at: Ptr, text: Ptr, count: Size, isWide: bool, most: Size): Ptr {
  if (!IS_UCRT) spec.flags &= ~Flag.Zero;
  if (isWide == hasOption(Option.Wide)) {
    at = openField(at, 0, count);
    return closeField(isWide ? putUnits(at, text, count) : put(at, text, count));
  }
  const end = text + count * (isWide ? sizeof<WChar>() : 1);
  const length = transcode(0, text, end, most);
  if (job.failure != Failure.None) return at;
  // The UCRT measures a wide string before it converts it.
  at = openField(at, 0, IS_UCRT && isWide ? count : length);
  return closeField(transcode(at, text, end, most));
}

/** Converts text to the call's character type and gives the cursor. With no cursor it gives the length instead. */
function transcode(at: Ptr, text: Ptr, end: Ptr, most: Size): usize {
  const locale = localeOf(job.locale);
  const toWide = hasOption(Option.Wide);
  let length: Size = 0;
  while (text < end && length < most) {
    let units: i32;
    let codePoint: u32;
    if (toWide) {
      const used = decodeCharacter(locale, text, end - text);
      codePoint = decoded;
      text += max(used, 1);
      units = used < 0 ? -1 : spellWide(codePoint);
    } else {
      codePoint = load<WChar>(text);
      text += sizeof<WChar>();
      if (IS_UCRT && codePoint >> 10 == 0x36 && text < end && load<WChar>(text) >> 10 == 0x37) {
        codePoint = 0x10000 + ((codePoint & 0x3ff) << 10) + (load<WChar>(text) & 0x3ff);
        text += sizeof<WChar>();
      }
      units = encodeCharacter(locale, CHARACTER, codePoint);
    }
    if (units < 0) fail(Failure.Encoding);
    if (units < 0 || usize(units) > most - length) break;
    length += units;
    if (at != 0) at = toWide ? putUnits(at, CHARACTER, units) : makeSpace(put(at, CHARACTER, units));
  }
  return at != 0 ? at : length;
}

/** Leaves a code point in CHARACTER as wide units, and gives their count. */
function spellWide(codePoint: u32): i32 {
  if (!IS_UCRT || codePoint < 0x10000) {
    store<WChar>(CHARACTER, codePoint);
    return 1;
  }
  store<u16>(CHARACTER, 0xd7c0 + (codePoint >> 10));
  store<u16>(CHARACTER, 0xdc00 + (codePoint & 0x3ff), 2);
  return 2;
}
