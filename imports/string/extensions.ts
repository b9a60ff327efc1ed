// The rarer string functions of POSIX, GNU and BSD.
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';

const ZERO = 0x30;

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= ZERO && byte <= ZERO + 9;
}

function digitsFrom(bytes: Uint8Array, start: number): number {
  let end = start;
  while (isDigit(bytes[end])) end++;
  return end - start;
}

/** A run of digits compares as a number, or as a fraction if it starts with a zero. Both strings have terminators. */
function compareVersions(left: Uint8Array, right: Uint8Array): Int {
  const at = left.findIndex((byte, index) => byte !== right[index]);
  if (at < 0) return 0;
  let start = at;
  while (isDigit(left[start - 1])) start--;
  const [leftRest, rightRest] = [digitsFrom(left, at), digitsFrom(right, at)];
  const isWhole = [left[start], right[start]].every((byte) => isDigit(byte) && byte !== ZERO);
  if (isWhole && leftRest !== rightRest) return Math.sign(leftRest - rightRest);
  // More leading zeros make a smaller fraction.
  const followsZeros = start < at && left.subarray(start, at).every((byte) => byte === ZERO);
  if (followsZeros && leftRest > 0 !== rightRest > 0) return leftRest > 0 ? -1 : 1;
  return left[at] - right[at];
}

/** A mode as `ls -l` shows it. */
function describeMode(mode: Int): string {
  const permissions = ['t', 's', 's'].map((special, group) => {
    const bits = mode >> (3 * group);
    const letters = mode & (0o1000 << group) ? special.toUpperCase() + special : '-x';
    return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + letters[bits & 1];
  });
  return `${'?pc?d?b?-?l?s???'[(mode >> 12) & 0xf]}${permissions.reverse().join('')} `;
}

export default function extensionImports(guest: Guest): Imports {
  const { memory, narrow, wide } = guest;
  const withTerminator = (text: Pointer): Uint8Array => memory.bytes(text, narrow.length(text) + 1);
  const after = (text: Pointer, count: number): Pointer => text + count * wide.unit;

  const wcslcpy = (to: Pointer, from: Pointer, size: Size): Size => {
    const length = wide.length(from);
    if (size === 0) return length;
    const kept = Math.min(length, (size >>> 0) - 1);
    wide.setUnit(guest.core.wmemmove(to, from, kept), kept, 0);
    return length;
  };

  return {
    strverscmp: (left: Pointer, right: Pointer) => compareVersions(withTerminator(left), withTerminator(right)),
    strmode: (mode: Int, to: Pointer) => void narrow.write(to, describeMode(mode)),
    strnstr: (text: Pointer, needle: Pointer, most: Size) =>
      guest.core.memmem(text, narrow.length(text, most >>> 0), needle, narrow.length(needle)),
    wmempcpy: (to: Pointer, from: Pointer, count: Size) => after(guest.core.wmemmove(to, from, count), count),
    wcpcpy: (to: Pointer, from: Pointer) => after(guest.core.wcscpy(to, from), wide.length(to)),
    wcpncpy: (to: Pointer, from: Pointer, size: Size) =>
      after(guest.core.wcsncpy(to, from, size), wide.length(to, size >>> 0)),
    wcschrnul(text: Pointer, unit: Int) {
      const found = guest.core.wcschr(text, unit);
      return found === NULL ? after(text, wide.length(text)) : found;
    },
    wcslcpy,
    wcslcat(to: Pointer, from: Pointer, size: Size) {
      const used = wide.length(to, size >>> 0);
      return used + wcslcpy(after(to, used), from, size - used);
    },
  };
}
