// The examples of docs/embedding.md, as they stand there, against the packed package.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { deflateSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import type { Page } from 'playwright-core';
import * as vite from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { compile } from 'wasmcrt';
import webpack from 'webpack';
import { describeInBrowser, hostForTest, shows, visit } from './support/browser.ts';
import { ROOT, wasmcrt } from './support/cli.ts';

const MANUAL = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');
const blocks = (language: string) =>
  [...MANUAL.matchAll(RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms'))].map((m) => m[1]);
const [compiling, withTerminal, ownInstance] = blocks('js');
const [plainScript, elements] = blocks('html');
const pageOf = (body: string) => `<!doctype html><link rel="icon" href="data:,"><body>${body}`;
const pageWith = (script: string) => pageOf(`<script type="module" src="${script}"></script>`);

describeInBrowser('the examples of the embedding manual', () => {
  const project = mkdtempSync(join(tmpdir(), 'wasmcrt-embedding-'));
  const at = (path: string) => join(project, path);
  afterAll(() => rmSync(project, { recursive: true }));

  beforeAll(async () => {
    const packing = `npm pack --ignore-scripts --silent --pack-destination ${JSON.stringify(project)}`;
    const archive = execFileSync(packing, { cwd: ROOT, shell: true, encoding: 'utf8' }).trim().split('\n').at(-1)!;
    for (const folder of ['node_modules/wasmcrt', 'public']) mkdirSync(at(folder), { recursive: true });
    execFileSync('tar', ['xzf', at(archive), '--strip-components=1', '-C', at('node_modules/wasmcrt')]);
    cpSync(join(ROOT, 'node_modules/@xterm/xterm'), at('node_modules/@xterm/xterm'), { recursive: true });
    writeFileSync(at('package.json'), '{ "type": "module" }');
    writeFileSync(at('public/greet.wasm'), (await compile(blocks('c')[0])).wasm);
    for (const [name, script] of Object.entries({ compiling, withTerminal, ownInstance })) {
      writeFileSync(at(`${name}.js`), script);
      writeFileSync(at(`${name}.html`), pageWith(`./${name}.js`));
    }
    writeFileSync(at('elements.js'), `import 'wasmcrt/element';`);
    writeFileSync(at('elements.html'), pageOf(elements.replace('wasmcrt/element.js', './elements.js')));
    expect(wasmcrt(['playground', '--out', at('plain/wasmcrt')]).status).toBe(0);
  });

  async function greet(page: Page) {
    await shows(page.locator('.xterm-rows'), 'Your name?');
    await page.keyboard.type('Ada\n');
    await shows(page.locator('.xterm-rows'), 'Hello, Ada!');
  }

  test('Vite builds them', async () => {
    const input = ['compiling', 'withTerminal', 'ownInstance', 'elements'].map((name) => at(`${name}.html`));
    await vite.build({ root: project, logLevel: 'error', build: { outDir: 'vite', rolldownOptions: { input } } });
    const site = await hostForTest(at('vite'));
    const page = await visit(`${site.url}withTerminal.html`);
    await greet(page);
    expect(site.served.filter(({ path }) => path.endsWith('.bin'))).toEqual([]);
    await page.goto(`${site.url}ownInstance.html`);
    await shows(page.locator('body'), 'Hello, Ada!');
    await page.goto(`${site.url}elements.html`);
    await shows(page.locator('.cm-content').first(), 'The last argument');
    await page.goto(`${site.url}compiling.html`);
    await shows(page.locator('body'), '12 squared is 144');
  });

  test('Vite serves them in development', async () => {
    const server = await vite.createServer({
      root: project,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const [url] = (await server.listen()).resolvedUrls!.local;
    const page = await visit(`${url}withTerminal.html`);
    await greet(page);
    await page.goto(`${url}compiling.html`);
    await shows(page.locator('body'), '12 squared is 144');
  });

  test('webpack builds them', async () => {
    const stats = await promisify<webpack.Configuration, webpack.Stats | undefined>(webpack)({
      mode: 'production',
      context: project,
      entry: { main: './compiling.js', own: './ownInstance.js' },
      output: { path: at('webpack') },
      performance: false,
    });
    expect(stats!.toJson({ all: false, errors: true, warnings: true })).toMatchObject({ errors: [], warnings: [] });
    const site = await hostForTest(at('webpack'), {
      files: {
        'index.html': pageOf('<script src="main.js"></script>'),
        'own.html': pageOf('<script src="own.js"></script>'),
        'greet.wasm': readFileSync(at('public/greet.wasm')),
      },
    });
    await shows((await visit(`${site.url}own.html`)).locator('body'), 'Hello, Ada!');
    await shows((await visit(site.url)).locator('body'), '12 squared is 144');
  });

  test('esbuild builds one, with the assets copied', async () => {
    await esbuild.build({ entryPoints: [at('withTerminal.js')], outdir: at('public'), bundle: true, format: 'esm' });
    cpSync(at('node_modules/wasmcrt/dist/browser/wasmcrt-assets'), at('public/wasmcrt-assets'), { recursive: true });
    const site = await hostForTest(at('public'), { files: { 'index.html': pageWith('withTerminal.js') } });
    await greet(await visit(site.url));
  });

  test('a plain script answers a waiting scanf, and stops it', async () => {
    const files = { 'index.html': pageOf(plainScript), 'greet.wasm': readFileSync(at('public/greet.wasm')) };
    const page = await visit((await hostForTest(at('plain'), { files })).url);
    await shows(page.locator('pre'), 'Your name?');
    await page.getByLabel('Answer').pressSequentially('Ada\n');
    await shows(page.locator('pre'), 'Hello, Ada! Exit code 0');

    await page.reload();
    await shows(page.locator('pre'), 'Your name?');
    await page.getByText('Stop').click();
    await shows(page.locator('pre'), 'Exit code 130');
  });

  test('two elements share one compiler, and can be edited and restored', async () => {
    const site = await hostForTest(at('plain'), { files: { 'index.html': pageOf(elements) } });
    const page = await visit(site.url);
    const [first, second] = [0, 1].map((index) => page.locator('wasmcrt-example').nth(index));
    await shows(second.getByRole('tablist'), 'main.csize.h');
    expect(site.served.filter(({ path }) => path.includes('wasmcrt-assets'))).toEqual([]);
    for (const example of [first, second]) await example.getByRole('button', { name: 'Run' }).click();
    await shows(first.locator('.xterm-rows'), 'The last argument is two');
    await shows(second.locator('.xterm-rows'), 'wchar_t has 2 bytes');
    expect(site.served.filter(({ path }) => path.endsWith('/compile.js'))).toHaveLength(1);

    await first.locator('.cm-content').fill('int main(void) { return 5; }');
    const exitCodes = await first.evaluate(async (element: HTMLElementTagNameMap['wasmcrt-example']) => {
      const event = new Promise<Event>((resolve) => document.addEventListener('exit', resolve));
      return [(await element.run())!.exitCode, ((await event) as CustomEvent).detail.exitCode];
    });
    expect(exitCodes).toEqual([5, 5]);
    await first.getByLabel('Restore the example').click();
    expect(await first.locator('.cm-line').first().textContent()).toBe('#include <stdio.h>');
  });

  test('a link made by its description opens', async () => {
    const fragment = `#v1=${deflateSync(blocks('json')[0]).toString('base64url')}`;
    const page = await visit(`${(await hostForTest(at('plain'))).url}wasmcrt/index.html${fragment}`);
    await shows(page.locator('.cm-content'), 'return 3;');
  });
});
