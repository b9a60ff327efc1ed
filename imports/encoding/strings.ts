import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { withLocaleForms, type Member } from '../locale/families.ts';
import { Converter, INCOMPLETE, INVALID } from './converter.ts';
import { toMultibyte, toWide, type Direction } from './string-converter.ts';

/** Conversions of whole strings. */
export default function stringImports(guest: Guest): Imports {
  const { memory } = guest;
  const converter = guest.use(Converter);
  const capacityOf = (to: Pointer, count: Size): number => (to === NULL ? Infinity : count >>> 0);
  const given = (text: Pointer): Pointer => {
    if (text === NULL) throw invalidParameter(guest, 'the string to convert is NULL');
    return text;
  };

  const whole =
    ({ convert }: Direction): Member<Pointer> =>
    (locale, to, from, count) =>
      withErrno(guest, INVALID, () => {
        const job = {
          to,
          capacity: capacityOf(to, count),
          from: given(from),
          available: Infinity,
          state: NULL,
          locale,
        };
        const { length, failed } = convert(job);
        return failed ? INVALID : length;
      });

  const restartable =
    ({ convert }: Direction, name: string) =>
    (to: Pointer, source: Pointer, available: Size, count: Size, givenState: Pointer): Int =>
      withErrno(guest, INVALID, () => {
        const from = memory.i32(given(source));
        const state = converter.stateOf(givenState, name);
        const [held, pending] = [converter.countIn(state), converter.pendingIn(state)];
        const job = { to, capacity: capacityOf(to, count), from, available: available >>> 0, state, locale: NULL };
        const { length, next, failed } = convert(job);
        // Measuring changes nothing, so that the real conversion can follow.
        if (to === NULL) converter.setState(state, held, pending);
        else memory.set32(source, next);
        return failed ? INVALID : length;
      });

  const unbounded =
    (convert: ReturnType<typeof restartable>) =>
    (to: Pointer, source: Pointer, count: Size, state: Pointer): Int =>
      convert(to, source, -1, count, state);

  const countCharacters = (locale: Pointer, text: Pointer, most: number): Int => {
    let count = 0;
    for (let at = 0; at < most && memory.u8(text + at) !== 0; count++) {
      const length = converter.decode(text + at, most - at, NULL, locale);
      if (length === INVALID) return INVALID;
      at = length === INCOMPLETE ? most : at + length;
    }
    return guest.narrow.length(text, most) === most ? most : count;
  };

  const [widen, narrow] = [toWide(guest), toMultibyte(guest)];
  return {
    ...withLocaleForms((locale) => locale, {
      mbstowcs: whole(widen),
      wcstombs: whole(narrow),
      _mbstrlen: (locale, text) => countCharacters(locale, text, Infinity),
      _mbstrnlen: (locale, text, most: Size) =>
        withErrno(guest, INVALID, () => {
          if (most < 0) throw invalidParameter(guest, 'the size is above INT_MAX');
          return countCharacters(locale, given(text), most);
        }),
    }),
    mbsrtowcs: unbounded(restartable(widen, 'mbsrtowcs')),
    wcsrtombs: unbounded(restartable(narrow, 'wcsrtombs')),
    mbsnrtowcs: restartable(widen, 'mbsnrtowcs'),
    wcsnrtombs: restartable(narrow, 'wcsnrtombs'),
  };
}
