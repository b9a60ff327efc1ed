import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { RegularFile } from '../fs/regular-file.ts';
import type { Descriptor } from './descriptor.ts';
import { NarrowText } from './narrow-text.ts';
import { SEEK_END, SEEK_SET, type OpenFile, type TextMode } from './open-file.ts';
import { modeIn, openFlags } from './open-flags.ts';
import { CONTROL_Z } from './translation.ts';
import { UnicodeText } from './unicode-text.ts';

/**
 * In the Unicode modes a byte-order mark overrides the request, is skipped, and is written to an empty file.
 * A file without one is UTF-16 for `unicode` (`ccs=UNICODE`), and narrow text for `marked` (`_O_WTEXT`).
 */
export type RequestedMode = TextMode | 'unicode' | 'marked';

const MARKS = { utf8: [0xef, 0xbb, 0xbf], utf16: [0xff, 0xfe] };

/** `_fmode`, which takes guest memory only once the program asks for it. */
export class DefaultMode {
  private cell: Pointer = NULL;

  constructor(private readonly guest: Guest) {}

  get variable(): Pointer {
    if (!this.cell) {
      this.cell = this.guest.allocate(4);
      this.guest.memory.set32(this.cell, openFlags(this.guest).text);
    }
    return this.cell;
  }

  get mode(): RequestedMode {
    const flags: Int = this.cell && this.guest.memory.i32(this.cell);
    return modeIn(this.guest, flags) ?? 'text';
  }
}

/** As `_setmode`. All that `posix` translates is console output under the `crlf` option. */
export function setTextMode(guest: Guest, descriptor: Descriptor, mode: TextMode): void {
  const isConsole = !descriptor.isSeekable;
  const writesCrlf = !isConsole || guest.options.crlf === true;
  const isInPosix = mode === 'binary' || (mode === 'text' && isConsole && writesCrlf && !descriptor.access.read);
  if (mode === descriptor.mode || !(guest.isUcrt || isInPosix)) return;
  if (mode === 'binary') descriptor.translate();
  else
    descriptor.translate(
      mode === 'text' ? new NarrowText(writesCrlf, guest) : new UnicodeText(mode, writesCrlf, isConsole),
    );
}

/** Sets the mode of a file that has just been opened. */
export function startTextMode(guest: Guest, descriptor: Descriptor, requested?: RequestedMode): void {
  if (!guest.isUcrt) return;
  const { file, access } = descriptor;
  const wanted = requested ?? guest.use(DefaultMode).mode;
  let mode = wanted === 'unicode' || wanted === 'marked' ? 'utf16' : wanted;
  // /dev/stdin and its kin lead to a file that is in use already.
  if (isRegular(file) && descriptor.opening.users === 1 && mode !== 'binary') {
    if (mode === 'text') {
      if (access.read && access.write) dropFinalControlZ(file);
    } else if (access.write && file.status().size === 0) file.write(Uint8Array.from(MARKS[mode]));
    else mode = skipMark(file) ?? (wanted === 'marked' ? 'text' : mode);
  }
  setTextMode(guest, descriptor, mode);
}

/** Told by its shape, so that `_setmode` loads no file system. */
function isRegular(file: OpenFile): file is RegularFile {
  return 'readAt' in file;
}

/** Text that is added later would lie behind it, unread. */
function dropFinalControlZ(file: RegularFile): void {
  const size = file.positionOf(0, SEEK_END);
  const last = new Uint8Array(1);
  if (size > 0 && file.readAt(last, size - 1) === 1 && last[0] === CONTROL_Z) file.resize(size - 1);
}

function skipMark(file: RegularFile): keyof typeof MARKS | undefined {
  const start = new Uint8Array(3);
  file.readAt(start, 0);
  const mode = (['utf8', 'utf16'] as const).find((it) => MARKS[it].every((byte, index) => start[index] === byte));
  if (mode) file.seek(MARKS[mode].length, SEEK_SET);
  return mode;
}
