import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { writeStandardError } from '../console/standard-error.ts';
import { Environment } from '../environment/environment.ts';
import { GlobalVariables } from '../process/global-variables.ts';
import { matchLongOptions, OPTIONAL_ARGUMENT, type LongOption } from './long-options.ts';

const END = -1;
/** What an operand is reported as when the letters start with "-". */
const OPERAND = 1;
const UNKNOWN = '?'.charCodeAt(0);
const MISSING = ':'.charCodeAt(0);

const INITIAL_VALUES = { optarg: NULL, optind: 1, opterr: 1, optopt: UNKNOWN, optreset: 0 };
export type Variable = keyof typeof INITIAL_VALUES;

/** The arguments of one call. */
export interface Request {
  argc: Int;
  argv: Pointer;
  letters: Pointer;
  longOptions: Pointer;
  indexOut: Pointer;
  /** One dash may start a long option too. */
  isLongOnly: boolean;
}

/** The state between the calls of `getopt` and its kin, which behave as glibc's do. */
export class OptionScanner {
  private request!: Request;
  /** The option letters, without the signs that lead them. */
  private letters = '';
  private isSilent = false;
  /** The next letter of a group such as -abc. */
  private nextLetter: Pointer = NULL;
  /** The operands that have been passed over lie from `firstOperand` up to `operandsEnd`. */
  private firstOperand = 1;
  private operandsEnd = 1;

  constructor(private readonly guest: Guest) {}

  address(name: Variable): Pointer {
    return this.guest.use(GlobalVariables).address(name, () => INITIAL_VALUES[name]);
  }

  next(request: Request): Int {
    if (request.argc < 1) return END;
    const [, order, colon, letters] = /^([-+]?)(:?)(.*)$/s.exec(this.readBytes(request.letters))!;
    [this.request, this.letters, this.isSilent] = [request, letters, colon !== ''];
    this.set('optarg', NULL);
    if (this.index <= 0 || this.get('optreset')) this.restart();
    if (this.nextLetter) return this.shortOption();

    const permutes = !order && !this.guest.use(Environment).locate('POSIXLY_CORRECT');
    if (!this.findWord(permutes)) return END;
    const word = this.word(this.index);
    if (this.isOperand(word)) {
      if (order !== '-') return END;
      this.set('optarg', this.word(this.index++));
      return OPERAND;
    }
    const result = request.longOptions ? this.longOption(word) : undefined;
    if (result !== undefined) return result;
    this.nextLetter = word + 1;
    return this.shortOption();
  }

  private restart(): void {
    this.firstOperand = this.operandsEnd = this.index = Math.max(this.index, 1);
    this.nextLetter = NULL;
    this.set('optreset', 0);
  }

  /** Moves to the next word to look at. At the end it gives false, and leaves `optind` on the first operand. */
  private findWord(permutes: boolean): boolean {
    const { argc } = this.request;
    if (this.index > argc) return false;
    this.firstOperand = Math.min(this.firstOperand, this.index);
    this.operandsEnd = Math.min(this.operandsEnd, this.index);
    if (permutes) {
      this.moveOperandsUp();
      while (this.index < argc && this.isOperand(this.word(this.index))) this.index++;
      this.operandsEnd = this.index;
    }
    if (this.index < argc && this.readBytes(this.word(this.index)) === '--') {
      this.index++;
      this.moveOperandsUp();
      this.operandsEnd = this.index = argc;
    }
    if (this.index < argc) return true;
    if (this.firstOperand < this.operandsEnd) this.index = this.firstOperand;
    return false;
  }

  /** Puts the options that were read last in front of the operands that were passed over. */
  private moveOperandsUp(): void {
    const { firstOperand, operandsEnd, index } = this;
    const size = 4 * (operandsEnd - firstOperand);
    if (size > 0) {
      const words = this.guest.memory.bytes(this.request.argv + 4 * firstOperand, 4 * (index - firstOperand));
      const operands = words.slice(0, size);
      words.copyWithin(0, size).set(operands, words.length - size);
    }
    this.firstOperand += index - operandsEnd;
    this.operandsEnd = index;
  }

  private shortOption(): Int {
    const { memory } = this.guest;
    const code = memory.u8(this.nextLetter);
    const rest = memory.u8(this.nextLetter + 1) ? this.nextLetter + 1 : NULL;
    const letter = String.fromCharCode(code);
    const at = letter === ':' ? -1 : this.letters.indexOf(letter);
    const takesArgument = at >= 0 && this.letters[at + 1] === ':';
    this.nextLetter = takesArgument ? NULL : rest;
    if (!this.nextLetter) this.index++;
    if (at < 0) return this.fail(UNKNOWN, code, `invalid option -- '${letter}'`);
    if (!takesArgument) return code;
    if (rest || this.letters[at + 2] === ':') this.set('optarg', rest);
    else if (!this.takeArgument()) return this.fail(MISSING, code, `option requires an argument -- '${letter}'`);
    return code;
  }

  /** Undefined if the word is a group of letters instead. */
  private longOption(word: Pointer): Int | undefined {
    const { guest, request } = this;
    const text = guest.narrow.read(word);
    const [, dashes, name, value] = /^(--?)([^=]*)(=.*)?$/s.exec(text)!;
    const mayBeLetters = dashes === '-' && this.letters.includes(text[1]);
    if (dashes === '-' && (!request.isLongOnly || (mayBeLetters && text.length === 2))) return undefined;
    const matches = matchLongOptions(guest, request.longOptions, name, request.isLongOnly);
    if (matches.length === 0 && mayBeLetters) return undefined;
    this.index++;
    if (matches.length === 0) return this.fail(UNKNOWN, 0, `unrecognized option '${text}'`);
    const names = matches.map((option) => `'${dashes}${option.name}'`).join(' ');
    if (matches.length > 1) return this.fail(UNKNOWN, 0, `option '${text}' is ambiguous; possibilities: ${names}`);

    const [option] = matches;
    if (value !== undefined) {
      if (!option.argument) return this.fail(UNKNOWN, option.value, `option ${names} doesn't allow an argument`);
      this.set('optarg', word + this.readBytes(word).indexOf('=') + 1);
    } else if (option.argument && option.argument !== OPTIONAL_ARGUMENT && !this.takeArgument()) {
      return this.fail(MISSING, option.value, `option ${names} requires an argument`);
    }
    return this.accept(option);
  }

  private accept({ index, flag, value }: LongOption): Int {
    const { memory } = this.guest;
    if (this.request.indexOut) memory.set32(this.request.indexOut, index);
    if (flag) memory.set32(flag, value);
    return flag ? 0 : value;
  }

  private takeArgument(): boolean {
    if (this.index >= this.request.argc) return false;
    this.set('optarg', this.word(this.index++));
    return true;
  }

  private fail(result: Int, option: Int, message: string): Int {
    this.set('optopt', option);
    if (this.isSilent) return result;
    if (this.get('opterr')) writeStandardError(this.guest, `${this.guest.narrow.read(this.word(0))}: ${message}\n`);
    return UNKNOWN;
  }

  private isOperand(word: Pointer): boolean {
    return !/^-./s.test(this.guest.narrow.read(word, 2));
  }

  private word(index: Int): Pointer {
    return this.guest.memory.i32(this.request.argv + 4 * index);
  }

  /** A character for each byte, so that places in the string are places in memory. */
  private readBytes(text: Pointer): string {
    const { memory, narrow } = this.guest;
    const LONGEST = 4096;
    return String.fromCharCode(...memory.bytes(text, narrow.length(text, LONGEST)));
  }

  private get index(): Int {
    return this.get('optind');
  }

  private set index(value: Int) {
    this.set('optind', value);
  }

  private get(name: Variable): Int {
    return this.guest.memory.i32(this.address(name));
  }

  private set(name: Variable, value: Int): void {
    this.guest.memory.set32(this.address(name), value);
  }
}
