import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ERRNO_NUMBERS } from '../../imports/errno/numbers.ts';
import { fingerprint, listFiles, readFile, root, step, writeFile } from './files.ts';

/** Writes dist/sysroot/: what a compiler and a linker need of us. */
export async function buildSysroot(): Promise<void> {
  await step('headers', fingerprint(['runtime/include', 'imports/errno/numbers.ts']), () => {
    rmSync(join(root, 'dist/sysroot/include'), { recursive: true, force: true });
    for (const path of listFiles('runtime/include')) writeFile(path.replace('runtime', 'dist/sysroot'), readFile(path));
    writeFile('dist/sysroot/include/wasmcrt/errno_numbers.h', errnoHeader());
  });
}

function errnoHeader(): string {
  const defines = (column: number): string =>
    Object.entries(ERRNO_NUMBERS)
      .map(([name, numbers]) => `#define ${name} ${numbers[column]}\n`)
      .join('');
  return `/* Generated from imports/errno/numbers.ts. */\n#ifdef __WASMCRT_UCRT__\n${defines(1)}#else\n${defines(0)}#endif\n`;
}
