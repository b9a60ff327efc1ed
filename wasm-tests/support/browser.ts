import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, extname, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from './cli.ts';

export const SITE = join(ROOT, 'dist/browser');

/** How a program waits. Each is brought about as a real host or browser would: by what the page lacks. */
export const WAYS = ['atomics', 'jspi', 'asyncify'] as const;
export type Way = (typeof WAYS)[number];

const executablePath =
  process.env.CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

let browser: Promise<Browser> | undefined;

/** A suite that needs Chromium. Without one it is skipped aloud, and fails in CI. */
export function describeInBrowser(name: string, body: () => void): void {
  if (!executablePath) {
    const advice = `${name}: needs Chromium on the PATH, or named by CHROMIUM`;
    if (process.env.CI) return test(name, () => expect.fail(advice));
    console.warn(`Skipped ${advice}`);
    return describe.skip(name, body) as never;
  }
  describe(name, () => {
    afterAll(async () => {
      await (await browser)?.close();
      browser = undefined;
    });
    body();
  });
}

/** A page with storage of its own. The caller closes its context. */
export async function newPage(options?: BrowserContextOptions): Promise<Page> {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  browser ??= chromium.launch({ executablePath, args });
  const context = await (await browser).newContext(options);
  context.setDefaultTimeout(150_000);
  return context.newPage();
}

/** A page for the current test, which fails if the page has an uncaught error. */
export async function visit(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(options);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.context().close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** Waits until an element holds a text. Any run of white space matches any other. */
export async function shows(locator: Locator, text: string): Promise<void> {
  const read = async () => (await locator.allTextContents()).join().replace(/\s+/g, ' ');
  await expect.poll(read, { timeout: 90_000, interval: 30 }).toContain(text);
}

export interface Host {
  url: string;
  /** What was sent, in order. */
  served: { path: string; body: Buffer }[];
  close(): void;
}

interface HostOptions {
  way?: Way;
  /** Served before the folder's own. Null is a missing file. */
  files?: Record<string, string | Uint8Array | null>;
}

const TYPES: Record<string, string> = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript' };
const WITHOUT_JSPI = Buffer.from('delete WebAssembly.Suspending; delete WebAssembly.promising;');

/** A static host on the loopback address. */
export async function host(folder: string, { way = 'jspi', files = {} }: HostOptions = {}): Promise<Host> {
  const served: Host['served'] = [];
  const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const headers = { 'access-control-allow-origin': '*', ...(way === 'atomics' && isolation) };
  const server = createServer((request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.slice(1) || 'index.html';
    const isFile = statSync(join(folder, path), { throwIfNoEntry: false })?.isFile();
    const content = path in files ? files[path] : isFile ? readFileSync(join(folder, path)) : null;
    if (content === null) return void response.writeHead(404, headers).end();
    const isLoader = way === 'asyncify' && /loader.*\.js$/.test(path);
    const body = Buffer.concat([...(isLoader ? [WITHOUT_JSPI] : []), Buffer.from(content)]);
    served.push({ path, body });
    response
      .writeHead(200, { ...headers, 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    served,
    close: () => void server.close().closeAllConnections(),
  };
}

export async function hostForTest(folder: string, options?: HostOptions): Promise<Host> {
  const site = await host(folder, options);
  onTestFinished(site.close);
  return site;
}

/** Has the library as the global `wasmcrt`, since vitest rewrites an import() in a function that is sent to a page. */
export const LIBRARY_PAGE = `<!doctype html><link rel="icon" href="data:,">
<script type="module">import * as library from './index.js'; window.wasmcrt = library;</script>`;

declare global {
  const wasmcrt: typeof import('wasmcrt');
}
