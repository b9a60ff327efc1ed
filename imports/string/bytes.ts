// The rarer functions on blocks of bytes.
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';

export default function byteImports(guest: Guest): Imports {
  const { memory } = guest;

  const memccpy = (to: Pointer, from: Pointer, byte: Int, count: Size): Pointer => {
    const last = guest.core.memchr(from, byte, count);
    const length = last === NULL ? count >>> 0 : last - from + 1;
    memory.write(to, memory.bytes(from, length));
    return last === NULL ? NULL : to + length;
  };

  const swab = (from: Pointer, to: Pointer, count: Int): void =>
    withErrno(guest, undefined, () => {
      if (guest.isUcrt && (from === NULL || to === NULL || count < 0)) {
        throw invalidParameter(guest, 'swab was given NULL or a negative count');
      }
      const length = Math.max(0, count & ~1);
      const [source, target] = [memory.bytes(from, length), memory.bytes(to, length)];
      for (let at = 0; at < length; at += 2) [target[at], target[at + 1]] = [source[at + 1], source[at]];
    });

  /** Reads every byte, and branches on none. */
  const compareEvenly = (left: Pointer, right: Pointer, count: Size): Int => {
    const others = memory.bytes(right, count >>> 0);
    return memory.bytes(left, count >>> 0).reduceRight((later, byte, index) => {
      const order = ((byte - others[index]) >> 8) - ((others[index] - byte) >> 8);
      return order | (later & ((order & 1) - 1));
    }, 0);
  };

  return {
    memccpy,
    _memccpy: memccpy,
    swab,
    _swab: swab,
    rawmemchr: (from: Pointer, byte: Int) => guest.core.memchr(from, byte, -1),
    timingsafe_memcmp: compareEvenly,
    timingsafe_bcmp: (left: Pointer, right: Pointer, count: Size) => compareEvenly(left, right, count) & 1,
    memset_s: (to: Pointer, size: Size, byte: Int, count: Size) =>
      asErrnoResult(guest, () => {
        if (to === NULL || size < 0) throw constraintViolation(guest, 'memset_s was given NULL or too large a size');
        memory.bytes(to, Math.min(size, count >>> 0)).fill(byte);
        if (count >>> 0 > size) throw constraintViolation(guest, 'the destination of memset_s is too small', 'ERANGE');
      }),
  };
}
