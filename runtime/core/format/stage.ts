// Output gathers in the stage, where a writer may store a whole block and keep only a part. Each writer takes the
// cursor and returns it. In a wide call the stage holds only ASCII, which is widened as it leaves.
import { WChar } from '../profile';
import { Ptr, Size } from '../types';
import { Char } from './characters';
import { countUnits, deliver, isDiscarding } from './sink';
import { Flag, hasFlag, hasOption, Option, spec, STAGE, STAGE_END, STAGE_SIZE, WIDENED } from './state';

export const BLOCK: Size = 16;

/** Whether a block can be loaded here though the text may be shorter: memory ends only where a page does. */
/** @inline */
export function hasBlock(at: Ptr): bool {
  return (at & 0xffff) <= 0x10000 - BLOCK;
}

export function drain(at: Ptr): Ptr {
  const count = at - STAGE;
  if (hasOption(Option.Wide)) {
    for (let index: Size = 0; index < count; index++)
      store<WChar>(WIDENED + index * sizeof<WChar>(), load<u8>(STAGE + index));
    deliver(WIDENED, count);
  } else deliver(STAGE, count);
  return STAGE;
}

/** @inline */
export function makeSpace(at: Ptr): Ptr {
  return at > STAGE_END ? drain(at) : at;
}

/** @inline */
export function putByte(at: Ptr, byte: u32): Ptr {
  store<u8>(at, byte);
  return at + 1;
}

/** @inline */
export function put(at: Ptr, from: Ptr, count: Size): Ptr {
  if (count > BLOCK || !hasBlock(from)) return putLong(at, from, count);
  v128.store(at, v128.load(from));
  return at + count;
}

export function putLong(at: Ptr, from: Ptr, count: Size): Ptr {
  if (count > STAGE_SIZE && !hasOption(Option.Wide)) return putUnits(at, from, count);
  for (; count >= BLOCK; count -= BLOCK, from += BLOCK) {
    v128.store(at, v128.load(from));
    at = makeSpace(at + BLOCK);
  }
  for (; count > 0; count--) at = putByte(at, load<u8>(from++));
  return at;
}

/** Units of the call's own character type. */
export function putUnits(at: Ptr, from: Ptr, count: Size): Ptr {
  at = drain(at);
  deliver(from, count);
  return at;
}

/** A count below 1 writes nothing. */
/** @inline */
export function fill(at: Ptr, byte: u32, count: i32): Ptr {
  if (count > i32(BLOCK)) return fillLong(at, byte, count);
  v128.store(at, i8x16.splat(i8(byte)));
  return at + max(count, 0);
}

function fillLong(at: Ptr, byte: u32, count: i32): Ptr {
  for (; count > 0; count -= i32(BLOCK)) {
    v128.store(at, i8x16.splat(i8(byte)));
    at += min(count, i32(BLOCK));
    if (at <= STAGE_END) continue;
    at = drain(at);
    if (!isDiscarding()) continue;
    countUnits(max(count - i32(BLOCK), 0));
    break;
  }
  return at;
}

/** Writes what precedes a body of this length: blanks, a prefix such as `-0x` (packed, first byte lowest), zeros. */
/** @inline */
export function openField(at: Ptr, prefix: u32, length: Size): Ptr {
  const prefixLength = (39 - clz(prefix)) >> 3;
  if (spec.width != 0) return openPaddedField(at, prefix, prefixLength, length);
  store<u32>(at, prefix);
  return at + prefixLength;
}

/** @inline */
function openPaddedField(at: Ptr, prefix: u32, prefixLength: Size, length: Size): Ptr {
  const padding = i32(max<i64>(i64(spec.width) - i64(length) - i64(prefixLength), 0));
  const style = spec.flags & (Flag.Left | Flag.Zero);
  if (style == 0) at = fill(at, Char.Space, padding);
  store<u32>(at, prefix);
  at += prefixLength;
  // What is left of the width is for closeField.
  spec.width = style & Flag.Left ? padding : 0;
  return style == Flag.Zero ? fill(at, Char.Zero, padding) : at;
}

/** @inline */
export function closeField(at: Ptr): Ptr {
  return spec.width == 0 ? at : fill(at, Char.Space, spec.width);
}

/** The prefix of a signed number. */
/** @inline */
export function signOf(isNegative: bool): u32 {
  const positive = hasFlag(Flag.Plus) ? Char.Plus : (spec.flags & Flag.Space) * Char.Space;
  return select<u32>(Char.Minus, positive, isNegative);
}

/** A sign, or none, and then `0x` or its like. */
export function withRadix(sign: u32, letter: u32): u32 {
  const radix = Char.Zero | (letter << 8);
  return sign == 0 ? radix : sign | (radix << 8);
}
