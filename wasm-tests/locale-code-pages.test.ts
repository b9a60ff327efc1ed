import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { CodePage, LEAD_BYTE } from '../imports/encoding/code-pages.ts';
import { readAsset } from '../runtime/platform/node/assets.ts';

test.each([437, 866, 1251, 1252, 932, 936, 949, 950])('code page %i converts as iconv-lite does', (number) => {
  const page = new CodePage(readAsset(`code-page-${number}.bin`));
  const name = `cp${number}` as iconv.Encoding;
  const text = Array.from(page.decoding, (unit) => String.fromCharCode(unit))
    .filter((character) => character.charCodeAt(0) < LEAD_BYTE && !/[\x80-\x9f\p{Co}]/u.test(character))
    .join('');
  const bytes = iconv.encode(text, name);
  expect(text.length).toBeGreaterThan(page.isDoubleByte ? 7000 : 240);
  expect(bytes.equals(page.encode(text))).toBe(true);
  expect(page.decode(bytes) === text).toBe(true);
});

test('text cut anywhere decodes the same in two pieces', () => {
  const page = new CodePage(readAsset('code-page-932.bin'));
  const text = fc.string({ unit: fc.constantFrom(...'a\\ｱ日亜ソ') });
  const property = fc.property(text, fc.nat(20), (whole, cut) => {
    const bytes = page.encode(whole);
    const length = page.wholeLength(bytes.subarray(0, cut));
    expect(Math.min(cut, bytes.length) - length).toBeLessThan(2);
    expect(page.decode(bytes.subarray(0, length)) + page.decode(bytes.subarray(length))).toBe(whole);
  });
  fc.assert(property, { seed: 4 });
});
