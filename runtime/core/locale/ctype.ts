import { IS_UCRT } from '../profile';
import { EOF, Ptr } from '../types';
import { localeOf, toLower, toUpper, traitsOf } from './locale';

// The bits of <ctype.h>.
const UPPER: u8 = 0x1;
const LOWER: u8 = 0x2;
const DIGIT: u8 = 0x4;
const SPACE: u8 = 0x8;
const PUNCT: u8 = 0x10;
const CONTROL: u8 = 0x20;
const BLANK: u8 = 0x40;
const HEX: u8 = 0x80;
const ALPHA = 0x103;
const GRAPH: i32 = ALPHA | DIGIT | PUNCT;

const TAB = 9;

// prettier-ignore
const CT = CONTROL, WS = CONTROL | SPACE, BL = BLANK | SPACE, PU = PUNCT, DI = DIGIT | HEX,
  UP = UPPER, UX = UPPER | HEX, LO = LOWER, LX = LOWER | HEX;
// prettier-ignore
const ASCII_CLASSES: Ptr = memory.data<u8>([
  CT, CT, CT, CT, CT, CT, CT, CT, CT, WS, WS, WS, WS, WS, CT, CT,
  CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT, CT,
  BL, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU, PU,
  DI, DI, DI, DI, DI, DI, DI, DI, DI, DI, PU, PU, PU, PU, PU, PU,
  PU, UX, UX, UX, UX, UX, UX, UP, UP, UP, UP, UP, UP, UP, UP, UP,
  UP, UP, UP, UP, UP, UP, UP, UP, UP, UP, UP, PU, PU, PU, PU, PU,
  PU, LX, LX, LX, LX, LX, LX, LO, LO, LO, LO, LO, LO, LO, LO, LO,
  LO, LO, LO, LO, LO, LO, LO, LO, LO, LO, LO, PU, PU, PU, PU, CT,
]);

/** Programs pass a plain `char` for an `unsigned char`, so -128 to -2 are bytes too. */
/** @inline */
function isByte(character: i32): bool {
  return u32(character + 128) < 384 && character != EOF;
}

function classesBeyondAscii(character: i32, given: Ptr): i32 {
  const locale = localeOf(given);
  return locale.bytes != 0 && isByte(character) ? traitsOf(locale, u8(character)).classes : 0;
}

/** @inline */
export function _isctype_l(character: i32, mask: i32, locale: Ptr): i32 {
  return (
    mask & (u32(character) < 0x80 ? i32(load<u8>(ASCII_CLASSES + character)) : classesBeyondAscii(character, locale))
  );
}

/** Some programs print the result, so a true one has the value that it has on Windows or in glibc. */
/** @inline */
function test(character: i32, locale: Ptr, mask: i32, glibcTrue: i32): i32 {
  const found = _isctype_l(character, mask, locale);
  return IS_UCRT || found == 0 ? found : glibcTrue;
}

/** @inline */
export function isalnum_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, ALPHA | DIGIT, 0x8);
}
/** @inline */
export function isalpha_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, ALPHA, 0x400);
}
/** @inline */
export function iscntrl_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, CONTROL, 0x2);
}
/** @inline */
export function isdigit_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, DIGIT, 0x800);
}
/** @inline */
export function isgraph_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, GRAPH, 0x8000);
}
/** @inline */
export function islower_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, LOWER, 0x200);
}
/** @inline */
export function isprint_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, GRAPH | BLANK, 0x4000);
}
/** @inline */
export function ispunct_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, PUNCT, 0x4);
}
/** @inline */
export function isspace_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, SPACE, 0x2000);
}
/** @inline */
export function isupper_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, UPPER, 0x100);
}
/** @inline */
export function isxdigit_l(character: i32, locale: Ptr): i32 {
  return test(character, locale, HEX, 0x1000);
}
/** @inline */
export function isblank_l(character: i32, locale: Ptr): i32 {
  return test(character == TAB ? 0x20 : character, locale, BLANK, 0x1);
}

/** A negative `char` that has no other case comes back as it is on Windows, and as an `unsigned char` in glibc. */
/** @inline */
function changed(character: i32, byte: u32): i32 {
  return isByte(character) && (!IS_UCRT || byte != u8(character)) ? byte : character;
}

/** @inline */
export function tolower_l(character: i32, locale: Ptr): i32 {
  return changed(character, toLower(localeOf(locale), u8(character)));
}
/** @inline */
export function toupper_l(character: i32, locale: Ptr): i32 {
  return changed(character, toUpper(localeOf(locale), u8(character)));
}

export function isalnum(character: i32): i32 {
  return isalnum_l(character, 0);
}
export function isalpha(character: i32): i32 {
  return isalpha_l(character, 0);
}
export function isblank(character: i32): i32 {
  return isblank_l(character, 0);
}
export function iscntrl(character: i32): i32 {
  return iscntrl_l(character, 0);
}
export function isdigit(character: i32): i32 {
  return isdigit_l(character, 0);
}
export function isgraph(character: i32): i32 {
  return isgraph_l(character, 0);
}
export function islower(character: i32): i32 {
  return islower_l(character, 0);
}
export function isprint(character: i32): i32 {
  return isprint_l(character, 0);
}
export function ispunct(character: i32): i32 {
  return ispunct_l(character, 0);
}
export function isspace(character: i32): i32 {
  return isspace_l(character, 0);
}
export function isupper(character: i32): i32 {
  return isupper_l(character, 0);
}
export function isxdigit(character: i32): i32 {
  return isxdigit_l(character, 0);
}
export function tolower(character: i32): i32 {
  return tolower_l(character, 0);
}
export function toupper(character: i32): i32 {
  return toupper_l(character, 0);
}
