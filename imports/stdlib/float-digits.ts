import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';

/** Microsoft's `_CVTBUFSIZE`. */
export const LONGEST_DIGITS = 349;
/** No double has a digit other than 0 after this many. */
const ALL_DIGITS = 1100;
const TEXT_SIZE = 1500;
const MOST_GLIBC_DIGITS = 17;

/** Words of options for the formatter. Microsoft's digit functions still round and spell as its old runtime did. */
const LEGACY = 0x1an;
const STANDARD = 0x22n;

/** The number 0.DIGITS × 10^point. */
export interface Digits {
  digits: string;
  point: number;
  isNegative: boolean;
}

export class FloatPrinter {
  /** What `_ecvt` and `_fcvt` return. */
  readonly result: Pointer;
  private readonly args: Pointer;
  private readonly text: Pointer;

  constructor(private readonly guest: Guest) {
    this.args = guest.allocate(16 + TEXT_SIZE + LONGEST_DIGITS);
    this.text = this.args + 16;
    this.result = this.text + TEXT_SIZE;
  }

  print(conversion: 'e' | 'f' | 'g', precision: Int, value: number, options = STANDARD): string {
    const { core, memory, narrow } = this.guest;
    memory.set32(this.args, Math.min(precision, ALL_DIGITS));
    memory.setF64(this.args + 8, value);
    core.__stdio_common_vsprintf(options, this.text, TEXT_SIZE, narrow.constant(`%.*${conversion}`), NULL, this.args);
    return narrow.read(this.text);
  }

  /** `count` digits in all or, if `isFixed`, after the point: as `_ecvt` and `_fcvt` give them. */
  microsoftDigits(value: number, count: Int, isFixed: boolean): Digits {
    const exact = this.exactDigits(value);
    const kept = Math.min(isFixed ? count + exact.point : count, LONGEST_DIGITS - 2);
    const rounded = roundHalfUp(exact, kept);
    return isFixed ? rounded : { ...rounded, digits: rounded.digits.slice(0, Math.max(kept, 0)) };
  }

  /** As `_gcvt` prints: trailing zeros go, but the point stays unless the digits fill the precision. */
  microsoftGeneral(value: number, count: Int): string {
    const { point } = this.exactDigits(value);
    const text =
      point < 0 || point > count
        ? this.print('e', Math.max(count - 1, 0), value, LEGACY).replace(/(?<=e[+-])\d\d$/, '0$&')
        : this.print('f', count - point, value, LEGACY);
    return text.replace(/^(-?\d+[^\de][^e]*?)0*(?=e|$)/, '$1');
  }

  glibcGeneral(value: number, count: Int): string {
    return this.print('g', Math.min(count, MOST_GLIBC_DIGITS), value);
  }

  /** As `ecvt` and `fcvt` give them. */
  glibcDigits(value: number, count: Int, isFixed: boolean): Digits {
    const exact = this.exactDigits(value);
    const point = value === 0 ? 1 : exact.point;
    const wanted = Math.min(count, MOST_GLIBC_DIGITS);
    const isNegative = Number.isFinite(value) && exact.isNegative;
    if (!isFixed && wanted <= 0) return { digits: '', point, isNegative };
    if (!Number.isFinite(value)) return { digits: this.print('f', 0, value), point: 0, isNegative };
    if (!isFixed || (wanted < 0 && point > 1)) {
      const rounded = parse(this.print('e', Math.max(isFixed ? point + wanted : wanted, 1) - 1, value));
      return { ...rounded, digits: rounded.digits.padEnd(rounded.point + (isFixed ? 0 : wanted - point), '0') };
    }
    const fixed = parse(this.print('f', Math.max(wanted, 0), value));
    const zeros = value === 0 || wanted <= 0 ? 0 : /^0*/.exec(fixed.digits)![0].length;
    return { ...fixed, digits: fixed.digits.slice(zeros), point: fixed.point - zeros };
  }

  private exactDigits(value: number): Digits {
    if (Number.isNaN(value)) return { digits: '1#QNAN', point: 1, isNegative: false };
    if (!Number.isFinite(value)) return { digits: '1#INF', point: 1, isNegative: value < 0 };
    const exact = parse(this.print('e', ALL_DIGITS, value));
    return value === 0 ? { ...exact, point: 0 } : exact;
  }
}

function parse(text: string): Digits {
  const [, sign, whole, fraction, exponent] = /^(-?)(\d+)[^\de]*(\d*)e?(.*)$/.exec(text)!;
  return { digits: whole + fraction, point: whole.length + Number(exponent), isNegative: sign !== '' };
}

/** A carry out of the first digit makes the result one longer. */
function roundHalfUp(exact: Digits, kept: number): Digits {
  const digits = exact.digits.padEnd(kept, '0').slice(0, Math.max(kept, 0));
  if (!(exact.digits[kept] >= '5')) return { ...exact, digits };
  const [, head, last, nines] = /^(.*?)([^9]?)(9*)$/.exec(digits)!;
  const raised = last ? String.fromCharCode(last.charCodeAt(0) + 1) : '1';
  return { ...exact, digits: head + raised + '0'.repeat(nines.length), point: exact.point + (last ? 0 : 1) };
}
