import { rolldown, type InputOptions, type OutputChunk, type OutputOptions, type Plugin } from 'rolldown';
import { splitFamilies } from './browser-families.ts';
import { root } from './files.ts';

const ENTRY_CHUNKS = {
  run: 'runtime/platform/browser/run-worker.ts',
  compile: 'runtime/toolchain/browser/compile-worker.ts',
  binaryen: 'runtime/platform/browser/binaryen-chunk.ts',
};

/** The code that runs in Workers, by file name, in the form that runtime/platform/browser/loader.ts loads. */
export async function bundleForWorkers(): Promise<{ files: Map<string, string>; modules: string[] }> {
  const [loader] = await chunksOf({ loader: 'runtime/platform/browser/loader.ts' }, { format: 'esm' });
  const files = new Map([[loader.fileName, loader.code]]);
  const modules: string[] = [];
  for (const [name, path] of Object.entries(ENTRY_CHUNKS)) {
    // Only the chunk that loads binaryen has a real import() to keep.
    const format = { format: 'cjs', exports: 'named', dynamicImportInCjs: name === 'binaryen' } as const;
    let count = 0;
    const chunkFileNames = (): string => `${name}${count++}.js`;
    for (const chunk of await chunksOf({ [name]: path }, { ...format, chunkFileNames })) {
      files.set(
        chunk.fileName,
        `export default[${JSON.stringify(chunk.imports)},(require,exports)=>{${chunk.code}\n}]`,
      );
      modules.push(...chunk.moduleIds);
    }
  }
  return { files, modules };
}

async function chunksOf(input: InputOptions['input'], options: OutputOptions): Promise<OutputChunk[]> {
  const bundle = await rolldown({
    cwd: root,
    input,
    platform: 'browser',
    preserveEntrySignatures: 'allow-extension',
    checks: { ineffectiveDynamicImport: false },
    transform: {
      target: 'es2022',
      inject: { Buffer: ['buffer', 'Buffer'] },
      // Clang's files are named from it, and the Worker that compiles answers for them by their names alone.
      define: { 'import.meta.url': '"file:///"' },
    },
    plugins: [packages, splitFamilies()],
  });
  const { output } = await bundle.generate({ ...options, minify: true });
  return output.filter((file) => file.type === 'chunk');
}

/** The loader supplies binaryen, to static imports only. The branches of packages that serve Node never run. */
const packages: Plugin = {
  name: 'packages',
  resolveId(id, _importer, { kind }) {
    if (id === 'binaryen') return kind === 'dynamic-import' ? '\0binaryen' : { id, external: true };
    return id.startsWith('node:') && kind === 'dynamic-import' ? { id, external: true } : null;
  },
  load: (id) => (id === '\0binaryen' ? `export { default } from 'binaryen';` : null),
};
