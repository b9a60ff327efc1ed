import { fingerprint, root, step } from './files.ts';

const PUBLIC_ENTRY_POINTS = ['runtime/index.ts', 'runtime/testing/vitest.ts', 'runtime/playground/element.ts'];

/** Writes the declarations of the public API. Checking them is the job of `npm run typecheck`. */
export async function emitTypes(): Promise<void> {
  await step('types', fingerprint(['runtime', 'imports']), async () => {
    const { default: ts } = await import('typescript');
    const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
    const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
    const entries = PUBLIC_ENTRY_POINTS.map((path) => `${root}/${path}`);
    ts.createProgram(entries, { ...options, ...emitting, rootDir: root, outDir: `${root}/dist/types` }).emit();
  });
}
