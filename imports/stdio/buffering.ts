import { BUFFERING_CHOSEN, LINE_BUFFERED, READABLE, UNBUFFERED, WRITABLE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { EOF } from './stream.ts';
import { Streams } from './streams.ts';

export default function bufferingImports(guest: Guest): Imports {
  const [IOFBF, IOLBF, IONBF, BUFSIZ] = guest.isUcrt ? [0, 0x40, 4, 512] : [0, 1, 2, 8192];

  /** Only the size of the program's array counts. The array often dies before the stream is flushed. */
  const setvbuf = (address: Pointer, array: Pointer, mode: Int, size: Size): Int =>
    withErrno(guest, EOF, () => {
      const stream = guest.use(Streams).get(address);
      if (![IOFBF, IOLBF, IONBF].includes(mode)) {
        throw invalidParameter(guest, 'the mode of setvbuf is not _IOFBF, _IOLBF or _IONBF');
      }
      if (guest.isUcrt && mode !== IONBF && size < 2) {
        throw invalidParameter(guest, 'the size for setvbuf is not from 2 to INT_MAX');
      }
      if (!stream.flush()) return EOF;
      stream.dropTypedInput();
      // On Windows line buffering is full buffering.
      const kind = mode === IONBF ? UNBUFFERED : mode === IOLBF && !guest.isUcrt ? LINE_BUFFERED : 0;
      stream.changeFlags(UNBUFFERED | LINE_BUFFERED, kind | BUFFERING_CHOSEN);
      const capacity = stream.get('capacity');
      const isSized = mode !== IONBF && size > 0 && (guest.isUcrt || array !== NULL);
      stream.set('size', isSized ? Math.min(guest.isUcrt ? size & ~1 : size, capacity) : capacity);
      return 0;
    });

  const setbuffer = (address: Pointer, array: Pointer, size: Size): void =>
    void setvbuf(address, array, array === NULL ? IONBF : IOFBF, size);

  /** Gives the count of open streams. */
  function flushall(): Int {
    const { standard, opened } = guest.use(Streams);
    guest.core.fflush(NULL);
    standard[0].dropTypedInput();
    return (
      opened.size +
      standard.filter(({ address }) =>
        guest
          .use(Streams)
          .get(address)
          .has(READABLE | WRITABLE),
      ).length
    );
  }

  return {
    setvbuf,
    setbuffer,
    setbuf: (address: Pointer, array: Pointer) => setbuffer(address, array, BUFSIZ),
    setlinebuf: (address: Pointer) => void setvbuf(address, NULL, IOLBF, BUFSIZ),
    flushall,
    _flushall: flushall,
    fpurge: (address: Pointer) =>
      withErrno(guest, EOF, () => {
        const stream = guest.use(Streams).get(address);
        stream.dropInput();
        stream.set('writeAt', NULL);
        stream.set('writeEnd', NULL);
        return 0;
      }),
  };
}
