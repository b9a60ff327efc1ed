import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { CLASSES } from '../ctype/classes.ts';
import { inBytes, inCharacters, widthOf, type Charset } from './charset.ts';
import { multibyteFamily, requiring, type MultibyteFunction } from './family.ts';

const ByteType = { illegal: -1, single: 0, lead: 1, trail: 2 } as const;

function typeAfter(charset: Charset, byte: Int, previous: Int): Int {
  if (previous === ByteType.lead) return charset.isTrail(byte) ? ByteType.trail : ByteType.illegal;
  if (charset.isLead(byte)) return ByteType.lead;
  return charset.traitsOf(byte & 0xff).classes & CLASSES.print ? ByteType.single : ByteType.illegal;
}

/** Undefined at the terminator and past it. */
function typeAt(charset: Charset, text: Pointer, offset: number): Int | undefined {
  const { narrow, memory } = charset.guest;
  if (offset < 0 || narrow.length(text, offset + 1) <= offset) return undefined;
  if (charset.isInsideCharacter(text, text + offset)) return ByteType.trail;
  return charset.isLead(memory.u8(text + offset)) ? ByteType.lead : ByteType.single;
}

const isAt =
  (type: Int): MultibyteFunction =>
  (charset, text, at) =>
    requiring(charset, [text, at], 0, () => (typeAt(charset, text, at - text) === type ? -1 : 0));

/** Counting and stepping by characters. */
export default function walkImports(guest: Guest): Imports {
  const { memory, narrow } = guest;
  return multibyteFamily(guest, {
    _mbslen: (charset, text) => charset.measure(text).characters,
    _mbsnlen: (charset, text, size) =>
      narrow.length(text, size >>> 0) === size >>> 0 ? size : charset.measure(text).characters,
    _mbsnbcnt: (charset, text, count) =>
      count && requiring(charset, [text], 0, () => charset.measure(text, inCharacters(count)).bytes),
    _mbsnccnt: (charset, text, count) =>
      count && requiring(charset, [text], 0, () => charset.measure(text, inBytes(count)).characters),
    _mbclen: (charset, at) => widthOf(charset.codeAt(at)),
    _mbsnextc: (charset, at) => requiring(charset, [at], 0, () => charset.codeAt(at) || memory.u8(at)),
    _mbsinc: (charset, at) => requiring(charset, [at], NULL, () => at + widthOf(charset.codeAt(at))),
    _mbsninc: (charset, text, count) => text && text + charset.measure(text, inCharacters(count)).bytes,
    _mbsdec: (charset, text, at) =>
      requiring(charset, [text, at], NULL, () =>
        at <= text ? NULL : at - (charset.isInsideCharacter(text, at - 1) ? 2 : 1),
      ),
    _ismbslead: isAt(ByteType.lead),
    _ismbstrail: isAt(ByteType.trail),
    _mbbtype: typeAfter,
    _mbsbtype: (charset, text, offset) =>
      requiring(charset, [text], ByteType.illegal, () => {
        const type = typeAt(charset, text, offset);
        if (type === ByteType.trail) return typeAfter(charset, memory.u8(text + offset), ByteType.lead);
        return type ?? ByteType.illegal;
      }),
  });
}
