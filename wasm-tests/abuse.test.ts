import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, LoadError } from 'wasmcrt';
import { PROFILES } from '../runtime/host/abi.ts';
import { loadProgram } from '../runtime/host/load.ts';
import { CallStacks } from '../runtime/host/traps/call-stack.ts';
import { readAsset } from '../runtime/platform/node/assets.ts';
import { mayRecurse } from '../runtime/wasm/code.ts';
import { abuseImports } from '../scripts/abuse.ts';
import { compileEverything } from './support/everything.ts';

// For a long run: ABUSE_SEED=2 ABUSE_CALLS=200 npm test -- abuse
const seed = Number(process.env.ABUSE_SEED ?? 1);
const calls = Number(process.env.ABUSE_CALLS ?? 8);

test.each(PROFILES)(
  'in %s no import hangs or throws a JavaScript error, whatever its arguments',
  { timeout: 0 },
  async (profile) => {
    const program = await loadProgram((await compileEverything(profile)).wasm, readAsset);
    expect(program.outline.imports.length).toBeGreaterThan(1500);
    expect(abuseImports(program, seed, calls)).toEqual([]);
  },
);

test('a damaged module loads, or is refused with a LoadError', async () => {
  const { wasm } = await compile('#include <stdio.h>\nint main(void) { return puts("x"); }', { flags: ['-g'] });
  const changes = fc.array(fc.tuple(fc.nat(wasm.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(changes, fc.option(fc.nat(wasm.length), { freq: 2 }), async (edits, length) => {
      const damaged = Uint8Array.from(wasm);
      for (const [at, byte] of edits) damaged[at] = byte;
      try {
        const { outline } = await loadProgram(damaged.subarray(0, length ?? undefined), readAsset);
        expect([mayRecurse(outline), new CallStacks(outline)]).toHaveLength(2);
      } catch (error) {
        expect(error).toHaveProperty('name', new LoadError().name);
      }
    }),
    { seed, numRuns: 100 * calls },
  );
});
