import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { moneyOf } from './conventions.ts';
import { Locales } from './locales.ts';
import { formatMoney, type Amount, type MoneyRequest } from './money.ts';

const CONVERSION = /^%((?:=[^]|[\^+(!-])*)(\d*)(?:#(\d+))?(?:\.(\d+))?(L?)([in])/;
/** Bounds what a format may make the host build. */
const WIDEST = 1 << 16;
const LONGEST_CONVERSION = 64;
const PERCENT = 0x25;

function parse([, allFlags, width, left, right, , letter]: string[]): MoneyRequest {
  const flags = allFlags.replace(/=[^]/g, '');
  if (flags.includes('+') && flags.includes('(')) throw new ErrnoError('EINVAL');
  if ([width, left, right].some((digits) => Number(digits) > WIDEST)) throw new ErrnoError('E2BIG');
  return {
    isInternational: letter === 'i',
    fill: allFlags.match(/=[^]/g)?.at(-1)?.[1] ?? ' ',
    groups: !flags.includes('^'),
    hasSymbol: !flags.includes('!'),
    usesParentheses: flags.includes('('),
    isLeftAligned: flags.includes('-'),
    leftDigits: left === undefined ? undefined : Number(left),
    rightDigits: right === undefined ? undefined : Number(right),
  };
}

/** The digits come from the one formatter, so that they round as `printf` does. */
function amountAt(guest: Guest, argument: Pointer, size: number, modifier: string): Amount {
  return {
    isNegative: guest.memory.u8(argument + size - 1) >= 0x80,
    digits(precision) {
      const format = guest.narrow.duplicate(`%.${precision}${modifier}f`);
      if (format === NULL) throw new ErrnoError('ENOMEM');
      const capacity = guest.core.snprintf(NULL, 0, format, argument) + 1;
      const buffer = guest.allocate(capacity);
      guest.core.snprintf(buffer, capacity, format, argument);
      const text = guest.narrow.read(buffer);
      guest.release(buffer);
      guest.core.free(format);
      return text.replace('-', '').split(/[^\w]+/);
    },
  };
}

export default function strfmonImports(guest: Guest): Imports {
  const strfmon_l = (to: Pointer, size: Size, handle: Pointer, format: Pointer, args: Pointer): Int =>
    withErrno(guest, -1, () => {
      const { memory } = guest;
      const locale = guest.use(Locales).of(handle);
      const codec = locale.LC_MONETARY.codec ?? guest.codec;
      let length = 0;
      const put = (bytes: Uint8Array): void => {
        if (length + bytes.length >= size >>> 0) throw new ErrnoError('E2BIG');
        memory.write(to + length, bytes);
        length += bytes.length;
      };

      for (let at = format; memory.u8(at) !== 0;) {
        if (memory.u8(at) !== PERCENT || memory.u8(++at) === PERCENT) {
          put(memory.bytes(at++, 1));
          continue;
        }
        const ahead = memory.bytes(at, guest.narrow.length(at, LONGEST_CONVERSION));
        const match = CONVERSION.exec(`%${String.fromCharCode(...ahead)}`);
        if (!match) throw new ErrnoError('EINVAL');
        at += match[0].length - 1;
        const request = parse(match);
        const argumentSize = match[5] && !guest.isUcrt ? 16 : 8;
        const argument = Math.ceil(args / argumentSize) * argumentSize;
        args = argument + argumentSize;
        const text = codec.encode(
          formatMoney(amountAt(guest, argument, argumentSize, match[5]), request, moneyOf(locale)),
        );
        const padding = new Uint8Array(Math.max(0, Number(match[2]) - text.length)).fill(0x20);
        (request.isLeftAligned ? [text, padding] : [padding, text]).forEach(put);
      }
      put(new Uint8Array());
      memory.set8(to + length, 0);
      return length;
    });
  return {
    strfmon_l,
    strfmon: (to: Pointer, size: Size, format: Pointer, args: Pointer) => strfmon_l(to, size, NULL, format, args),
  };
}
