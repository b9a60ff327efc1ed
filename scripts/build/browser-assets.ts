import { basename } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { packFiles } from '../../runtime/toolchain/browser/pack.ts';
import { fingerprint, listFiles, readFile, step, writeFile } from './files.ts';

const CLANG = 'node_modules/@yowasp/clang';
const BINARYEN = 'node_modules/binaryen';

/**
 * Writes the compiler, the sysroot and binaryen, compressed, and gives the version of each by its file's name. They
 * are copied because a page cannot resolve a package, and end in .bin so that no host or bundler treats them specially.
 */
export async function buildLargeAssets(folder: string): Promise<Map<string, string>> {
  const versions = new Map<string, string>();
  const compress = (name: string, version: string, read: () => Uint8Array): Promise<void> => {
    versions.set(`${name}.bin`, version);
    return step(`browser-${name}`, version, async () =>
      writeFile(`${folder}/${name}.bin`, await promisify(gzip)(read())),
    );
  };
  const copy = (path: string, name: string, from: string): Promise<void> =>
    compress(name, fingerprint([`${from}/package.json`]), () => readFile(path));

  const clangFiles = listFiles(`${CLANG}/gen`).filter((path) => !path.endsWith('.js'));
  await Promise.all([
    ...clangFiles.map((path) => copy(path, basename(path), CLANG)),
    copy(`${BINARYEN}/index.js`, 'binaryen.js', BINARYEN),
    compress('sysroot', fingerprint(['dist/sysroot']), () =>
      packFiles(listFiles('dist/sysroot').map((path) => [path.replace('dist/sysroot/', ''), readFile(path)])),
    ),
  ]);
  return versions;
}
