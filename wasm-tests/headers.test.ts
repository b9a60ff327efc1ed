import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile } from 'wasmcrt';
import { IMPORTABLE_NAMES } from '../runtime/generated/names.ts';
import { PROFILES } from '../runtime/host/abi.ts';
import { Linkage } from '../runtime/host/link.ts';
import { loadProgram } from '../runtime/host/load.ts';
import { readAsset } from '../runtime/platform/node/assets.ts';
import { nodePlatform } from '../runtime/platform/node/platform.ts';
import { parseCommandLine } from '../runtime/toolchain/command-line.ts';
import { drive } from '../runtime/toolchain/driver.ts';
import { Headers } from '../runtime/toolchain/headers.ts';
import { nodeToolchain, readSysroot } from '../runtime/toolchain/node/toolchain.ts';
import { memoryWorkspace } from '../runtime/toolchain/workspace.ts';
import { describeSignature } from '../runtime/wasm/module.ts';
import { HEADERS, includeLines, readDeclarations } from '../scripts/declarations.ts';
import { hasShared, SHARED } from './support/cli.ts';
import { compileEverything } from './support/everything.ts';

describe.each(PROFILES)('in %s', (profile) => {
  let everything: Awaited<ReturnType<typeof compileEverything>>;
  beforeAll(async () => void (everything = await compileEverything(profile)));

  test('each prototype has the wasm type of its implementation', async () => {
    const program = await loadProgram(everything.wasm, readAsset);
    const unwrapped = { wrapImport: (start) => start, call: () => undefined };
    const { imports } = new Linkage(
      program,
      nodePlatform({}, {} as never, () => {}),
      {},
      unwrapped,
    );
    const wrong = program.outline.imports.flatMap((entry) => {
      if (entry.kind !== 'function') return [];
      const declared = program.outline.types[entry.type];
      const inCore = program.core!.outline.exportedFunctions.get(entry.name);
      const { length } = imports.env[entry.name] as CallableFunction;
      const agrees = inCore
        ? describeSignature(inCore) === describeSignature(declared)
        : length === declared.parameters.length;
      return agrees
        ? []
        : [
            `${entry.name} ${describeSignature(declared)}, not ${inCore ? describeSignature(inCore) : `${length} parameters`}`,
          ];
    });
    expect(wrong).toEqual([]);
  });

  test('each function that can be imported is declared', () => {
    const { functions, macros } = everything.declared;
    const isPublic = (name: string) => !name.startsWith('__');
    const undeclared = IMPORTABLE_NAMES[profile]
      .split(' ')
      .filter((name) => isPublic(name) && !functions.has(name) && !macros.has(name));
    expect(undeclared).toEqual([]);
  });

  test.skipIf(!hasShared)('each name in scope is declared by its header (needs ../shared)', async () => {
    const lines = readFileSync(join(SHARED, 'names.tsv'), 'utf8').trim().split('\n');
    const inScope = lines.map((line) => line.split('\t')).filter(([, , , tier]) => tier === 'core' || tier === 'rest');
    const absent: string[] = [];
    for (const header of new Set(inScope.map((row) => row[1]))) {
      const { functions, macros } = await readDeclarations([header], profile);
      const names = inScope.filter((row) => row[1] === header).map(([name]) => name);
      // The compiler's own header has this one only in C23.
      absent.push(...names.filter((name) => !functions.has(name) && !macros.has(name) && name !== 'unreachable'));
    }
    expect(absent).toEqual([]);
  });

  test('the header that the driver adds for a function compiles alone, and declares it', async () => {
    const headers = new Headers(readSysroot());
    const names = [...everything.declared.functions].filter((name) => !name.startsWith('__'));
    const faults = names.filter((name) => !headers.declaring(name));
    for (const header of new Set(names.flatMap((name) => headers.declaring(name) ?? []))) {
      const { functions, macros } = await readDeclarations([header], profile);
      faults.push(
        ...names.filter((name) => headers.declaring(name) === header && !functions.has(name) && !macros.has(name)),
      );
      const workspace = memoryWorkspace({ 'alone.c': includeLines([header]) });
      const request = parseCommandLine(['--profile', profile, '-std=gnu17', '-fsyntax-only', 'alone.c'], workspace);
      await drive(request, workspace, nodeToolchain()).catch(() => faults.push(header));
    }
    expect(faults.join(' ')).toBe('');
  });

  test.each([
    ['main.c', '-std=c89'],
    ['main.c', '-std=c23'],
    ['main.cpp', '-std=c++17'],
  ])('the headers are clean in %s with %s', async (name, standard) => {
    const headers = HEADERS.filter((header) => name === 'main.c' || !/complex|tgmath/.test(header));
    const { log } = await compile(
      { [name]: `${includeLines(headers)}int main(void) { return 0; }\n` },
      { profile, flags: [standard, '-Wall', '-Wextra'] },
    );
    expect(log).toBe('');
  });
});
