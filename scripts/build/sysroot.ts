import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, listFiles, readFile, root, step, writeFile } from './files.ts';
import { generateHeaders } from './generated-headers.ts';

/** Writes dist/sysroot/: what a compiler and a linker need of us. */
export async function buildSysroot(): Promise<void> {
  const generated = generateHeaders();
  await step('headers', fingerprint(['runtime/include'], JSON.stringify(generated)), () => {
    rmSync(join(root, 'dist/sysroot/include'), { recursive: true, force: true });
    for (const path of listFiles('runtime/include')) writeFile(path.replace('runtime', 'dist/sysroot'), readFile(path));
    for (const [path, text] of Object.entries(generated)) writeFile(`dist/sysroot/include/${path}`, text);
  });
}
