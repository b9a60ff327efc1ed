import type { CodePageCodec } from '../encoding/code-pages.ts';
import { decodeUtf8 } from './strict-utf8.ts';

/** Where a run of bytes beyond ASCII ends. */
function endOfRun(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] >= 0x80) end++;
  return end;
}

/** One line may hold both encodings, so each run is read on its own. */
function decodeRuns(bytes: Uint8Array, utf8: CodePageCodec, legacy: CodePageCodec): string {
  let text = '';
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80) end++;
    end = endOfRun(bytes, end);
    const run = bytes.subarray(start, end);
    const asUtf8 = utf8.decode(run);
    const isLegacy = asUtf8.includes('\ufffd');
    // The second byte of a pair may be ASCII.
    if (isLegacy && legacy.wholeLength(run) < run.length) end++;
    text += isLegacy ? legacy.decode(bytes.subarray(start, end)) : asUtf8;
  }
  return text;
}

/**
 * Reads UTF-8, and what is no UTF-8 by the console's code page. Programs for DOS and Windows draw with numbers such
 * as 219, a full block, while the strings of their sources have long been saved as UTF-8.
 */
export function mixedCodec(utf8: CodePageCodec, legacy: () => CodePageCodec): CodePageCodec {
  let hasSeenLegacy = false;
  return {
    encode: utf8.encode,
    wholeLength(bytes) {
      const start = bytes.findLastIndex((byte) => byte < 0x80) + 1;
      const run = bytes.subarray(start);
      const length = utf8.wholeLength(run);
      // A lone byte could be either. Holding it back would delay a block that the program draws.
      const isUtf8 = run.length === 1 && hasSeenLegacy ? false : decodeUtf8(run.subarray(0, length)) !== undefined;
      return start + (isUtf8 ? length : legacy().wholeLength(run));
    },
    decode(bytes) {
      const text = decodeUtf8(bytes);
      hasSeenLegacy ||= text === undefined;
      return text ?? decodeRuns(bytes, utf8, legacy());
    },
  };
}
