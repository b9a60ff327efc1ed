// What a terminal sends for each key, and what a PC's keyboard would have said.
import { CR, LF } from '../lowio/translation.ts';

export const BACKSPACE = 8;
export const ESCAPE = 27;
const DELETE = 127;
/** No key's sequence is longer. */
export const LONGEST_KEY = 16;

/** Modifier bits, as xterm numbers them. */
export const SHIFT = 1;
export const ALT = 2;
export const CONTROL = 4;

export interface Key {
  /** Bytes of input. */
  length: number;
  /** Its first byte as a PC gives it, or 0 if it has no character. */
  character: number;
  /** Windows's number for it, or 0 if unknown. */
  virtualKey: number;
  scanCode: number;
  modifiers: number;
  /** The two codes that `_getch` gives for a key without a character. */
  extended?: [prefix: number, code: number];
}

/** How its sequences end, its virtual key, and its code when plain, with Ctrl, with Shift and with Alt. */
type SpecialKey = [endings: string, virtualKey: number, codes: number[]];

const FUNCTION_ENDINGS = ['P 11~', 'Q 12~', 'R 13~', 'S 14~', '15~', '17~', '18~', '19~', '20~', '21~'];
const VK_F1 = 0x70;
const VK_F10 = 0x79;
const SPECIAL_KEYS: SpecialKey[] = [
  ['A', 0x26, [72, 141, 72, 152]],
  ['B', 0x28, [80, 145, 80, 160]],
  ['C', 0x27, [77, 116, 77, 157]],
  ['D', 0x25, [75, 115, 75, 155]],
  ['H 1~ 7~', 0x24, [71, 119, 71, 151]],
  ['F 4~ 8~', 0x23, [79, 117, 79, 159]],
  ['2~', 0x2d, [82, 146, 82, 162]],
  ['3~', 0x2e, [83, 147, 83, 163]],
  ['5~', 0x21, [73, 134, 73, 153]],
  ['6~', 0x22, [81, 118, 81, 161]],
  ...FUNCTION_ENDINGS.map((endings, at): SpecialKey => [endings, VK_F1 + at, [59 + at, 94 + at, 84 + at, 104 + at]]),
  ['23~', 0x7a, [133, 137, 135, 139]],
  ['24~', 0x7b, [134, 138, 136, 140]],
];

/** A US keyboard in the order of its scan codes, plain and with Shift. */
const PLAIN_LAYOUT = "\0\x1b1234567890-=\b\tqwertyuiop[]\r\0asdfghjkl;'`\0\\zxcvbnm,./\0\0\0 ";
const SHIFT_LAYOUT = '\0\0!@#$%^&*()_+\0\0QWERTYUIOP{}\0\0ASDFGHJKL:"~\0|ZXCVBNM<>?';
/** In the order of their virtual keys, from 0xBA and from 0xDB. */
const [LOW_PUNCTUATION, HIGH_PUNCTUATION] = [';=,-./`', "[\\]'"];

const SEQUENCE = /^(?:\[(\d*)(?:;(\d+))?[0-?]*([@-~])|O([A-Z]))/;
const UNFINISHED_SEQUENCE = /^(?:\[[0-?]*|O)?$/;

function afterEscape(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(1, LONGEST_KEY));
}

/** More bytes could make another key of these. */
export function isUnfinished(bytes: Uint8Array): boolean {
  return bytes[0] === ESCAPE && bytes.length < LONGEST_KEY && UNFINISHED_SEQUENCE.test(afterEscape(bytes));
}

/** The first key of some input. */
export function parseKey(bytes: Uint8Array): Key {
  const [first] = bytes;
  const sequence = first === ESCAPE && SEQUENCE.exec(afterEscape(bytes));
  if (sequence) return specialKey(sequence);
  const character = first === LF ? CR : first === DELETE ? BACKSPACE : first;
  return { ...placeOf(character), character, length: first === CR && bytes[1] === LF ? 2 : 1 };
}

function specialKey([whole, number, modifier = '1', final, shortFinal]: RegExpExecArray): Key {
  const ending = final === '~' ? `${number}~` : (final ?? shortFinal);
  const key = { length: whole.length + 1, character: 0, virtualKey: 0, scanCode: 0, modifiers: Number(modifier) - 1 };
  const found = SPECIAL_KEYS.find(([endings]) => endings.split(' ').includes(ending));
  if (!found) return key;
  const [, virtualKey, codes] = found;
  const code = codes[key.modifiers & ALT ? 3 : key.modifiers & CONTROL ? 1 : key.modifiers & SHIFT ? 2 : 0];
  const isOnOldKeyboards = (virtualKey >= VK_F1 && virtualKey <= VK_F10) || (virtualKey < VK_F1 && key.modifiers & ALT);
  const scanCode = virtualKey > VK_F10 ? 87 + virtualKey - VK_F10 - 1 : codes[0];
  return { ...key, virtualKey, scanCode, extended: [isOnOldKeyboards ? 0 : 0xe0, code] };
}

function placeOf(character: number): Pick<Key, 'virtualKey' | 'scanCode' | 'modifiers'> {
  const text = String.fromCharCode(character);
  const isWithControl = character <= 26 && !PLAIN_LAYOUT.includes(text);
  if (isWithControl) return { ...placeOf(character + 0x60), modifiers: CONTROL };
  const scanCode = Math.max(0, PLAIN_LAYOUT.indexOf(text), SHIFT_LAYOUT.indexOf(text));
  const plain = PLAIN_LAYOUT[scanCode];
  const [low, high] = [LOW_PUNCTUATION.indexOf(plain), HIGH_PUNCTUATION.indexOf(plain)];
  const virtualKey = low >= 0 ? 0xba + low : high >= 0 ? 0xdb + high : plain.toUpperCase().charCodeAt(0);
  return { virtualKey, scanCode, modifiers: scanCode && plain !== text ? SHIFT : 0 };
}
