// _atodbl and its kin, which report a range error by their result.
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';

const DOMAIN = 1;
/** For each `Range` of the core: 0, _OVERFLOW and _UNDERFLOW. */
const RESULTS = [0, 3, 4];

/** The x87 stores the leading bit that other formats hide. */
function toExtended(bits: bigint): bigint {
  const signAndExponent = bits >> 63n;
  const leadingBit = signAndExponent & 0x7fffn ? 1n << 63n : 0n;
  return (signAndExponent << 64n) | leadingBit | BigInt.asUintN(63, bits);
}

export default function floatParsingImports(guest: Guest): Imports {
  const family = (name: string, precision: number, size: number, encode = (bits: bigint) => bits): Imports => {
    const parse = (to: Pointer, text: Pointer, locale: Pointer): Int =>
      withErrno(guest, DOMAIN, () => {
        if (to === NULL || text === NULL) throw invalidParameter(guest, `${name} was given NULL`);
        const range = guest.core.__core_parse_float(text, precision, locale);
        const bits = encode(
          (guest.core.__core_parsed_bits(1) << 64n) | BigInt.asUintN(64, guest.core.__core_parsed_bits(0)),
        );
        for (let index = 0; index < size; index++)
          guest.memory.set8(to + index, Number((bits >> BigInt(8 * index)) & 0xffn));
        return RESULTS[range];
      });
    return { [name]: (to: Pointer, text: Pointer) => parse(to, text, NULL), [`${name}_l`]: parse };
  };

  return { ...family('_atoflt', 24, 4), ...family('_atodbl', 53, 8), ...family('_atoldbl', 64, 10, toExtended) };
}
