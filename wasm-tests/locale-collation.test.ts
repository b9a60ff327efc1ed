import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Collation } from '../imports/locale/collation.ts';

function order(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

test.each([
  ['en', "abAB -_'.19éÉèæßs"],
  ['de', 'aAäÄeoösSßtuü'],
  ['de-u-co-phonebk', 'aAäÄdefoö'],
  ['fr-CA', 'ceéèoôt'],
  ['sv', 'aAåäöÖvwzüy'],
  ['da', 'aAæøbz'],
  ['cs', 'cčChHiřrd'],
  ['hr', 'dDžzljnčć'],
  ['es', 'nñNÑoá¿'],
  ['tr', 'iIıİcçgğ'],
  ['pl', 'aąlłzźżZ'],
  ['vi', 'aăâáắdđơo'],
  ['ru', 'еёЕЁжийЙяa'],
  ['el', 'αάΑσςΣω'],
  ['th', 'กขเแาิ่้'],
  ['zh', '中文重安北a1'],
  ['ja', 'かがカガはばぱ日本a'],
  ['ko', '가각간나한韓'],
])('keys for %s sort as Intl does', (tag, letters) => {
  const [collation, { compare }] = [new Collation(tag), new Intl.Collator(tag, { ignorePunctuation: false })];
  const word = fc.string({ unit: fc.constantFrom(...letters), maxLength: 4 });
  const property = fc.property(word, word, word, (start, firstEnd, secondEnd) => {
    const [first, second] = [start + firstEnd, start + secondEnd];
    const expected = compare(first, second);
    if (expected !== 0) expect(order(collation.keyOf(first), collation.keyOf(second))).toBe(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('a key is bytes other than 0, and only equal texts share one', () => {
  const collation = new Collation('de');
  const text = fc.string({ unit: 'binary', maxLength: 6 });
  const property = fc.property(text, (first) => {
    expect([...collation.keyOf(first)].every((byte) => byte > '\0' && byte <= '\xff')).toBe(true);
    const decomposed = first.normalize('NFD');
    expect(collation.keyOf(first) === collation.keyOf(decomposed)).toBe(first === decomposed);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
