import iconv from 'iconv-lite';
import { LEAD_BYTE, LEGACY_CODE_PAGES, UNASSIGNED } from '../../imports/encoding/code-pages.ts';
import { fingerprint, step, writeFile } from './files.ts';

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const ICONV_NAMES: Record<number, string> = { 20127: 'ascii', 20866: 'koi8-r', 20932: 'euc-jp', 21866: 'koi8-u' };

/** Windows lets a whole range of bytes lead, assigned or not. */
const LEAD_BYTES: Record<number, (byte: number) => boolean> = {
  932: (byte) => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc),
  936: (byte) => byte >= 0x81 && byte <= 0xfe,
  949: (byte) => byte >= 0x81 && byte <= 0xfe,
  950: (byte) => byte >= 0x81 && byte <= 0xfe,
  20932: (byte) => byte === 0x8e || (byte >= 0xa1 && byte <= 0xfe),
};

/** Writes a table for each code page, in the format that `CodePage` reads. */
export async function buildCodePages(): Promise<void> {
  const inputs = [
    'scripts/build/code-pages.ts',
    'imports/encoding/code-pages.ts',
    'node_modules/iconv-lite/package.json',
  ];
  await step('code-pages', fingerprint(inputs), () => {
    for (const number of LEGACY_CODE_PAGES) {
      writeFile(`dist/assets/code-page-${number}.bin`, new Uint8Array(Uint16Array.from(tableOf(number)).buffer));
    }
  });
}

function tableOf(number: number): number[] {
  const name = (ICONV_NAMES[number] ?? `cp${number}`) as iconv.Encoding;
  const leads = BYTES.filter(LEAD_BYTES[number] ?? (() => false));
  const decode = (...bytes: number[]): number => {
    const text = iconv.decode(Buffer.from(bytes), name);
    return text.length === 1 && text !== '\ufffd' ? text.charCodeAt(0) : UNASSIGNED;
  };
  const singles = BYTES.map((byte) => {
    if (leads.includes(byte)) return LEAD_BYTE;
    // Windows maps the gaps of its own code pages to the control characters of the same number.
    const isGap = decode(byte) === UNASSIGNED && byte < 0xa0 && number < 20000;
    return isGap ? byte : decode(byte);
  });

  const seen = new Set(singles);
  const preferred: number[] = [];
  const pairs = leads.flatMap((lead) =>
    BYTES.map((trail) => {
      const unit = decode(lead, trail);
      const isRepeat = unit !== UNASSIGNED && seen.has(unit);
      if (isRepeat && iconv.encode(String.fromCharCode(unit), name).equals(Buffer.of(lead, trail))) {
        preferred.push((lead << 8) | trail);
      }
      seen.add(unit);
      return unit;
    }),
  );
  return [...singles, ...pairs, ...preferred];
}
