import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGE_ALIASES, REGION_ALIASES } from '../imports/locale/name-tables.ts';
import { resolveName, type NameContext } from '../imports/locale/names.ts';

const UCRT: NameContext = { isUcrt: true, preferred: '' };
const POSIX: NameContext = { isUcrt: false, preferred: '' };

function meaning(name: string, context: NameContext): string | undefined {
  const resolved = resolveName(name, context);
  return resolved && `${resolved.name} ${resolved.locale?.toString() ?? 'plain'} ${resolved.codePage}`;
}

describe('a name', () => {
  test.each([
    ['de-DE', UCRT, 'de-DE de-Latn-DE 1252'],
    ['de-DE_phoneb', UCRT, 'de-DE_phoneb de-Latn-DE-u-co-phonebk 1252'],
    ['ja_JP.Utf-8', UCRT, 'ja_JP.Utf-8 ja-Jpan-JP 65001'],
    ['bs-Cyrl-BA', UCRT, 'bs-Cyrl-BA bs-Cyrl-BA 1251'],
    ['english-south africa', UCRT, 'English_South Africa.1252 en-Latn-ZA 1252'],
    ['English_St. Lucia', UCRT, 'English_St. Lucia.1252 en-Latn-LC 1252'],
    ['Hindi', UCRT, 'Hindi_India.utf8 hi-Deva-IN 65001'],
    ['Russian', POSIX, 'Russian ru-Cyrl-RU 65001'],
    ['Russian_Russia.1251', POSIX, 'Russian_Russia.1251 ru-Cyrl-RU 1251'],
    ['sr_RS@latin', POSIX, 'sr_RS@latin sr-Latn-RS 65001'],
    ['de_DE.ISO-8859-15@euro', POSIX, 'de_DE.ISO-8859-15@euro de-Latn-DE 28605'],
  ])('%s', (name, context, expected) => expect(meaning(name, context)).toBe(expected));

  test.each([
    'xx_YY',
    'en_XX',
    'en-ZZ',
    'und',
    'en_US.EBCDIC',
    'c',
    'foo',
    'constructor',
    '__proto__',
    '_',
    '.',
    '@euro',
  ])('%s is unknown', (name) => expect([meaning(name, UCRT), meaning(name, POSIX)]).toEqual([undefined, undefined]));
});

test.each([
  [UCRT, 'English_United States.utf8'],
  [{ ...UCRT, preferred: 'C' }, 'English_United States.utf8'],
  [{ ...UCRT, preferred: 'nonsense' }, 'English_United States.utf8'],
  [{ ...UCRT, preferred: 'pt-BR' }, 'Portuguese_Brazil.utf8'],
  [{ ...UCRT, preferred: 'pt_BR.UTF-8', programCodePage: 1252 }, 'Portuguese_Brazil.1252'],
  [{ ...UCRT, programCodePage: 949 }, 'Korean_Korea.949'],
  [POSIX, 'C.UTF-8'],
  [{ ...POSIX, preferred: 'C' }, 'C'],
  [{ ...POSIX, preferred: 'nonsense' }, undefined],
  [{ ...POSIX, preferred: 'zh_CN.UTF-8', programCodePage: 936 }, 'zh_CN.CP936'],
])('the empty name for %j', (context, expected) => expect(resolveName('', context)?.name).toBe(expected));

test('every language that Intl knows has a Windows name that leads back to it', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const languages = Intl.DateTimeFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  expect(languages.length).toBeGreaterThan(100);
  for (const language of [...languages, 'fil', 'ast', 'yue']) {
    const tag = new Intl.Locale(language).maximize().baseName;
    const { name } = resolveName('', { ...UCRT, preferred: tag })!;
    expect(resolveName(name, UCRT)?.locale?.baseName, name).toBe(tag);
  }
});

test('any text is refused, or gives a name that means the same again', () => {
  const word = fc.oneof(
    fc.constantFrom(...LANGUAGE_ALIASES.keys()),
    fc.constantFrom(...REGION_ALIASES.keys()),
    fc.constantFrom(
      '',
      'C',
      'de',
      'en',
      'zh',
      'sr',
      'uk',
      'und',
      'Hant',
      'Latn',
      'US',
      '419',
      'German',
      'Peru',
      'phoneb',
    ),
    fc.stringMatching(/^[a-zA-Z0-9]{1,4}$/),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const ending = fc.constantFrom('', '', '.1251', '.utf8', '.OCP', '.ACP', '.0', '.', '@latin', '.932@euro');
  const name = fc
    .tuple(fc.array(word, { maxLength: 3 }), fc.constantFrom('_', '-', ' '), ending)
    .map(([words, separator, last]) => words.join(separator) + last);
  const programCodePage = fc.constantFrom(undefined, 1251, 936);
  const context = fc.record({ isUcrt: fc.boolean(), preferred: name, programCodePage });
  let known = 0;
  const property = fc.property(name, context, (text, given) => {
    const resolved = resolveName(text, given);
    if (!resolved) return;
    known++;
    expect(meaning(resolved.name, { ...given, preferred: '' })).toBe(meaning(text, given));
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
  expect(known).toBeGreaterThan(500);
});
