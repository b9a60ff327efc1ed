import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { UTF8 } from '../../runtime/host/text.ts';
import { Converter, INCOMPLETE, INVALID } from './converter.ts';
import { isHighSurrogate, isLowSurrogate, joinSurrogates, splitIntoSurrogates } from './surrogates.ts';

/** The result for a unit that an earlier call left in the state. */
const FROM_STATE = -3;
/** In place of a state's count: it holds units to hand out, or a high surrogate. */
const HOLDS_OUTPUT = -1;
const HOLDS_SURROGATE = -2;

function unitsOf(codePoint: number, bits: number): number[] {
  if (bits === 8) return [...UTF8.encode(String.fromCodePoint(codePoint))];
  return bits === 16 && codePoint > 0xffff ? splitIntoSurrogates(codePoint) : [codePoint];
}

/** Converts between multibyte text and UTF-8, UTF-16 or UTF-32, one code unit at a time. */
export class CodeUnits {
  private readonly converter: Converter;

  constructor(private readonly guest: Guest) {
    this.converter = guest.use(Converter);
  }

  /** What decoding a NULL string does. */
  reset(state: Pointer): Int {
    if (this.converter.countIn(state) > 0) return this.converter.fail(state);
    this.converter.setState(state, 0, 0);
    return 0;
  }

  decode(bits: 8 | 16 | 32, to: Pointer, from: Pointer, size: Size, state: Pointer, locale: Pointer): Int {
    const { converter } = this;
    if (from === NULL) return this.reset(state);
    if (converter.countIn(state) === HOLDS_OUTPUT) {
      const pending = converter.pendingIn(state);
      this.handOut(bits, to, pending, bits === 8 ? pending >>> 8 : 0, state);
      return FROM_STATE;
    }
    const length = converter.decode(from, size >>> 0, state, locale);
    if (length < 0) return length;
    const [first, ...rest] = unitsOf(converter.decoded, bits);
    this.handOut(
      bits,
      to,
      first,
      rest.reduceRight((packed, unit) => (packed << 8) | unit, 0),
      state,
    );
    return converter.decoded === 0 ? 0 : length;
  }

  from32(to: Pointer, codePoint: Int, state: Pointer, locale: Pointer): Int {
    const { converter } = this;
    const length = to === NULL ? 1 : converter.encode(codePoint, locale);
    if (length === INVALID) return converter.fail(state);
    if (to !== NULL) converter.copyTo(to, length);
    converter.setState(state, 0, 0);
    return length;
  }

  from16(to: Pointer, unit: Int, state: Pointer, locale: Pointer): Int {
    const { converter } = this;
    if (to !== NULL && converter.countIn(state) === HOLDS_SURROGATE) {
      if (!isLowSurrogate(unit)) return converter.fail(state);
      return this.from32(to, joinSurrogates(converter.pendingIn(state), unit), state, locale);
    }
    if (to === NULL || !isHighSurrogate(unit)) return this.from32(to, unit, state, locale);
    converter.setState(state, HOLDS_SURROGATE, unit);
    return 0;
  }

  from8(to: Pointer, unit: Int, state: Pointer, locale: Pointer): Int {
    const { converter, guest } = this;
    if (to === NULL) return this.from32(to, 0, state, locale);
    const byte = converter.spare;
    guest.memory.set8(byte, unit);
    const length = converter.decode(byte, 1, state, guest.core.__core_utf8_locale());
    if (length < 0) return length === INCOMPLETE ? 0 : INVALID;
    return this.from32(to, converter.decoded, state, locale);
  }

  private handOut(bits: number, to: Pointer, unit: number, rest: number, state: Pointer): void {
    if (to !== NULL) this.guest.memory[bits === 8 ? 'set8' : bits === 16 ? 'set16' : 'set32'](to, unit);
    this.converter.setState(state, rest ? HOLDS_OUTPUT : 0, rest);
  }
}
