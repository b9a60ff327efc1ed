import type { Exit, runLLVM, Tree } from '@yowasp/clang';
import { concat } from '../wasm/sections.ts';
import type { Backend, JobResult, Places, Sysroot } from './backend.ts';
import type { CompileOptions } from './types.ts';
import { asText } from './workspace.ts';

/** What we use of the package `@yowasp/clang`. */
export interface ClangPackage {
  runLLVM: typeof runLLVM;
}

const PLACES: Places = { scratch: '/.scratch', sysroot: '/.sysroot', builtinHeaders: '/usr/include' };

/**
 * The package mounts its own files over /usr. It skips `..` in a path where clang's overlay obeys it, so with this
 * prefix the two look for a source of the user's /usr in different places.
 */
const DETOUR = '/.detour/../';

/** The clang that is itself WebAssembly. It sees only the files that it is handed. */
export function bundledBackend(
  load: () => ClangPackage | Promise<ClangPackage>,
  sysroot: Sysroot,
  onProgress?: CompileOptions['onProgress'],
): Backend {
  return {
    description: 'the packaged clang',
    width: 1,
    async run(tool, plan): Promise<JobResult> {
      const { args, files, source } = plan(PLACES);
      const tree: Tree = { [PLACES.scratch.slice(1)]: files };
      const wanted = sysroot.paths.filter((path) =>
        tool === 'clang' ? path.startsWith('include/') : args.includes(`${PLACES.sysroot}/${path}`),
      );
      for (const path of wanted) plant(tree, `${PLACES.sysroot}/${path}`, sysroot.read(path)!);
      const [input, detourFlags] = source === undefined ? [] : avoidUsr(source);
      if (input) plant(tree, input, '');

      const printed: Uint8Array[] = [];
      const keep = (bytes: Uint8Array | null): void => void (bytes && printed.push(bytes.slice()));
      const words = [tool, ...(detourFlags ?? []), ...args.map((word) => (word === source ? input! : word))];
      const { runLLVM } = await load();
      let after: Tree;
      let succeeded = true;
      try {
        after = (await runLLVM(words, tree, {
          stdout: keep,
          stderr: keep,
          decodeASCII: false,
          fetchProgress: ({ doneLength, totalLength }) => onProgress?.(doneLength, totalLength),
        }))!;
      } catch (error) {
        if (!(error instanceof Error) || !('files' in error || isCrash(error))) throw error;
        if (isCrash(error)) keep(new TextEncoder().encode(`error: the packaged ${tool} crashed: ${error.message}\n`));
        after = (error as Exit).files ?? {};
        succeeded = false;
      }
      const left = Object.entries((after[PLACES.scratch.slice(1)] ?? {}) as Record<string, Uint8Array>);
      return {
        succeeded,
        messages: asText(concat(printed)).replaceAll(DETOUR, '/'),
        outputs: Object.fromEntries(left.filter(([name]) => name.startsWith('out'))),
      };
    },
  };
}

function isCrash(error: Error): boolean {
  return error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
}

function avoidUsr(source: string): [input: string, flags: string[]] {
  if (source.startsWith('/usr/')) return [DETOUR + source.slice(1), [`-ffile-prefix-map=${DETOUR}=/`]];
  const [, climb, rest] = /^((?:\.\.?\/)*)(usr\/.*)?/.exec(source)!;
  const detour = climb + DETOUR.slice(1);
  return rest ? [detour + rest, [`-ffile-prefix-map=${detour}=${climb}`]] : [source, []];
}

function plant(tree: Tree, path: string, content: string | Uint8Array): void {
  const names = path.split('/').filter((name) => !/^\.{0,2}$/.test(name));
  const last = names.pop()!;
  let folder = tree;
  for (const name of names) {
    if (!Object.hasOwn(folder, name)) folder[name] = Object.create(null);
    folder = folder[name] as Tree;
  }
  folder[last] = content;
}
