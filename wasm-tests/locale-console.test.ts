import { expect, test } from 'vitest';
import { compile, run, type Profile, type RunOptions } from 'wasmcrt';

async function outputOf(body: string, options: RunOptions = {}, profile: Profile = 'ucrt'): Promise<string> {
  const includes = ['locale', 'stdio', 'time', 'wchar'].map((name) => `#include <${name}.h>\n`).join('');
  const source = `${includes}int main(int argc, char **argv) { ${body} return 0; }`;
  const result = await run(await compile(source, { profile }), options);
  expect(result.failure).toBeUndefined();
  return result.stdout;
}

test.each([
  ['Russian', 'Привет, мир', 'март'],
  ['Portuguese', 'ação é', 'março'],
  ['chs', '你好丂世界', '三月'],
  ['Japanese', 'ソ表示', '3月'],
  ['', 'żółw 日本', 'March'],
])('in "%s" literals, wide text and month names all show', async (name, text, month) => {
  const output = await outputOf(`
    struct tm moment = {.tm_mon = 2, .tm_mday = 1};
    char buffer[64];
    setlocale(LC_ALL, "${name}");
    printf("${text}|%ls|", L"${text}");
    wprintf(L"${text}|");
    strftime(buffer, sizeof buffer, "%B", &moment);
    printf("%s|${text}\\n", buffer);
    setlocale(LC_ALL, "C");`);
  expect(output).toBe(`${text}|${text}|${text}|${month}|${text}\n`);
});

test('UTF-8 survives the end of a buffer, and being written byte by byte', async () => {
  const output = await outputOf(`
    setlocale(LC_ALL, "RUS");
    for (int i = 0; i < 30000; i++) printf("я€ ");
    setbuf(stdout, NULL);
    for (const char *c = "Привет"; *c; c++) putchar(*c);`);
  expect(output === `${'я€ '.repeat(30000)}Привет`).toBe(true);
});

test('typed text comes back as it was, narrow or wide', async () => {
  const body = `
    char word[32];
    wchar_t wide[32];
    double number;
    setlocale(LC_ALL, "Russian");
    scanf("%s %lf", word, &number);
    wscanf(L"%ls", wide);
    printf("%s %.2f %ls %d", word, number, wide, (int)wcslen(wide));`;
  expect(await outputOf(body, { stdin: 'ёж 1,5 жук\n' })).toBe('ёж 1,50 жук 3');
});

test.each(['ucrt', 'posix'] as const)('in %s the option chooses the native locale, before LANG', async (profile) => {
  const body = 'setlocale(LC_ALL, ""); printf("%.1f %ls", 0.5, L"ж");';
  expect(await outputOf(body, {}, profile)).toBe('0.5 ж');
  expect(await outputOf(body, { env: { LANG: 'de_DE.UTF-8' } }, profile)).toBe('0,5 ж');
  expect(await outputOf(body, { env: { LANG: 'en_US.UTF-8' }, locale: 'pt-BR' }, profile)).toBe('0,5 ж');
});

test('a freed locale is named', async () => {
  const source = `#include <locale.h>
    int main(void) { locale_t it = newlocale(LC_ALL_MASK, "C", 0); freelocale(it); uselocale(it); }`;
  expect((await run(await compile(source))).failure?.message).toMatch(/bad locale/);
});
