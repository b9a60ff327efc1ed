import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { StreamLifetimes } from './lifetime.ts';
import { EOF, type Stream } from './stream.ts';
import { Streams } from './streams.ts';

const MOST_STREAMS = 8192;

export default function closeImports(guest: Guest): Imports {
  const lifetimes = (): StreamLifetimes => guest.use(StreamLifetimes);
  const opened = (): Stream[] => [...guest.use(Streams).opened.values()];

  const fclose = (address: Pointer): Int =>
    withErrno(guest, EOF, () => {
      // Windows forgives a second fclose, and programs written there have many.
      if (guest.isUcrt && lifetimes().wasClosed(address)) throw new ErrnoError('EINVAL');
      return lifetimes().close(guest.use(Streams).get(address)) ? 0 : EOF;
    });

  /** Gives how many it closed, or EOF if one failed. */
  function closeEach(streams: Stream[]): Int {
    return streams.filter((stream) => lifetimes().close(stream)).length === streams.length ? streams.length : EOF;
  }

  const _fcloseall = (): Int => closeEach(opened());
  const _rmtmp = (): Int => closeEach(opened().filter((stream) => stream.isTemporary));

  return {
    fclose,
    _fclose_nolock: fclose,
    _fcloseall,
    // glibc's flushes the standard streams too, and gives no count.
    fcloseall: guest.isUcrt ? _fcloseall : () => Math.min(_fcloseall(), guest.core.fflush(0)),
    _rmtmp,
    rmtmp: _rmtmp,
    _getmaxstdio: () => lifetimes().most,
    _setmaxstdio: (most: Int) =>
      withErrno(guest, -1, () => {
        const { standard } = guest.use(Streams);
        if (most < standard.length || most > MOST_STREAMS) {
          throw invalidParameter(guest, `_setmaxstdio takes ${standard.length} to ${MOST_STREAMS}`);
        }
        if (most < standard.length + opened().length) throw new ErrnoError('EINVAL');
        return (lifetimes().most = most);
      }),
  };
}
