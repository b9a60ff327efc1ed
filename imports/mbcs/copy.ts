import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, errnoNumber, ErrnoError } from '../errno/errno.ts';
import { inBytes, inCharacters, WHOLE, widthOf, type Charset, type Extent } from './charset.ts';
import { CheckedBuffer } from './checked.ts';
import { multibyteFamily, requiring, type MultibyteFunction } from './family.ts';

const TRUNCATE = -1;

type Counting = (count: Size) => Extent;

function move({ guest: { memory } }: Charset, to: Pointer, from: Pointer, length: number): void {
  memory.write(to, memory.bytes(from, length));
}

/** Like `strncpy`, it fills what is left of the count with zeros. */
const copy =
  (counting: Counting): MultibyteFunction =>
  (charset, to, from, count) =>
    count === 0
      ? to
      : requiring(charset, [to, from], NULL, () => {
          const { bytes, characters } = charset.measure(from, counting(count));
          move(charset, to, from, bytes);
          charset.guest.memory.bytes(to + bytes, (count >>> 0) - (counting === inBytes ? bytes : characters)).fill(0);
          return to;
        });

const append =
  (counting: Counting): MultibyteFunction =>
  (charset, to, from, count) =>
    count === 0
      ? to
      : requiring(charset, [to, from], NULL, () => {
          const end = to + charset.measure(to).bytes;
          const { bytes } = charset.measure(from, counting(count));
          move(charset, end, from, bytes);
          charset.put(end + bytes, 0);
          return to;
        });

interface Transfer {
  to: Pointer;
  size: Size;
  from: Pointer;
  most: Extent;
  appends: boolean;
  truncates: boolean;
}

function transferChecked(charset: Charset, { to, size, from, most, appends, truncates }: Transfer): Int {
  const { guest } = charset;
  const wantsNothing = most.bytes === 0 || most.characters === 0;
  if (wantsNothing && to === NULL && size === 0) return 0;
  let isCut = false;
  const error = asErrnoResult(guest, () => {
    const buffer = new CheckedBuffer(guest, to, size);
    if (from === NULL && !wantsNothing) throw buffer.violation('the source is NULL');
    if (appends) buffer.checkTerminated();
    const used = appends ? charset.measure(to).bytes : 0;
    const room = buffer.size - used - 1;
    const { bytes } = charset.measure(from, { ...most, bytes: Math.min(most.bytes, room) });
    isCut = charset.measure(from, { ...most, bytes: Math.min(most.bytes, room + 2) }).bytes > bytes;
    if (isCut && !truncates) throw buffer.violation('the buffer is too small', 'ERANGE');
    const endsInLeadByte = most === WHOLE && guest.memory.u8(from + bytes) !== 0;
    move(charset, to + used, from, bytes);
    charset.put(to + used + bytes, 0);
    if (endsInLeadByte) throw new ErrnoError('EILSEQ');
  });
  return error || (isCut ? errnoNumber(guest, 'STRUNCATE') : 0);
}

const checkedWhole =
  (appends: boolean): MultibyteFunction =>
  (charset, to, size, from) =>
    transferChecked(charset, { to, size, from, most: WHOLE, appends, truncates: false });

const checkedCounted =
  (appends: boolean, counting: Counting): MultibyteFunction =>
  (charset, to, size, from, count) =>
    transferChecked(charset, { to, size, from, most: counting(count), appends, truncates: count === TRUNCATE });

const copyCharacterChecked: MultibyteFunction = (charset, to, size, copied, from) =>
  asErrnoResult(charset.guest, () => {
    const { memory } = charset.guest;
    if (copied !== NULL) memory.set32(copied, 0);
    const buffer = new CheckedBuffer(charset.guest, to, size);
    if (from === NULL) throw buffer.violation('the source is NULL');
    const code = charset.codeAt(from);
    const isIncomplete = code === 0 && memory.u8(from) !== 0;
    if (widthOf(code) > buffer.size) throw buffer.violation('the buffer is too small', 'ERANGE');
    charset.put(to, code);
    if (copied !== NULL) memory.set32(copied, widthOf(code));
    if (isIncomplete) throw new ErrnoError('EILSEQ');
  });

export default function copyImports(guest: Guest): Imports {
  return {
    ...multibyteFamily(guest, {
      _mbsncpy: copy(inCharacters),
      _mbsnbcpy: copy(inBytes),
      _mbsncat: append(inCharacters),
      _mbsnbcat: append(inBytes),
      _mbscpy_s: checkedWhole(false),
      _mbscat_s: checkedWhole(true),
      _mbsncpy_s: checkedCounted(false, inCharacters),
      _mbsnbcpy_s: checkedCounted(false, inBytes),
      _mbsncat_s: checkedCounted(true, inCharacters),
      _mbsnbcat_s: checkedCounted(true, inBytes),
      _mbccpy: (charset, to, from) =>
        void requiring(charset, [to, from], NULL, () => charset.put(to, charset.codeAt(from))),
      _mbccpy_s: copyCharacterChecked,
    }),
    _mbscpy: (to: Pointer, from: Pointer) => guest.core.strcpy(to, from),
    _mbscat: (to: Pointer, from: Pointer) => guest.core.strcat(to, from),
    _mbsdup: (text: Pointer) => text && guest.core.strdup(text),
  };
}
