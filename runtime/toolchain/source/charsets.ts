import { CODE_PAGE_UTF8, CodePage, isCodePage } from '../../../imports/encoding/code-pages.ts';
import type { AssetReader } from '../../host/load.ts';
import { failure } from '../diagnostics.ts';

// prettier-ignore
const NAMED: Record<string, number> = {
  utf8: CODE_PAGE_UTF8, gbk: 936, gb2312: 936, gb18030: 936, euckr: 949, uhc: 949, shiftjis: 932, sjis: 932, big5: 950,
  eucjp: 20932, koi8r: 20866, koi8u: 21866, latin1: 28591, latin2: 28592, latin9: 28605,
};

export function codePageNamed(name: string): number {
  const plain = name.toLowerCase().replace(/[-_. ]/g, '');
  const part = /^iso8859(\d+)$/.exec(plain)?.[1];
  const number = NAMED[plain] ?? (part ? 28590 + Number(part) : Number(plain.replace(/^(cp|windows|win|ibm|ms)/, '')));
  if (isCodePage(number)) return number;
  throw failure(`"${name}" is no charset that we know. Use utf-8, gbk, shift-jis, big5 or a code page such as cp1252`);
}

/** The code pages, loaded on first use. */
export class Charsets {
  private readonly tables = new Map<number, Promise<CodePage>>();

  constructor(private readonly readAsset: AssetReader) {}

  table(number: number): Promise<CodePage> {
    const load = async (): Promise<CodePage> => new CodePage(await this.readAsset(`code-page-${number}.bin`));
    if (!this.tables.has(number)) this.tables.set(number, load());
    return this.tables.get(number)!;
  }

  async decode(bytes: Uint8Array, number: number): Promise<string> {
    return tidy(number === CODE_PAGE_UTF8 ? new TextDecoder().decode(bytes) : (await this.table(number)).decode(bytes));
  }
}

/** The text of a file in UTF-8, UTF-16 or UTF-32. Undefined for any other file, unless `force` takes it for UTF-8. */
export function decodeUnicode(bytes: Uint8Array, force: boolean): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return tidy(decodeUtf32(bytes));
  const wide = startsWith(0xff, 0xfe) ? 'utf-16le' : startsWith(0xfe, 0xff) ? 'utf-16be' : unmarkedUtf16(bytes);
  try {
    return tidy(new TextDecoder(wide ?? 'utf-8', { fatal: !wide && !force && !startsWith(0xef, 0xbb) }).decode(bytes));
  } catch {
    return undefined;
  }
}

/** C is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 512);
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const points = Array.from({ length: (bytes.length >> 2) - 1 }, (_, at) => view.getUint32(4 * at + 4, bytes[0] > 0));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join('');
}

/** Drops what editors leave around the text: marks of files that were joined, and all from DOS's end of file on. */
function tidy(text: string): string {
  // eslint-disable-next-line no-control-regex
  const end = text.includes('\x1a') ? text.search(new RegExp('(?<=^|[\\n\\r}/;] *)\x1a')) : -1;
  return (end < 0 ? text : text.slice(0, end)).replace(/^\ufeff+/gm, '').replace(/\r+\n?/g, '\n');
}
