import type { Guest } from '../../runtime/host/guest.ts';
import {
  NULL,
  type ImportFunction,
  type Imports,
  type Int,
  type Pointer,
  type Size,
} from '../../runtime/host/imports.ts';
import { CodeUnits } from './code-units.ts';
import { Converter } from './converter.ts';

export default function ucharImports(guest: Guest): Imports {
  const converter = guest.use(Converter);
  const units = guest.use(CodeUnits);
  // On Windows the multibyte side of these is UTF-8 in every locale.
  const locale = (): Pointer => (guest.isUcrt ? guest.core.__core_utf8_locale() : NULL);

  const decoder =
    (bits: 8 | 16 | 32): ImportFunction =>
    (to: Pointer, from: Pointer, size: Size, state: Pointer) =>
      units.decode(bits, to, from, size, converter.stateOf(state, `mbrtoc${bits}`), locale());
  const encoder =
    (method: 'from8' | 'from16' | 'from32'): ImportFunction =>
    (to: Pointer, unit: Int, state: Pointer) =>
      units[method](to, unit, converter.stateOf(state, method), locale());

  return {
    mbrtoc8: decoder(8),
    mbrtoc16: decoder(16),
    mbrtoc32: decoder(32),
    c8rtomb: encoder('from8'),
    c16rtomb: encoder('from16'),
    c32rtomb: encoder('from32'),
  };
}
