import { join } from 'node:path';
import type { Plugin } from 'rolldown';
import { PROFILES } from '../../runtime/host/abi.ts';
import { readModule } from '../../runtime/wasm/module.ts';
import { readFile, root } from './files.ts';

const OTHER_FAMILIES = 'wasmcrt:other-families';

/**
 * Every program loads the families that the core imports, so they go into the entry chunk and cost no request. The
 * names of the others are 4 KB that a hello has no use for, so they become a chunk of their own.
 */
export function splitFamilies(): Plugin {
  const coreImports = PROFILES.flatMap((profile) => readModule(readFile(`dist/assets/core-${profile}.wasm`)).imports);
  const wanted = new Set(coreImports.map(({ name }) => name));
  const [imports, core, others]: string[][] = [[], [], []];
  for (const [, names, path] of `${readFile('runtime/generated/families.ts')}`.matchAll(
    /\['(.*?)'.*?(imports\/.*?)'/g,
  )) {
    const file = JSON.stringify(join(root, path));
    if (names.split(' ').some((name) => wanted.has(name))) {
      core.push(`['${names}', async () => ({ default: family${imports.length} })]`);
      imports.push(`import family${imports.length} from ${file};`);
    } else others.push(`['${names}', () => import(${file})]`);
  }
  return {
    name: 'split-families',
    resolveId: (id) => (id === OTHER_FAMILIES ? id : null),
    load(id) {
      if (id === OTHER_FAMILIES) return `export const OTHER_FAMILIES = [${others}];`;
      return /generated.families\.ts$/.test(id) ? `${imports.join('')} export const FAMILIES = [${core}];` : null;
    },
  };
}
