import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { compile, run, type CompileOptions, type Sources } from 'wasmcrt';

/** Saved as an editor on Windows would. */
const saved = (text: string, charset: string): Uint8Array => iconv.encode(text.replaceAll('\n', '\r\n'), charset);

const program = (body: string): string =>
  `#include <locale.h>\n#include <stdio.h>\n#include <string.h>\n#include <wchar.h>\nint main(void) {\n${body}\n}\n`;

async function outcomeOf(
  sources: Sources,
  options?: CompileOptions,
  stdin = '',
): Promise<Record<'stdout' | 'log', string>> {
  const module = await compile(sources, options);
  return { stdout: (await run(module, { stdin })).stdout, log: module.log };
}

describe('a Unicode source', () => {
  const TEXT = 'Olá, мир, 世界 😀';
  const SOURCE = program(`#define SAY(text) \\\n  puts(text)\n  SAY("${TEXT}"); // ${TEXT}\n  printf("%d", __LINE__);`);

  test.each([
    ['UTF-8', Buffer.from(SOURCE)],
    ['UTF-8 with a mark and CRLF', saved(`\ufeff${SOURCE}`, 'utf-8')],
    ['UTF-8 with CR alone', Buffer.from(SOURCE.replaceAll('\n', '\r'))],
    ["UTF-8 with DOS's end of file", saved(`${SOURCE}\x1a\0\0rest of the sector`, 'utf-8')],
    ['UTF-16LE with a mark', saved(`\ufeff${SOURCE}`, 'utf-16le')],
    ['UTF-16BE with a mark', saved(`\ufeff${SOURCE}`, 'utf-16be')],
    ['UTF-16LE without a mark', saved(SOURCE, 'utf-16le')],
    ['UTF-32LE with a mark', saved(`\ufeff${SOURCE}`, 'utf-32le')],
  ])('in %s prints its text, and keeps its lines', async (_, bytes) => {
    expect(await outcomeOf({ 'main.c': bytes })).toEqual({ stdout: `${TEXT}\n9`, log: '' });
  });

  test('is not taken for the code page of its locale', async () => {
    const source = program('setlocale(LC_ALL, "Russian"); puts("Привет");');
    expect((await outcomeOf(source)).stdout).toBe('Привет\n');
  });
});

describe('a source in a code page', () => {
  test.each([
    ['cp1252', 'Digite o número da opção: não é válido'],
    ['cp1251', 'Введите количество элементов массива'],
    ['cp866', 'Введите количество элементов массива'],
    ['cp1250', 'Podaj liczbę elementów, później wciśnij dowolną literę'],
    ['cp437', '╔══════════╗ ║ MENU ║ ╚══════════╝'],
    ['cp936', '请输入学生的成绩：'],
    ['cp949', '두 정수를 입력하세요: '],
    // The second byte of 表, of 能 and of 功 is that of a backslash.
    ['cp932', '結果を表示します。機能'],
    ['cp950', '請輸入一個數字，結果為成功'],
  ])("is found to be in %s, and its strings have their author's bytes", async (charset, text) => {
    const body = `char text[] = "${text}"; // ${text}\nprintf("%s %d %x", text, (int)strlen(text), L"${text}"[0]);`;
    const { stdout, log } = await outcomeOf({ 'main.c': saved(program(body), charset) });
    expect(stdout).toBe(`${text} ${iconv.encode(text, charset).length} ${text.charCodeAt(0).toString(16)}`);
    expect(log).toBe(
      `main.c: note: the file is not valid UTF-8; reading it as ${charset}. Choose with --source-charset\n`,
    );
  });

  test('reads typed text in that code page', async () => {
    const body =
      'char word[9]; scanf("%8s", word); printf("%s %s", word, strcmp(word, "да") ? "неверно" : "правильный ответ");';
    expect((await outcomeOf({ 'main.c': saved(program(body), 'cp1251') }, {}, 'да\n')).stdout).toBe(
      'да правильный ответ',
    );
  });

  test('shares it with headers in other encodings', async () => {
    const { stdout } = await outcomeOf({
      'main.c': saved(`#include "name.h"\n${program('printf("请输入%s的成绩 %d", NAME, (int)sizeof NAME);')}`, 'gbk'),
      'name.h': saved('\ufeff#define NAME "学生"\n', 'utf-16le'),
    });
    expect(stdout).toBe('请输入学生的成绩 5');
  });

  test('needs no word if only comments are in it', async () => {
    const source = saved(program('// 두 정수의 합\nputs("sum");'), 'cp949');
    expect(await outcomeOf({ 'main.c': source })).toEqual({ stdout: 'sum\n', log: '' });
  });

  test('gets a warning where the text is too short to tell, which --source-charset settles', async () => {
    const files = { 'main.c': saved(program('puts("값");'), 'cp949') };
    expect((await outcomeOf(files)).log).toMatch(/^main.c: warning: .*, but it could be .*--source-charset\n$/);
    expect(await outcomeOf(files, { flags: ['--source-charset', 'euc-kr'] })).toEqual({ stdout: '값\n', log: '' });
    const asChinese = await outcomeOf(files, { flags: ['-finput-charset=GBK'] });
    expect(asChinese.stdout).toBe(iconv.decode(iconv.encode('값\n', 'cp949'), 'gbk'));
  });

  test.each([
    ['cp1251', 'Введите количество элементов'],
    ['cp936', '请输入学生的成绩'],
  ])('has its mistakes quoted as they are for the same text in UTF-8: %s', async (charset, text) => {
    const source = program(`printf("${text} %s ${text}", 1); // ${text}`);
    const withoutHead = (log: string): string => log.slice(log.indexOf('    6 | '));
    const [legacy, unicode] = [await compile({ 'main.c': saved(source, charset) }), await compile(source)];
    expect(withoutHead(unicode.log)).toContain('~~');
    expect(withoutHead(legacy.log)).toBe(withoutHead(unicode.log));
  });
});

test('an unknown charset is refused', async () => {
  await expect(compile(program(''), { flags: ['--source-charset=klingon'] })).rejects.toThrow(
    '"klingon" is no charset',
  );
});
