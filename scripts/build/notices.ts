import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readFile, root } from './files.ts';

const LLVM = `The files llvm.*.bin are LLVM, Clang and LLD, libc++ and compiler-rt (Apache-2.0 WITH LLVM-exception), and
wasi-libc (Apache-2.0 WITH LLVM-exception, Apache-2.0 and MIT), as @yowasp/clang packages them.`;

/** The licences of the packages that these bundled modules came from, and of those copied whole. */
export function licenceNotices(modules: string[]): string {
  const packageOf = (path: string): string | undefined =>
    /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.slice(root.length).replaceAll('\\', '/'))?.[1];
  const names = new Set(['binaryen', ...modules.flatMap((path) => packageOf(path) ?? [])]);
  const notices = [...names].sort().map((name) => {
    const folder = `node_modules/${name}`;
    const { version, license } = JSON.parse(`${readFile(`${folder}/package.json`)}`);
    const texts = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => readFile(`${folder}/${file}`))].join('\n\n');
  });
  return `${['This folder holds the work of others, under these terms.', LLVM, ...notices].join('\n\n\n')}\n`;
}
