// Random inputs for the C programs of this folder.
import fc from 'fast-check';

export type Case = [first: string, second: string];

export interface Subject {
  program: string;
  cases: fc.Arbitrary<Case>;
  /** Says that glibc 2.36 is known to depart from C23 here, given our line of output. */
  isExcused?: (input: Case, ours: string) => boolean;
}

const oneOf = <T>(...values: T[]): fc.Arbitrary<T> => fc.constantFrom(...values);
const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const joined = (...parts: fc.Arbitrary<string | number>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((values) => values.join(''));
const repeated = (unit: fc.Arbitrary<string>, minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit, minLength, maxLength, size: 'max' });
const textOf = (alphabet: string, least: number, most: number): fc.Arbitrary<string> =>
  repeated(oneOf(...alphabet), least, most);

const sign = oneOf('', '', '-', '+');
const digits = (most: number): fc.Arbitrary<string> => fc.oneof(textOf('0123456789', 0, most), textOf('09', 0, most));
const exponent = fc.oneof(between(-30, 30), between(-360, 330), between(-5000, 5000), between(-17000, 17000));
const decimal = joined(
  sign,
  digits(22),
  oneOf('', '.'),
  digits(22),
  fc.oneof(oneOf(''), joined(oneOf('e', 'E'), exponent)),
);
const hexDigits = textOf('000123456789acdefF8', 0, 24);
const hexadecimal = joined(
  sign,
  oneOf('0x', '0X'),
  hexDigits,
  oneOf('', '.'),
  hexDigits,
  oneOf('p', 'P', 'g'),
  exponent,
);
const integerLimit = fc
  .tuple(sign, oneOf(31n, 32n, 63n, 64n), fc.bigInt(-2n, 2n))
  .map(([sign, bits, offset]) => `${sign}${(1n << bits) + offset}`);
const fragments = repeated(oneOf(...'0019.eEpx+- ~z', '0x', 'inf', 'INFINITY', 'nan', 'NaN(', ')', '_'), 0, 7);

/** A number halfway between two of a format, in full, cut short, or a little more. */
function nearTie(precision: bigint, greatest: number): fc.Arbitrary<string> {
  const least = 1 - greatest - Number(precision);
  const top = greatest - Number(precision);
  const mantissas = fc.oneof(fc.bigInt(0n, (1n << precision) - 1n), oneOf(0n, 1n, (1n << precision) - 1n));
  const twos = fc.oneof(between(least, top), between(-80, 20), oneOf(least, top));
  return fc
    .tuple(mantissas, twos, oneOf(17, 19, 20, 40, Infinity), oneOf('', '0', '0001'))
    .map(([mantissa, twos, kept, tail]) => {
      const odd = 2n * mantissa + 1n;
      const whole = `${twos < 0 ? odd * 5n ** BigInt(-twos) : odd << BigInt(twos)}`;
      return `0.${whole.slice(0, kept)}${tail}e${whole.length + Math.min(twos, 0)}`;
    });
}

const numbers = fc.oneof(
  decimal,
  hexadecimal,
  integerLimit,
  fragments,
  fc.double({ noNaN: true }).map(String),
  nearTie(24n, 127),
  nearTie(53n, 1023),
  nearTie(113n, 16383),
);

const flags = joined(oneOf('%', '%', '%', '%*'), oneOf('', '', '', '1', '2', '3', '5', '12'));
// glibc's narrow and wide functions disagree on two dashes in a row.
const scanset = textOf('09az-,~ ', 1, 5).filter((members) => !members.includes('--'));
const directive = fc.oneof(
  oneOf('%d', ' %d', '%d,', '%lf', '%s', '%n', '%%', ' ', '~', ',', 'a', '-'),
  joined(flags, oneOf('', 'h', 'hh', 'll', 'j'), oneOf(...'diouxX')),
  joined(flags, oneOf('', 'l'), oneOf(...'aefgEG')),
  joined(flags, oneOf('', '', 'l'), oneOf('s', 'c')),
  joined(flags, oneOf('[', '[^', '[]', '[^]', 'l['), scanset, oneOf(']')),
);
const token = fc.oneof(
  oneOf(' ', ' ', '~', ',', '%', 'a', '-', ']', 'inf', 'nan', 'word', '0x1F', '017', '1.5e3', '.5', '0x.8p1'),
  joined(oneOf('', ' ', ','), sign, digits(21)),
  textOf('019.ex+-az ', 1, 4),
);

/** glibc 2.36 takes "1e+" and "0x" for numbers, fills half a %3c, and loses the letter that spoils an "inf". */
function endsInPartialField([format, input]: Case, ours: string): boolean {
  const used = Number.parseInt(ours);
  const isPartial = /(0x\.?|[\da-f.][ep][+-]?|i|in|n|na|infi\w*)$/i.test(input.slice(0, used));
  return isPartial || (used === input.length && /\dl?c/.test(format));
}

export const SUBJECTS: Subject[] = [
  { program: 'numbers.c', cases: fc.tuple(numbers, oneOf('10', '10', '0', '16', '8', '2', '36')) },
  {
    program: 'formats.c',
    cases: fc.tuple(repeated(directive, 1, 4), repeated(token, 0, 5)),
    isExcused: endsInPartialField,
  },
  {
    program: 'ordering.c',
    cases: fc
      .tuple(textOf('0019a.', 0, 30), textOf('0019a.', 0, 4), textOf('0019a.', 0, 8))
      .map(([a, b, c]) => [a + b, a + c]),
  },
];
