import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import type { OpenRequest } from '../lowio/open.ts';

const LONGEST_MODE = 256;
const ENCODINGS = new Map<string, OpenRequest['mode']>([
  ['UTF-8', 'utf8'],
  ['UTF-16LE', 'utf16'],
  ['UNICODE', 'unicode'],
]);

/** Reads a mode of `fopen`. Letters that mean nothing are ignored, as in glibc and Turbo C: "rw" is "r". */
export function readMode(guest: Guest, mode: Pointer, text: GuestText = guest.narrow): OpenRequest {
  if (mode === NULL) throw invalidParameter(guest, 'the file mode is NULL');
  const spelled = text.read(mode, LONGEST_MODE);
  const [letters, option] = spelled.replaceAll(' ', '').split(',');
  const access = letters[0];
  if (access !== 'r' && access !== 'w' && access !== 'a') {
    throw invalidParameter(guest, `the file mode "${spelled}" does not start with r, w or a`);
  }
  const isUpdate = letters.includes('+');
  const request: OpenRequest = {
    read: access === 'r' || isUpdate,
    write: access !== 'r' || isUpdate,
    append: access === 'a',
    create: access !== 'r',
    truncate: access === 'w',
    exclusive: access !== 'r' && letters.includes('x'),
    temporary: guest.isUcrt && letters.includes('D'),
    closeOnExec: /[eN]/.test(letters),
    mode: letters.includes('b') ? 'binary' : letters.includes('t') ? 'text' : undefined,
  };
  if (guest.isUcrt && option !== undefined) {
    const encoding = option.startsWith('ccs=') && ENCODINGS.get(option.slice('ccs='.length).toUpperCase());
    if (!encoding) throw invalidParameter(guest, `the file mode "${spelled}" needs ccs=UTF-8, UTF-16LE or UNICODE`);
    if (request.mode !== 'binary') request.mode = encoding;
  }
  return request;
}
