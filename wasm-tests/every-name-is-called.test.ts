import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createRuntime } from 'wasmcrt';
import { IMPORTABLE_NAMES } from '../runtime/generated/names.ts';
import { findFixtures } from '../runtime/testing/find.ts';
import { loadFixture } from '../runtime/testing/load.ts';
import { ROOT } from './support/cli.ts';

/** The host and the core call these; the checks of --check have tests of their own, since each ends the run. */
const PLUMBING = /^__(core|host|ubsan)_/;

test('a fixture calls each function that a program can import', { timeout: 0 }, async () => {
  const uncalled = new Set(
    Object.values(IMPORTABLE_NAMES)
      .join(' ')
      .split(' ')
      .filter((name) => !PLUMBING.test(name)),
  );
  for (const fixture of findFixtures(join(ROOT, 'fixtures'))) {
    const { wasm, options } = await loadFixture(fixture);
    const runtime = await createRuntime(wasm, options);
    const env = { ...runtime.imports.env };
    for (const [name, actual] of Object.entries(env)) {
      if (typeof actual === 'function' && uncalled.has(name))
        env[name] = (...args) => (uncalled.delete(name), actual(...args));
    }
    runtime.attach(await WebAssembly.instantiate(runtime.module, { ...runtime.imports, env }));
    await runtime.main();
  }
  expect([...uncalled].join(' ')).toBe('');
});
