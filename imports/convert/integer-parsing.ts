// The rarer integer conversions of BSD and POSIX.
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { errnoNumber, getErrno, setErrno } from '../errno/errno.ts';

const RADIX_64 = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const MOST_RADIX_64_DIGITS = 6;

/** Room for strtonum's end pointer and for the result of l64a. */
class Scratch {
  readonly end: Pointer;
  readonly digits: Pointer;

  constructor(guest: Guest) {
    this.end = guest.allocate(4);
    this.digits = guest.allocate(MOST_RADIX_64_DIGITS + 1);
  }
}

export default function integerParsingImports(guest: Guest): Imports {
  const { memory, narrow } = guest;

  /** The value, or what is wrong with it. */
  const parseWithin = (text: Pointer, least: bigint, greatest: bigint): bigint | string => {
    const { end } = guest.use(Scratch);
    const errno = getErrno(guest);
    memory.set32(guest.core._errno(), 0);
    const value = guest.core.strtoll(text, end, 10);
    const overflows = getErrno(guest) === errnoNumber(guest, 'ERANGE');
    memory.set32(guest.core._errno(), errno);
    if (least > greatest || memory.i32(end) === text || memory.u8(memory.i32(end)) !== 0) return 'invalid';
    if (value < least || (overflows && value < 0n)) return 'too small';
    return value > greatest || overflows ? 'too large' : value;
  };

  return {
    strtonum(text: Pointer, least: bigint, greatest: bigint, complaint: Pointer) {
      const result = parseWithin(text, least, greatest);
      if (complaint !== NULL) memory.set32(complaint, typeof result === 'string' ? narrow.constant(result) : NULL);
      if (typeof result === 'bigint') return result;
      setErrno(guest, result === 'invalid' ? 'EINVAL' : 'ERANGE');
      return 0n;
    },
    a64l(text: Pointer) {
      let value = 0;
      for (let index = 0; index < MOST_RADIX_64_DIGITS; index++) {
        const digit = RADIX_64.indexOf(String.fromCharCode(narrow.unitAt(text, index)));
        if (digit < 0) break;
        value |= digit << (6 * index);
      }
      return value;
    },
    l64a(value: Int) {
      let text = '';
      for (; value !== 0; value >>>= 6) text += RADIX_64[value & 63];
      const { digits } = guest.use(Scratch);
      narrow.write(digits, text);
      return digits;
    },
  };
}
