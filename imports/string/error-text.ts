import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, errnoNumber, getErrno } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';
import { errorMessage, knownErrorMessage } from '../errno/messages.ts';
import { ERRNO_NUMBERS, type ErrnoName } from '../errno/numbers.ts';
import { signalMessage } from './signal-messages.ts';

const LONGEST_PREFIX = 94;
/** Room for any prefix and message, in wide characters. */
const BUFFER_SIZE = 1024;

/** Texts that have no fixed set of values take turns in a buffer. */
class MessageBuffers {
  private readonly buffers = new Map<GuestText, Pointer>();

  constructor(private readonly guest: Guest) {}

  hold(text: GuestText, message: string): Pointer {
    const buffer = this.buffers.get(text) ?? this.guest.allocate(BUFFER_SIZE * text.unit);
    this.buffers.set(text, buffer);
    text.write(buffer, message, BUFFER_SIZE);
    return buffer;
  }
}

/** Writes as much as fits in a buffer that is not empty, and says whether that was all. */
function writeCut(guest: Guest, text: GuestText, to: Pointer, size: Size, message: string): boolean {
  const whole = text.encode(message);
  const kept = whole.subarray(0, (size >>> 0) - 1);
  guest.memory.write(to, new Uint8Array(kept.buffer, kept.byteOffset, kept.byteLength));
  text.setUnit(to, kept.length, 0);
  return kept.length === whole.length;
}

export default function errorTextImports(guest: Guest): Imports {
  const { narrow, wide } = guest;
  const isKnown = (number: Int): boolean => knownErrorMessage(guest, number) !== undefined;

  const messageOf = (text: GuestText, number: Int): Pointer =>
    isKnown(number)
      ? text.constant(errorMessage(guest, number))
      : guest.use(MessageBuffers).hold(text, errorMessage(guest, number));

  const lastError = (text: GuestText, prefix: Pointer): string => {
    const words = prefix === NULL ? '' : text.read(prefix, LONGEST_PREFIX);
    return (words && `${words}: `) + errorMessage(guest, getErrno(guest));
  };

  const fill = (text: GuestText, to: Pointer, size: Size, message: string): Int =>
    asErrnoResult(guest, () => {
      if (to === NULL || size === 0 || (size < 0 && !guest.isUcrt)) {
        throw constraintViolation(guest, 'the buffer for an error message is NULL, or its size is wrong');
      }
      writeCut(guest, text, to, size, message);
    });

  return {
    strerror: (number: Int) => messageOf(narrow, number),
    strerror_l: (number: Int, _locale: Pointer) => messageOf(narrow, number),
    _wcserror: (number: Int) => messageOf(wide, number),
    _strerror: (prefix: Pointer) => guest.use(MessageBuffers).hold(narrow, lastError(narrow, prefix)),
    __wcserror: (prefix: Pointer) => guest.use(MessageBuffers).hold(wide, `${lastError(wide, prefix)}\n`),
    _strerror_s: (to: Pointer, size: Size, prefix: Pointer) => fill(narrow, to, size, lastError(narrow, prefix)),
    __wcserror_s: (to: Pointer, size: Size, prefix: Pointer) => fill(wide, to, size, lastError(wide, prefix)),
    _wcserror_s: (to: Pointer, size: Size, number: Int) => fill(wide, to, size, errorMessage(guest, number)),
    strerror_s(to: Pointer, size: Size, number: Int) {
      const message = errorMessage(guest, number);
      const result = fill(narrow, to, size, message);
      if (result !== 0 || guest.isUcrt || message.length < size) return result;
      // Annex K shows a cut, and reports it.
      if (size > '...'.length) narrow.write(to + size - '...'.length - 1, '...');
      return errnoNumber(guest, 'ERANGE');
    },
    strerrorlen_s: (number: Int) => errorMessage(guest, number).length,
    strerror_r(number: Int, to: Pointer, size: Size) {
      const isWhole = size !== 0 && writeCut(guest, narrow, to, size, errorMessage(guest, number));
      if (!isKnown(number)) return errnoNumber(guest, 'EINVAL');
      return isWhole ? 0 : errnoNumber(guest, 'ERANGE');
    },
    __gnu_strerror_r(number: Int, to: Pointer, size: Size) {
      if (isKnown(number)) return messageOf(narrow, number);
      if (size !== 0) writeCut(guest, narrow, to, size, errorMessage(guest, number));
      return to;
    },
    strerrordesc_np: (number: Int) => (isKnown(number) ? messageOf(narrow, number) : NULL),
    strerrorname_np(number: Int) {
      // Where two names share a number, glibc gives the other.
      const aliases = guest.isUcrt ? ['EDEADLOCK'] : ['EDEADLOCK', 'EWOULDBLOCK', 'ENOTSUP'];
      const names = Object.keys(ERRNO_NUMBERS).filter((name) => !aliases.includes(name)) as ErrnoName[];
      const name = number === 0 ? '0' : names.find((name) => errnoNumber(guest, name) === number);
      return name && isKnown(number) ? narrow.constant(name) : NULL;
    },
    strsignal(number: Int) {
      const known = signalMessage(guest, number);
      return known ? narrow.constant(known) : guest.use(MessageBuffers).hold(narrow, `Unknown signal ${number}`);
    },
  };
}
