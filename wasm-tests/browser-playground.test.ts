import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run } from 'wasmcrt';
import { describeInBrowser, host, newPage, shows, SITE, visit, type Host } from './support/browser.ts';
import { ROOT } from './support/cli.ts';

const released = (name: string) => readFileSync(join(ROOT, 'wasm-tests/released', name), 'utf8').trim();
const linkTo = (project: object) => `#v1=${deflateSync(JSON.stringify(project)).toString('base64url')}`;

/** The playground, as its user sees it. */
function controls(page: Page) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const code = page.locator('.cm-content');
  return {
    press,
    code,
    screen: page.locator('.xterm-rows'),
    status: page.getByRole('status'),
    notice: page.getByRole('alert'),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    example: (label: string) => page.getByLabel('Examples').selectOption({ label }),
    write: (text: string) => code.fill(text),
  };
}

describeInBrowser('the playground', () => {
  let site: Host;
  beforeAll(async () => void (site = await host(SITE)));
  afterAll(() => site.close());

  describe('with the compiler', () => {
    let page: Page;
    let ui: ReturnType<typeof controls>;
    const errors: Error[] = [];
    beforeAll(async () => {
      page = await newPage({ viewport: { width: 1360, height: 720 }, timezoneId: 'Asia/Kolkata' });
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(site.url);
      ui = controls(page);
    });
    afterAll(async () => {
      await page.context().close();
      expect(errors).toEqual([]);
    });

    async function start(body: string) {
      await ui.example('Locales');
      await ui.write(`#include <stdio.h>\nint main(int argc, char **argv) {\n${body}\n}`);
      await ui.press('Run');
    }

    test('shows the download, then takes edited lines and the end of input', async () => {
      await ui.code.press('Control+Enter');
      await page.getByRole('progressbar').waitFor();
      await shows(ui.screen, 'What is your name?');
      await ui.screen.locator('.xterm-cursor').waitFor();
      await page.keyboard.type('daxx');
      for (const key of ['Backspace', 'Backspace', 'Home', 'A', 'Enter']) await page.keyboard.press(key);
      await page.keyboard.type('10\n');
      await shows(ui.screen, 'name? Ada Hello, Ada.');
      await shows(ui.screen, '10 is 0xa, or 1010');
      await page.keyboard.press('Control+d');
      await shows(ui.screen, 'Goodbye.');
      await shows(ui.status, 'Exited with code 0');
    });

    test('takes text from an input method', async () => {
      await ui.example('Wide text');
      await ui.press('Run');
      await shows(ui.screen, 'Type in any script:');
      const input = await page.context().newCDPSession(page);
      await input.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      await input.send('Input.insertText', { text: '日я' });
      await shows(ui.screen, '日я');
      await page.keyboard.press('Enter');
      await shows(ui.screen, 'U+65E5 U+044F In capitals: 日Я');
    });

    test('the arrow keys steer the snake', async () => {
      await ui.example('Snake with conio.h');
      await ui.press('Run');
      await shows(ui.screen, 'Score');
      await page.keyboard.press('ArrowUp');
      await shows(ui.screen, 'Game over.');
      const GREEN = '.xterm-bg-2';
      const rows = await ui.screen.evaluate(
        (screen, green) => [...screen.children].map((row) => !!row.querySelector(green)),
        GREEN,
      );
      expect(rows.indexOf(true), 'the row under the score and the wall').toBe(2);
    });

    test.each([
      ['Locales', 'sv_SE.UTF-8 1 234 567,89'],
      ['_NO_CRT_STDIO_INLINE', 'log.c prints through vprintf'],
      ['Catching a mistake', 'main.c:9'],
    ])('runs the example %s', async (title, text) => {
      await ui.example(title);
      await ui.press('Run');
      await shows(ui.screen, text);
    });

    test.each(['ucrt', 'posix'])('a %s program has the time zone of the browser', async (profile) => {
      await ui.example('Locales');
      await ui.write(
        `#include <stdio.h>\n#include <time.h>\nint main(void) { time_t start = 0; puts(ctime(&start)); }`,
      );
      await page.getByLabel('Profile').selectOption(profile);
      await ui.press('Run');
      await shows(ui.screen, '05:30:00 1970');
    });

    test('paints what graph.h draws', async () => {
      await ui.example('Drawing with graph.h');
      await ui.press('Run');
      const corner = (canvas: HTMLCanvasElement) => [
        canvas.width,
        ...canvas.getContext('2d')!.getImageData(10, 10, 1, 1).data,
      ];
      const picture = page.getByRole('img', { name: 'Picture' });
      await picture.waitFor();
      await expect.poll(() => picture.evaluate(corner), { timeout: 30_000 }).toEqual([640, 0, 0, 0xaa, 255]);
      await page.keyboard.press('Space');
      await shows(ui.status, 'Exited');
    });

    test('Stop and Ctrl-C end a loop that floods the terminal', async () => {
      await start('for (;;) puts("again");');
      await shows(ui.screen, 'again');
      await ui.press('Stop');
      await shows(ui.status, 'Stopped');
      await ui.press('Run');
      await shows(ui.status, 'Running');
      await page.keyboard.press('Control+c');
      await shows(ui.status, 'Stopped');
    });

    test('marks an error on its line, in another file', async () => {
      await ui.example('_NO_CRT_STDIO_INLINE');
      await ui.tab('log.c');
      await ui.write('void log_line(const char *format, ...) {\n  /* é */ missing = 1;\n}');
      await ui.tab('main.c');
      await ui.press('Run');
      await shows(ui.status, '1 error');
      expect(await page.locator('.cm-lintRange-error').textContent()).toBe('missing');
      await ui.tab('Problems');
      await shows(page.getByRole('tabpanel', { name: 'Problems' }), 'log.c:2');
    });

    test('passes arguments and files, and gives back files, imports and the module', async () => {
      await ui.example('Files and arguments');
      await page.getByLabel('Arguments').fill('"one two" three');
      await page
        .locator('[type=file]')
        .setInputFiles({ name: 'notes.txt', mimeType: '', buffer: Buffer.from('old\n') });
      await ui.press('Run');
      await shows(ui.status, 'Exited with code 0');
      await ui.tab('Files');
      expect(await page.getByLabel('Contents of notes.txt').inputValue()).toBe('old\none two\nthree\n');
      const download = async (name: string) =>
        readFileSync(await (await Promise.all([page.waitForEvent('download'), ui.press(name)]))[0].path());
      expect(`${await download('Download notes.txt')}`).toBe('old\none two\nthree\n');
      await ui.tab('Imports');
      await shows(page.getByRole('table'), 'fopen(i32, i32) → i32');
      expect((await run(await download('Download .wasm'), { args: ['x'] })).stdout).toBe('  1  x\n');
    });

    test('output and file names are never markup', async () => {
      await start(`fopen("<img src=x>", "w"); puts("<img src=x> \\033]8;;https://example.org\\alink\\033]8;;\\a");`);
      await shows(ui.screen, '<img src=x> link');
      await ui.tab('Files');
      await shows(page.locator('.files'), '<img src=x>');
      expect(await page.locator('body img, body a, .xterm-underline-5').count()).toBe(0);
    });

    test('a link of version 1 runs, with the compiler from the cache', async () => {
      site.served.length = 0;
      await page.goto('about:blank');
      await page.goto(site.url + released('playground-v1-link.txt'));
      await shows(ui.notice, 'shared program');
      await ui.press('Run');
      await shows(ui.screen, 'Grüße two words stored 2');
      expect(site.served.flatMap(({ path }) => path.match(/llvm.*/) ?? [])).toEqual([]);
    });
  });

  test('work survives a reload, and comes back after an example', async () => {
    const page = await visit(site.url);
    const ui = controls(page);
    await ui.press('Add a source file');
    await page.getByLabel('File name').fill('mine.h');
    await page.keyboard.press('Enter');
    await shows(page.getByRole('tab', { selected: true }), 'mine.h');
    await ui.write('// my work');
    await page.getByLabel('Profile').selectOption('posix');
    await page.reload();
    await ui.example('Locales');
    await ui.example('Wide text');
    await page.reload();
    await ui.example('Your earlier work');
    await ui.tab('mine.h');
    await shows(ui.code, '// my work');
    expect(await page.getByLabel('Profile').inputValue()).toBe('posix');
  });

  test('work saved as version 1 opens', async () => {
    const localStorage = [{ name: 'wasmcrt.work', value: released('playground-v1-work.txt') }];
    const page = await visit(site.url, {
      storageState: { cookies: [], origins: [{ origin: site.url, localStorage }] },
    });
    const ui = controls(page);
    await ui.tab('word.h');
    await shows(ui.code, 'Grüße');
    expect(await page.getByLabel('Contents of in.txt').inputValue()).toBe('stored');
    expect(await page.getByLabel('Arguments').inputValue()).toBe('"two words"');
    expect(await page.getByLabel('Profile').inputValue()).toBe('ucrt');
  });

  test('a shared link opens elsewhere, does not run, and leaves the work there alone', async () => {
    const [sender, receiver] = [await visit(site.url), await visit(site.url)];
    await controls(sender).write('// shared ✓');
    await controls(sender).press('Share');
    const ui = controls(receiver);
    await ui.write('// my own');
    site.served.length = 0;
    await receiver.goto(await sender.getByLabel('Share link').inputValue());
    await shows(ui.code, '// shared ✓');
    await ui.press('Open my own');
    await shows(ui.code, '// my own');
    expect(site.served.filter(({ path }) => path.includes('wasmcrt-assets'))).toEqual([]);
  });

  test('the names in a link are never markup', async () => {
    const name = '<img src=x>.c';
    const project = { version: 1, sources: [{ name, text: name }], files: [{ name, base64: '' }], args: name };
    const page = await visit(site.url + linkTo(project));
    await shows(page.getByRole('tablist', { name: 'Source files' }), name);
    expect(await page.locator('body img:not(.cm-widgetBuffer)').count()).toBe(0);
  });

  test.each([
    ['cut short', released('playground-v1-link.txt').slice(0, -20), 'damaged'],
    ['without sources', linkTo({ version: 1, sources: [], files: [], args: '' }), 'damaged'],
    ['of a later version', '#v99=x', 'newer playground'],
  ])('a link %s is refused', async (_, fragment, reason) => {
    const ui = controls(await visit(site.url + fragment));
    await shows(ui.notice, reason);
    await shows(ui.code, 'scanf_s');
  });

  test('fits a narrow screen, and Tab reaches every part and leaves it', async () => {
    const page = await visit(site.url, { viewport: { width: 340, height: 640 } });
    await page.locator('.xterm').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await controls(page).code.focus();
    for (const key of ['Escape', 'Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Enter']) await page.keyboard.press(key);
    await shows(page.getByRole('dialog'), 'New file for the program');
  });
});
