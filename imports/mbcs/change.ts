import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, setErrno } from '../errno/errno.ts';
import { inBytes, inCharacters, WHOLE, widthOf, type Charset, type Extent } from './charset.ts';
import { CheckedBuffer } from './checked.ts';
import { multibyteFamily, requiring } from './family.ts';

const SPACE = 0x20;

function changeCase(charset: Charset, text: Pointer, wanted: 'lower' | 'upper'): void {
  charset.forEach(text, (code, at) => charset.put(at, charset.traitsOf(code)[wanted]));
}

/** Each pair of bytes is swapped first, so that reversing all the bytes puts it right again. */
function reverse(charset: Charset, text: Pointer): void {
  const { memory } = charset.guest;
  const end = charset.forEach(text, (code, at) => memory.bytes(at, widthOf(code)).reverse());
  memory.bytes(text, end - text).reverse();
  charset.put(end, 0);
}

/** A byte too few for a character, and a character with no trail byte, become spaces. */
function fill(charset: Charset, text: Pointer, given: Int, most: Extent): void {
  const { guest } = charset;
  let code = charset.page?.isDoubleByte && given > 0xff ? given & 0xffff : given & 0xff;
  if (code > 0xff && (code & 0xff) === 0) {
    setErrno(guest, 'EINVAL');
    code = (SPACE << 8) | SPACE;
  }
  const end = text + guest.narrow.length(text, Math.min(most.bytes, most.characters * widthOf(code)));
  for (let at = text; at < end;) at = charset.put(at, at + widthOf(code) > end ? SPACE : code);
}

function inPlace(charset: Charset, text: Pointer, change: () => void): Pointer {
  return requiring(charset, [text], NULL, () => {
    change();
    return text;
  });
}

function checked({ guest }: Charset, text: Pointer, size: Size, change: () => void): Int {
  return asErrnoResult(guest, () => {
    new CheckedBuffer(guest, text, size).checkTerminated();
    change();
  });
}

/** The functions that change a string where it is. */
export default function changeImports(guest: Guest): Imports {
  const changeCaseChecked = (charset: Charset, text: Pointer, size: Size, wanted: 'lower' | 'upper'): Int =>
    text === NULL && size === 0 ? 0 : checked(charset, text, size, () => changeCase(charset, text, wanted));
  const fillCounted = (charset: Charset, text: Pointer, code: Int, most: Extent, count: Size): Pointer =>
    count === 0 ? text : inPlace(charset, text, () => fill(charset, text, code, most));
  const fillChecked = (charset: Charset, text: Pointer, size: Size, code: Int, most: Extent): Int =>
    checked(charset, text, size, () => fill(charset, text, code, most));

  return multibyteFamily(guest, {
    _mbslwr: (charset, text) => inPlace(charset, text, () => changeCase(charset, text, 'lower')),
    _mbsupr: (charset, text) => inPlace(charset, text, () => changeCase(charset, text, 'upper')),
    _mbslwr_s: (charset, text, size) => changeCaseChecked(charset, text, size, 'lower'),
    _mbsupr_s: (charset, text, size) => changeCaseChecked(charset, text, size, 'upper'),
    _mbsrev: (charset, text) => inPlace(charset, text, () => reverse(charset, text)),
    _mbsset: (charset, text, code) => inPlace(charset, text, () => fill(charset, text, code, WHOLE)),
    _mbsnset: (charset, text, code, count) => fillCounted(charset, text, code, inCharacters(count), count),
    _mbsnbset: (charset, text, code, count) => fillCounted(charset, text, code, inBytes(count), count),
    _mbsset_s: (charset, text, size, code) => fillChecked(charset, text, size, code, WHOLE),
    _mbsnset_s: (charset, text, size, code, count) => fillChecked(charset, text, size, code, inCharacters(count)),
    _mbsnbset_s: (charset, text, size, code, count) => fillChecked(charset, text, size, code, inBytes(count)),
  });
}
