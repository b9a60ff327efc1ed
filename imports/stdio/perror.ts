import { FAILED, UNICODE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { flushStandardStreams } from '../console/console-file.ts';
import { getErrno, withErrno } from '../errno/errno.ts';
import { errorMessage } from '../errno/messages.ts';
import { Streams } from './streams.ts';

export default function perrorImports(guest: Guest): Imports {
  function encodeWide(message: string): Uint8Array {
    return new Uint8Array(guest.wide.encode(message).buffer);
  }

  /** A narrow prefix keeps its bytes, whatever their encoding. */
  function compose(text: GuestText, prefix: Pointer, isUnicode: boolean): Uint8Array {
    const length = prefix === NULL ? 0 : text.length(prefix);
    const bytes = guest.memory.bytes(prefix, length * text.unit);
    const rest = `${length > 0 ? ': ' : ''}${errorMessage(guest, getErrno(guest))}\n`;
    if (isUnicode) return encodeWide(text.decode(bytes) + rest);
    const start = text === guest.narrow ? bytes : guest.codec.encode(text.decode(bytes));
    const whole = new Uint8Array(start.length + rest.length);
    whole.set(start);
    whole.set(guest.codec.encode(rest), start.length);
    return whole;
  }

  /** It writes past the buffer, since it must leave the orientation of stderr alone. */
  const report =
    (text: GuestText) =>
    (prefix: Pointer): void => {
      const stream = guest.use(Streams).get(guest.core.__acrt_iob_func(2));
      const message = compose(text, prefix, (stream.channel.traits() & UNICODE) !== 0);
      flushStandardStreams(guest);
      stream.flush();
      if (withErrno(guest, 0, () => stream.channel.write(message, false)) < message.length) {
        stream.changeFlags(0, FAILED);
      }
    };

  return { perror: report(guest.narrow), _wperror: report(guest.wide) };
}
