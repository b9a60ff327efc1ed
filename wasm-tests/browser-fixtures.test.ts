// Every fixture, compiled in Node and run in Chromium.
import { basename, join, relative } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findFixtures } from '../runtime/testing/find.ts';
import { loadFixture } from '../runtime/testing/load.ts';
import { describeInBrowser, host, LIBRARY_PAGE, newPage, SITE, type Host } from './support/browser.ts';
import { ROOT } from './support/cli.ts';

const FIXTURES = join(ROOT, 'fixtures');
/** A page cannot choose the size of the engine's stack, so these must end in a clear report. */
const TOO_DEEP = ['deep-recursion-flood-fill'];

describeInBrowser('the fixtures in a browser', () => {
  let site: Host;
  let page: Page;
  beforeAll(async () => {
    site = await host(SITE, { files: { 'index.html': LIBRARY_PAGE } });
    page = await newPage();
    await page.goto(site.url);
  });
  afterAll(async () => {
    await page.context().close();
    site.close();
  });

  for (const fixture of findFixtures(FIXTURES)) {
    test(relative(FIXTURES, join(process.cwd(), fixture.name)), async () => {
      const { wasm, options, exitCode, expected } = await loadFixture(fixture, { timeout: 60_000 });
      // Playwright sends a Buffer as an object.
      const files = Object.entries(options.files ?? {}).map(([path, data]) => [
        path,
        new Uint8Array(Buffer.from(data)),
      ]);
      const plain = { ...options, stdin: new Uint8Array(options.stdin), files: Object.fromEntries(files) };
      const result = await page.evaluate(
        async ([wasm, options]) => {
          const { exitCode, failure, stdoutBytes, stderr } = await wasmcrt.run(wasm, options);
          return { exitCode, failure, stdoutBytes, stderr };
        },
        [new Uint8Array(wasm), plain] as const,
      );
      if (TOO_DEEP.includes(basename(fixture.folder))) return expect(result.failure?.message).toMatch('stack overflow');
      expect(result.exitCode, result.failure?.message ?? result.stderr).toBe(exitCode);
      if (expected) expect(Buffer.from(result.stdoutBytes).toString('latin1')).toBe(expected.toString('latin1'));
    });
  }
});
