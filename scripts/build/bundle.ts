import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { rolldown } from 'rolldown';
import { fingerprint, root, step } from './files.ts';

const COMMON: BuildOptions = {
  absWorkingDir: root,
  outdir: 'dist/node',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
};

/** These share their chunks, each of which is loaded when it is first needed. */
const MODULES = {
  index: 'runtime/index.ts',
  vitest: 'runtime/testing/vitest.ts',
  toolchain: 'runtime/toolchain/node/toolchain.ts',
  'run-worker': 'runtime/platform/node/run-worker.ts',
  'test-worker': 'runtime/testing/test-worker.ts',
  ...Object.fromEntries(
    ['test', 'cc', 'ar', 'flags', 'playground', 'inspect'].map((name) => [name, `runtime/cli/${name}.ts`]),
  ),
};

/** Node takes longer to import a few dozen modules than to run most programs, so `wasmcrt run` is CommonJS. */
const SCRIPTS = { run: 'runtime/cli/run.ts', 'process-worker': 'runtime/platform/node/process-worker.ts' };

/** Leaves each `import()` of a module above to that module. */
const useModules: Plugin = {
  name: 'use-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const [name] = Object.entries(MODULES).find(([, entry]) => join(root, entry) === join(resolveDir, path)) ?? [];
      return name && kind === 'dynamic-import' ? { path: `./${name}.js`, external: true } : undefined;
    });
  },
};

/** Importing a CommonJS file would have Node scan all of it for its exports. */
const requireRun: Plugin = {
  name: 'require-run',
  setup(bundler) {
    bundler.onLoad({ filter: /cli[\\/]run\.ts$/ }, () => ({
      contents: `import { createRequire } from 'node:module';
        export const { help, main } = createRequire(import.meta.url)('./run.cjs');`,
    }));
  },
};

async function bundleScripts(): Promise<void> {
  const bundle = await rolldown({
    cwd: root,
    input: SCRIPTS,
    platform: 'node',
    external: /^(node:|@wasmer)/,
    checks: { ineffectiveDynamicImport: false },
    transform: { target: 'node20' },
    // The compiler's packages can only be imported, so that one `import()` must not become a `require`.
    plugins: [
      {
        name: 'use-toolchain',
        transform: (code) => code.replace(/import\(["']\.\/toolchain\.ts["']\)/, 'importToolchain()'),
      },
    ],
  });
  await bundle.write({
    dir: join(root, 'dist/node'),
    format: 'cjs',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    intro: ({ name }) => (name !== 'build' ? '' : `const importToolchain = () => import('./toolchain.js');`),
    minify: { compress: false, mangle: false },
  });
}

export async function bundleForNode(): Promise<void> {
  await step('node', fingerprint(['runtime', 'imports', 'package.json', 'scripts/build/bundle.ts']), async () => {
    rmSync(join(root, 'dist/node'), { recursive: true, force: true });
    await Promise.all([
      build({ ...COMMON, entryPoints: MODULES, format: 'esm', splitting: true }),
      build({
        ...COMMON,
        entryPoints: { cli: 'runtime/cli/main.ts' },
        format: 'esm',
        plugins: [useModules, requireRun],
      }),
      bundleScripts(),
    ]);
    chmodSync(join(root, 'dist/node/cli.js'), 0o755);
  });
}
