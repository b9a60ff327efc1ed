import type { CodePageCodec } from '../encoding/code-pages.ts';
import { decodeUtf8 } from './strict-utf8.ts';

/**
 * Reads UTF-8, and what is no UTF-8 by the console's code page. Programs for DOS and Windows draw with numbers such
 * as 219, a full block, while the strings of their sources have long been saved as UTF-8.
 */
export function mixedCodec(utf8: CodePageCodec, legacy: () => CodePageCodec): CodePageCodec {
  let hasSeenLegacy = false;
  return {
    encode: utf8.encode,
    wholeLength(bytes) {
      const length = utf8.wholeLength(bytes);
      hasSeenLegacy ||= decodeUtf8(bytes.subarray(0, length)) === undefined;
      return hasSeenLegacy ? legacy().wholeLength(bytes) : length;
    },
    decode(bytes) {
      const text = decodeUtf8(bytes);
      hasSeenLegacy ||= text === undefined;
      return text ?? legacy().decode(bytes);
    },
  };
}
