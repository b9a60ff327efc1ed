import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, scratch, wasmcrt } from './support/cli.ts';

test('it serves the site, isolated, on the loopback address, and nothing else', async () => {
  const server = spawn(process.execPath, [CLI, 'playground', '--port', '0']);
  onTestFinished(() => void server.kill());
  const url = new URL(/http\S+/.exec(`${await once(server.stdout, 'data')}`)![0]);
  expect(url.hostname).toBe('127.0.0.1');

  const page = await fetch(url);
  expect(await page.text()).toContain('playground.js');
  expect(page.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  expect((await fetch(`${url}wasmcrt-assets/loader.js?v=1`)).headers.get('content-type')).toMatch('text/javascript');
  for (const path of ['/../node/cli.js', '/%2e%2e/node/cli.js', '/wasmcrt-assets', '/%']) {
    const [response] = await once(get({ host: url.hostname, port: url.port, path }), 'response');
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect(wasmcrt(['playground', '--port', url.port]).stderr).toContain('is in use');
});

test('--out writes the site, again over itself, but not over another', () => {
  const cwd = scratch({ 'blog/index.html': 'mine' });
  for (let time = 0; time < 2; time++) expect(wasmcrt(['playground', '--out', 'a/site'], { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, 'a/site'))).toEqual(expect.arrayContaining(['index.html', 'index.js', 'element.js']));
  expect(wasmcrt(['playground', '--out', 'blog'], { cwd }).stderr).toContain('index.html of its own');
  expect(readFileSync(join(cwd, 'blog/index.html'), 'utf8')).toBe('mine');
});

test.each([
  [['--port', 'high'], '--port takes'],
  [['--colour'], '--colour'],
])('%j is refused in a line', (args, text) => {
  const { status, stderr } = wasmcrt(['playground', ...args]);
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(text)]]);
});
