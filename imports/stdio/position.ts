import { AT_END, FAILED } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { SEEK_CUR, SEEK_END, SEEK_SET } from '../lowio/open-file.ts';
import type { Stream } from './stream.ts';
import { Streams } from './streams.ts';

const LONG_MAX = 0x7fffffff;

export default function positionImports(guest: Guest): Imports {
  const onStream = (address: Pointer, action: (stream: Stream) => number): number =>
    withErrno(guest, -1, () => action(guest.use(Streams).get(address)));

  function tell(stream: Stream): number {
    if (!stream.flush()) return -1;
    const position = stream.channel.positionOfUnread(stream.unread);
    // More was pushed back than had been read.
    if (position < 0) throw new ErrnoError('EINVAL');
    return position;
  }

  function seek(stream: Stream, offset: number, whence: Int): Int {
    if (whence < SEEK_SET || whence > SEEK_END) {
      throw invalidParameter(guest, 'the origin of a seek is not SEEK_SET, SEEK_CUR or SEEK_END');
    }
    if (!stream.flush()) return -1;
    stream.dropTypedInput();
    if (whence === SEEK_CUR) stream.channel.seek(stream.channel.positionOfUnread(stream.unread) + offset, SEEK_SET);
    else stream.channel.seek(offset, whence);
    stream.dropInput();
    stream.changeFlags(AT_END);
    return 0;
  }

  function given(position: Pointer): Pointer {
    if (position === NULL) throw invalidParameter(guest, 'the fpos_t * is NULL');
    return position;
  }

  const fseek = (address: Pointer, offset: Int | bigint, whence: Int): Int =>
    onStream(address, (stream) => seek(stream, Number(offset), whence));

  const ftell = (address: Pointer): Int =>
    onStream(address, (stream) => {
      const position = tell(stream);
      if (position > LONG_MAX) throw new ErrnoError(guest.isUcrt ? 'EINVAL' : 'EOVERFLOW');
      return position;
    });

  const ftell64 = (address: Pointer): bigint => BigInt(onStream(address, tell));

  const fgetpos = (address: Pointer, to: Pointer): Int =>
    onStream(address, (stream) => {
      const position = tell(stream);
      guest.memory.set64(given(to), position);
      return position < 0 ? -1 : 0;
    });

  const fsetpos = (address: Pointer, from: Pointer): Int =>
    onStream(address, (stream) => seek(stream, Number(guest.memory.i64(given(from))), SEEK_SET));

  function rewind(address: Pointer): void {
    onStream(address, (stream) => {
      try {
        return seek(stream, 0, SEEK_SET);
      } finally {
        stream.changeFlags(AT_END | FAILED);
      }
    });
  }

  return {
    fseek,
    _fseek_nolock: fseek,
    fseeko: fseek,
    fseeko64: fseek,
    _fseeki64: fseek,
    _fseeki64_nolock: fseek,
    ftell,
    _ftell_nolock: ftell,
    ftello: guest.isUcrt ? ftell : ftell64,
    ftello64: ftell64,
    _ftelli64: ftell64,
    _ftelli64_nolock: ftell64,
    fgetpos,
    fgetpos64: fgetpos,
    fsetpos,
    fsetpos64: fsetpos,
    rewind,
  };
}
