import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, ErrnoError, setErrno } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';
import { withLocaleForms } from '../locale/families.ts';
import { Converter, INVALID } from './converter.ts';
import { CodeUnits } from './code-units.ts';

const EOF = -1;
const REPLACEMENT_CHARACTER = 0xfffd;

/** Conversions of one character, to and from `wchar_t`. */
export default function characterImports(guest: Guest): Imports {
  const { isUcrt, memory, wide } = guest;
  const converter = guest.use(Converter);
  const units = guest.use(CodeUnits);

  const toWide = (to: Pointer, from: Pointer, size: Size, state: Pointer, locale: Pointer): Int => {
    if (from === NULL) return units.reset(state);
    const length = converter.decode(from, size >>> 0, state, locale);
    if (length < 0) return length;
    const { decoded } = converter;
    // As on Windows, one 16-bit wchar_t cannot stand for a surrogate pair.
    if (to !== NULL) wide.setUnit(to, 0, isUcrt && decoded > 0xffff ? REPLACEMENT_CHARACTER : decoded);
    return decoded === 0 ? 0 : length;
  };

  const mbtowc = (locale: Pointer, to: Pointer, from: Pointer, size: Size): Int => {
    if (isUcrt && size === 0) return 0;
    const length = toWide(to, from, size, NULL, locale);
    return length < 0 ? converter.fail(NULL) : length;
  };

  const fromWide = (to: Pointer, unit: Int, state: Pointer, locale: Pointer): Int =>
    isUcrt ? units.from16(to, unit, state, locale) : units.from32(to, unit, state, locale);

  /** The engine of `wctomb_s` and `wcrtomb_s`. */
  const fromWideChecked = (result: Pointer, to: Pointer, size: Size, convert: (to: Pointer) => Int): Int =>
    asErrnoResult(guest, () => {
      if (size < 0 || (to === NULL && size !== 0))
        throw constraintViolation(guest, 'the buffer or its size is invalid');
      const length = convert(to === NULL ? NULL : converter.scratch);
      const fits = to === NULL || length <= size;
      if (result !== NULL) memory.set32(result, fits ? length : INVALID);
      if (length === INVALID) throw new ErrnoError('EILSEQ');
      if (!fits) throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
      if (to !== NULL) converter.copyTo(to, length);
    });

  const wctomb = (locale: Pointer, to: Pointer, unit: Int): Int =>
    to === NULL ? 0 : units.from32(to, unit, NULL, locale);
  const wcrtomb = (to: Pointer, unit: Int, state: Pointer): Int =>
    fromWide(to, unit, converter.stateOf(state, 'wcrtomb'), NULL);

  return {
    ...withLocaleForms((locale) => locale, {
      mbtowc,
      mblen: (locale, from, size) => mbtowc(locale, NULL, from, size),
      wctomb,
      wctomb_s: (locale, result, to, size, unit) =>
        fromWideChecked(result, to, size, (scratch) => wctomb(locale, scratch, unit)),
    }),
    mbrtowc: (to: Pointer, from: Pointer, size: Size, state: Pointer) =>
      toWide(to, from, size, converter.stateOf(state, 'mbrtowc'), NULL),
    mbrlen: (from: Pointer, size: Size, state: Pointer) =>
      toWide(NULL, from, size, converter.stateOf(state, 'mbrlen'), NULL),
    mbsinit: (state: Pointer) => converter.countIn(state) === 0,
    wcrtomb,
    wcrtomb_s: (result: Pointer, to: Pointer, size: Size, unit: Int, state: Pointer) =>
      fromWideChecked(result, to, size, (scratch) => wcrtomb(scratch, unit, state)),

    btowc(byte: Int) {
      memory.set8(converter.scratch, byte);
      const result = byte === EOF ? INVALID : guest.core.__core_decode(NULL, converter.scratch, 1);
      return result >= 0 ? result >> 3 : isUcrt ? 0xffff : EOF;
    },
    wctob(unit: Int) {
      if (converter.encode(unit, NULL) === 1) return memory.u8(converter.scratch);
      if (isUcrt) setErrno(guest, 'EILSEQ');
      return EOF;
    },
  };
}
