import { AT_END, FAILED, NARROW, WIDE } from '../../runtime/core/stream/flags.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { RegularFile } from '../fs/regular-file.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { SEEK_END, SEEK_SET } from '../lowio/open-file.ts';
import { openPath, openTemporary, type OpenRequest } from '../lowio/open.ts';
import { DescriptorChannel } from './channel.ts';
import { StreamLifetimes } from './lifetime.ts';
import { readMode } from './mode.ts';
import type { Stream } from './stream.ts';
import { Streams } from './streams.ts';

const SH_DENYNO = 0x40;
const SH_SECURE = 0x80;

/** Streams on files and descriptors. */
export default function openImports(guest: Guest): Imports {
  const lifetimes = (): StreamLifetimes => guest.use(StreamLifetimes);

  function readPath(text: GuestText, path: Pointer): string {
    if (path === NULL) throw invalidParameter(guest, 'the file name is NULL');
    const name = text.read(path);
    if (name === '' && guest.isUcrt) throw new ErrnoError('EINVAL');
    return name;
  }

  function channelOn(number: Int, request: OpenRequest): DescriptorChannel {
    const channel = new DescriptorChannel(guest, number);
    const startsAtEnd = !guest.isUcrt && request.append && !request.read;
    if (startsAtEnd && channel.descriptor.isSeekable) channel.seek(0, SEEK_END);
    return channel;
  }

  function open(text: GuestText, path: Pointer, mode: Pointer, share: Int): Stream {
    const request = { ...readMode(guest, mode, text), share };
    const name = readPath(text, path);
    return lifetimes().create(request, () => channelOn(openPath(guest, name, request), request));
  }

  /** A descriptor that is open already. Windows lets a mode ask for more than it allows, and fails at the first use. */
  function adopt(number: Int, request: OpenRequest): DescriptorChannel {
    const descriptor = guest.use(Descriptors).find(number);
    if (!descriptor) throw invalidParameter(guest, `${number} is not an open file descriptor`, 'EBADF');
    const { access } = descriptor;
    if (!guest.isUcrt) {
      if ((request.read && !access.read) || (request.write && !access.write)) throw new ErrnoError('EINVAL');
      access.append ||= request.append;
    }
    return channelOn(number, request);
  }

  function openDescriptor(text: GuestText, number: Int, mode: Pointer): Stream {
    const request = readMode(guest, mode, text);
    return lifetimes().create(request, () => adopt(number, request));
  }

  /** `freopen` without a name. */
  function changeMode(stream: Stream, request: OpenRequest): void {
    const number = stream.descriptorNumber;
    const { file } = guest.use(Descriptors).get(number);
    stream.flush();
    if (file instanceof RegularFile) file.seek(0, SEEK_SET);
    const channel = adopt(number, request);
    // The console keeps its buffer, since redirected input cannot be read again.
    if (!(file instanceof RegularFile)) return stream.changeFlags(AT_END | FAILED | NARROW | WIDE);
    if (request.truncate) file.resize(0);
    lifetimes().attach(stream, request, channel);
  }

  function changeFile(stream: Stream, name: string, request: OpenRequest): void {
    const kept = guest.use(Streams).standard.indexOf(stream);
    const number = stream.descriptorNumber >= 0 ? stream.descriptorNumber : kept;
    lifetimes().detach(stream);
    const opened = openPath(guest, name, request);
    const descriptors = guest.use(Descriptors);
    const isFree = number >= 0 && !descriptors.find(number);
    if (isFree) descriptors.renumber(opened, number);
    lifetimes().attach(stream, request, channelOn(isFree ? number : opened, request));
  }

  function reopen(text: GuestText, path: Pointer, mode: Pointer, address: Pointer, share: Int): Stream {
    const stream = guest.use(Streams).get(address);
    const request = { ...readMode(guest, mode, text), share };
    try {
      if (path === NULL && !guest.isUcrt) changeMode(stream, request);
      else changeFile(stream, readPath(text, path), request);
    } catch (error) {
      if (error instanceof ErrnoError) lifetimes().close(stream);
      throw error;
    }
    return stream;
  }

  function openScratch(): Stream {
    const access = { read: true, write: true };
    const stream = lifetimes().create(access, () => new DescriptorChannel(guest, openTemporary(guest)));
    stream.isTemporary = true;
    return stream;
  }

  const orNull = (action: () => Stream): Pointer => withErrno(guest, NULL, () => action().address);

  /** For the `_s` forms, which store the stream and return an error number. */
  const storeIn = (result: Pointer, required: Pointer[], action: () => Stream): Int =>
    asErrnoResult(guest, () => {
      if (result === NULL || required.includes(NULL)) throw constraintViolation(guest, 'an argument is NULL');
      guest.memory.set32(result, NULL);
      guest.memory.set32(result, action().address);
    });

  const family = (text: GuestText): Imports => ({
    fopen: (path: Pointer, mode: Pointer) => orNull(() => open(text, path, mode, SH_DENYNO)),
    fsopen: (path: Pointer, mode: Pointer, share: Int) => orNull(() => open(text, path, mode, share)),
    fdopen: (number: Int, mode: Pointer) => orNull(() => openDescriptor(text, number, mode)),
    freopen: (path: Pointer, mode: Pointer, stream: Pointer) =>
      orNull(() => reopen(text, path, mode, stream, SH_DENYNO)),
    fopen_s: (result: Pointer, path: Pointer, mode: Pointer) =>
      storeIn(result, [path, mode], () => open(text, path, mode, SH_SECURE)),
    freopen_s: (result: Pointer, path: Pointer, mode: Pointer, stream: Pointer) =>
      storeIn(result, [mode, stream], () => reopen(text, path, mode, stream, SH_SECURE)),
  });
  const { fsopen, ...narrow } = family(guest.narrow);
  const wide = Object.entries(family(guest.wide)).map(([name, member]) => [`_w${name}`, member]);
  const tmpfile = (): Pointer => orNull(openScratch);

  return {
    ...narrow,
    ...Object.fromEntries(wide),
    _fsopen: fsopen,
    _fdopen: narrow.fdopen,
    fopen64: narrow.fopen,
    freopen64: narrow.freopen,
    tmpfile,
    tmpfile64: tmpfile,
    tmpfile_s: (result: Pointer) => storeIn(result, [], openScratch),
  };
}
