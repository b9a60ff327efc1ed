import type { Guest } from '../../runtime/host/guest.ts';
import type { Descriptor } from './descriptor.ts';
import { NarrowText } from './narrow-text.ts';
import type { TextMode } from './open-file.ts';

/** As `_setmode`, but `posix` ignores it. */
export function setTextMode(guest: Guest, descriptor: Descriptor, mode: TextMode): void {
  if (!guest.isUcrt || mode === descriptor.mode) return;
  const writesCrlf = descriptor.isSeekable || guest.options.crlf === true;
  descriptor.translate(mode === 'binary' ? undefined : new NarrowText(writesCrlf));
}
