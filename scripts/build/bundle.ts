import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { fingerprint, root, step } from './files.ts';

const ENTRY_POINTS = {
  index: 'runtime/index.ts',
  cli: 'runtime/cli/main.ts',
  vitest: 'runtime/testing/vitest.ts',
  'run-worker': 'runtime/platform/node/run-worker.ts',
  'process-worker': 'runtime/platform/node/process-worker.ts',
  'test-worker': 'runtime/testing/test-worker.ts',
};

export async function bundleForNode(): Promise<void> {
  await step('node', fingerprint(['runtime', 'imports', 'package.json', 'scripts/build/bundle.ts']), async () => {
    rmSync(join(root, 'dist/node'), { recursive: true, force: true });
    await build({
      absWorkingDir: root,
      entryPoints: ENTRY_POINTS,
      outdir: 'dist/node',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      packages: 'external',
    });
    chmodSync(join(root, 'dist/node/cli.js'), 0o755);
  });
}
