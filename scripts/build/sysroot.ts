import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, listFiles, readFile, root, step, writeFile } from './files.ts';
import { generateHeaders } from './generated-headers.ts';

const CORES = ['dist/assets/core-posix.wasm', 'dist/assets/core-ucrt.wasm'];

/** Writes dist/sysroot/ and dist/cmake/: what a compiler, a linker and a build system need of us. */
export async function buildSysroot(): Promise<void> {
  const generated = generateHeaders();
  const headers = fingerprint(['runtime/include'], JSON.stringify(generated));
  await step('headers', headers, () => {
    rmSync(join(root, 'dist/sysroot/include'), { recursive: true, force: true });
    for (const path of listFiles('runtime/include')) writeFile(path.replace('runtime', 'dist/sysroot'), readFile(path));
    for (const [path, text] of Object.entries(generated)) writeFile(`dist/sysroot/include/${path}`, text);
  });

  for (const path of listFiles('runtime/cmake')) writeFile(path.replace('runtime', 'dist'), readFile(path));

  // These steps load the whole driver, which a build that skips them can do without.
  const tools = [
    'scripts/build/libraries.ts',
    'scripts/build/packaged-libraries.ts',
    'scripts/build/objects',
    'node_modules/@yowasp/clang/package.json',
  ];
  const libraries = fingerprint(['runtime/guest', 'runtime/toolchain/arguments.ts', ...tools], headers);
  await step('libraries', libraries, async () => (await import('./libraries.ts')).buildLibraries());
  const index = fingerprint(
    ['runtime/generated', 'scripts/build/library-index.ts', 'runtime/toolchain/headers.ts'],
    libraries,
  );
  await step('library-index', index, async () => (await import('./library-index.ts')).buildLibraryIndex());

  // What the cache has from another version is never used.
  writeFile('dist/sysroot/version', fingerprint(['runtime', 'imports/encoding', ...CORES], index));
}
