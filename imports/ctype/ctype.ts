import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';

const UNDERSCORE = 0x5f;
const CASE_DISTANCE = 0x20;
const LEADBYTE = 0x8000;

/** The rarer functions of <ctype.h>. The standard ones are in the core. */
export default function ctypeImports(guest: Guest): Imports {
  const isascii = (character: Int): boolean => character >>> 0 < 0x80;
  const toascii = (character: Int): Int => character & 0x7f;
  const _iscsym_l = (character: Int, locale: Pointer): boolean =>
    character === UNDERSCORE || guest.core.isalnum_l(character, locale) !== 0;
  const _iscsymf_l = (character: Int, locale: Pointer): boolean =>
    character === UNDERSCORE || guest.core.isalpha_l(character, locale) !== 0;
  const iscsym = (character: Int): boolean => _iscsym_l(character, NULL);
  const iscsymf = (character: Int): boolean => _iscsymf_l(character, NULL);
  const _isleadbyte_l = (byte: Int, locale: Pointer): Int => guest.core._isctype_l(byte & 0xff, LEADBYTE, locale);
  return {
    isascii,
    __isascii: isascii,
    toascii,
    __toascii: toascii,
    iscsym,
    __iscsym: iscsym,
    _iscsym_l,
    iscsymf,
    __iscsymf: iscsymf,
    _iscsymf_l,
    isleadbyte: (byte: Int) => _isleadbyte_l(byte, NULL),
    _isleadbyte_l,
    _isctype: (character: Int, mask: Int) => guest.core._isctype_l(character, mask, NULL),
    // On Windows these two do not check that they have a letter.
    _tolower: (character: Int) => (guest.isUcrt ? character + CASE_DISTANCE : guest.core.tolower(character)),
    _toupper: (character: Int) => (guest.isUcrt ? character - CASE_DISTANCE : guest.core.toupper(character)),
  };
}
