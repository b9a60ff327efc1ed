import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { CompileOptions, Sources } from 'wasmcrt';
import { describeInBrowser, host, LIBRARY_PAGE, newPage, SITE, type Host } from './support/browser.ts';

const SQUARE = '#include <stdio.h>\nint main(void) { int n; scanf("%d", &n); printf("%d\\n", n * n); }';

describeInBrowser('compile() in a browser', () => {
  const files: Record<string, string | null> = { 'index.html': LIBRARY_PAGE };
  let site: Host;
  let page: Page;
  beforeAll(async () => {
    site = await host(SITE, { files });
    page = await newPage();
    await page.goto(site.url);
  });
  afterAll(async () => {
    await page.context().close();
    site.close();
  });

  const hasBinaryen = () => site.served.some(({ path }) => path.includes('binaryen'));
  const outputOf = (sources: Sources, options: CompileOptions = {}) =>
    page.evaluate(
      async ([sources, options]) =>
        (await wasmcrt.run(await wasmcrt.compile(sources, options), { stdin: '12' })).stdout,
      [sources, options] as const,
    );

  test('a failed download is named, and the next call tries again', async () => {
    files['wasmcrt-assets/sysroot.bin'] = null;
    await expect(outputOf(SQUARE)).rejects.toThrow(/Cannot load .*sysroot\.bin/);
    delete files['wasmcrt-assets/sysroot.bin'];
    expect(await outputOf(SQUARE)).toBe('144\n');
  });

  test('a mistake is a CompileError with its place', async () => {
    const error = await page.evaluate(() =>
      wasmcrt
        .compile('int main(void) {\n  return missing;\n}')
        .catch((error) => ({ isOurs: error instanceof wasmcrt.CompileError, first: error.diagnostics[0] })),
    );
    expect(error).toMatchObject({ isOurs: true, first: { severity: 'error', line: 2 } });
  });

  test.each(['posix', 'ucrt'] as const)('it builds C++ with <iostream> for %s', async (profile) => {
    const source = `#include <iostream>
      #include <string>
      int main() { int n; std::cin >> n; std::cout << std::to_string(n * n) + "!" << std::endl; }`;
    expect(await outputOf({ 'main.cpp': source }, { profile })).toBe('144!\n');
  });

  test('binaryen comes only for --fuse', async () => {
    expect(await outputOf(SQUARE, { flags: ['-O2'] })).toBe('144\n');
    expect(hasBinaryen()).toBe(false);
    expect(await outputOf(SQUARE, { flags: ['--fuse'] })).toBe('144\n');
    expect(hasBinaryen()).toBe(true);
  });
});
