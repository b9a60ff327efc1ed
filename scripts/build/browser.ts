import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { rolldown, type Plugin } from 'rolldown';
import { buildLargeAssets } from './browser-assets.ts';
import { bundleForWorkers } from './browser-workers.ts';
import { fingerprint, listFiles, readFile, root, step, writeFile } from './files.ts';
import { licenceNotices } from './notices.ts';

const OUTPUT = 'dist/browser';
const ASSETS = 'wasmcrt-assets';
const ASSET_URLS_MODULE = 'wasmcrt:asset-urls';

const ENTRY_POINTS = {
  index: 'runtime/browser.ts',
  element: 'runtime/playground/element.ts',
  playground: 'runtime/playground/page/main.ts',
};

/** Writes dist/browser/: the library, the element and the playground, as a folder that any static host can serve. */
export async function buildForBrowser(): Promise<void> {
  const inputs = ['runtime', 'imports', 'scripts/build', 'package-lock.json', 'dist/assets', 'dist/sysroot'];
  const version = fingerprint(inputs);
  const large = await buildLargeAssets(`${OUTPUT}/${ASSETS}`);
  await step('browser', version, async () => {
    for (const path of listFiles(OUTPUT)) if (!large.has(basename(path))) rmSync(join(root, path));
    const workers = await bundleForWorkers();
    const small = new Map<string, string | Uint8Array>(workers.files);
    for (const path of listFiles('dist/assets')) small.set(basename(path), readFile(path));
    for (const [name, content] of small) writeFile(`${OUTPUT}/${ASSETS}/${name}`, content);

    const versions = new Map([...large, ...[...small.keys()].map((name) => [name, version] as const)]);
    const pageModules = await bundleForPages(assetUrls(versions));
    writeFile(`${OUTPUT}/index.html`, readFile('runtime/playground/page/index.html'));
    writeFile(`${OUTPUT}/NOTICES.txt`, licenceNotices([...workers.modules, ...pageModules]));
  });
}

/** Gives the paths of the modules that went in. */
async function bundleForPages(plugin: Plugin): Promise<string[]> {
  const bundle = await rolldown({
    cwd: root,
    input: ENTRY_POINTS,
    platform: 'browser',
    moduleTypes: { '.css': 'text', '.c': 'text' },
    transform: { target: 'es2022', inject: { Buffer: ['buffer', 'Buffer'] } },
    plugins: [plugin],
  });
  const { output } = await bundle.write({ dir: OUTPUT, minify: true, chunkFileNames: 'chunk-[hash].js' });
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}

/** The query keeps Vite from inlining small files into the page, and caches from mixing two releases. */
function assetUrls(versions: Map<string, string>): Plugin {
  const lines = [...versions].map(([name, version]) => {
    const address = `./${ASSETS}/${name}?no-inline&v=${version.slice(0, 8)}`;
    return `'${name}': new URL('${address}', import.meta.url),`;
  });
  return {
    name: 'asset-urls',
    resolveId: (id) => (id === ASSET_URLS_MODULE ? id : null),
    load: (id) => (id === ASSET_URLS_MODULE ? `export const ASSET_URLS = {${lines.join('\n')}};` : null),
  };
}
