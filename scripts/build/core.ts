import { PROFILES, type Profile } from '../../runtime/host/abi.ts';
import { fingerprint, listFiles, readFile, root, step, writeFile } from './files.ts';
import { makeRelocatable, TRIAL_BASES } from './relocations.ts';

type Target = 'quick' | 'release';

/** Compiles runtime/core once for each profile. */
export async function buildCore(target: Target): Promise<void> {
  const inputs = ['runtime/core', 'asconfig.json', 'scripts/build/core.ts', 'scripts/build/relocations.ts'];
  await step('core', fingerprint(inputs, target), async () => {
    for (const profile of PROFILES) {
      const first = await compile(profile, target, TRIAL_BASES[0]);
      const second = await compile(profile, target, TRIAL_BASES[1]);
      writeFile(`dist/assets/core-${profile}.wasm`, makeRelocatable(first, second));
    }
  });
}

async function compile(profile: Profile, target: Target, base: number): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  const entries = listFiles('runtime/core').filter((path) => new RegExp(`/exports(\\.${profile})?\\.ts$`).test(path));
  const options = ['--baseDir', root, '--target', target, '--memoryBase', `${base}`, '--outFile', 'core.wasm'];
  let wasm = new Uint8Array();
  const { error, stderr } = await asc.main([...entries, ...options], {
    readFile: (path) => readSource(path, profile),
    writeFile: (_path, content) => void (wasm = Uint8Array.from(content as Uint8Array)),
  });
  console.error(stderr.toString().trimEnd() || `  ${profile}: ${wasm.length} bytes`);
  if (error) process.exit(1);
  return wasm;
}

function readSource(path: string, profile: Profile): string | null {
  const actual = path.replaceAll('\\', '/').replace(/core\/profile\/index\.ts$/, `core/profile/${profile}.ts`);
  if (listFiles(actual)[0] !== actual) return null;
  // TypeScript's tools refuse a decorator on a function, so the sources write it as a comment.
  return readFile(actual)
    .toString()
    .replaceAll(/\/\*\* (@inline|@lazy) \*\//g, '$1');
}
