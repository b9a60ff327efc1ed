// A cached run goes no further than this file and the cache, so it imports the driver only on a miss.
import type { Store } from '../backend.ts';
import type { CompiledModule } from '../types.ts';
import type { Workspace } from '../workspace.ts';
import { openCache } from './cache.ts';
import { diskWorkspace } from './disk.ts';

export interface BuildOptions {
  /** Where relative paths start. */
  cwd?: string;
  /** Gets the warnings, as the command line prints them. */
  log?: (text: string) => void;
}

/** A look that the build took at the user's files. */
type Question = [kind: 'read' | 'list', path: string];

interface Summary extends Omit<CompiledModule, 'wasm'> {
  questions: Question[];
}

/** Compiles and links what the words of a `cc` command name, and writes no file. Throws a `CompileError`. */
export async function buildFromCommandLine(
  words: readonly string[],
  { cwd = '.', log }: BuildOptions = {},
): Promise<CompiledModule> {
  const workspace = diskWorkspace(cwd);
  const store = openCache();
  // The named files are in the key so that the many programs called main.c do not evict each other.
  const named = words.filter((word) => !word.startsWith('-')).map((word) => answer(workspace, ['read', word]));
  const key = [Buffer.from(JSON.stringify(['module', process.env.WASMCRT_CLANG, words])), ...named];
  const module = recall(store?.get(key), workspace) ?? (await buildAndRemember(words, workspace, key, store));
  if (module.log) log?.(module.log);
  return module;
}

/** An entry holds if the files would answer every question as they did. */
function recall(entry: Uint8Array[] | undefined, workspace: Workspace): CompiledModule | undefined {
  if (!entry) return undefined;
  const [summary, wasm, ...answers] = entry;
  const { questions, ...rest }: Summary = JSON.parse(new TextDecoder().decode(summary));
  const holds = questions.every((question, index) => answer(workspace, question).equals(answers[index]));
  return holds ? { wasm: new Uint8Array(wasm), ...rest } : undefined;
}

async function buildAndRemember(
  words: readonly string[],
  workspace: Workspace,
  key: Uint8Array[],
  store: Store | undefined,
): Promise<CompiledModule> {
  const asked = new Map<string, Uint8Array>();
  const note = <T extends Uint8Array | string[] | undefined>(question: Question, result: T): T => {
    if (!asked.has(JSON.stringify(question))) asked.set(JSON.stringify(question), encodeAnswer(result));
    return result;
  };
  const watched: Workspace = {
    folder: workspace.folder,
    read: (path) => note(['read', path], workspace.read(path)),
    list: (path) => note(['list', path], workspace.list(path)),
  };
  const { linkCommandLine } = await import('./toolchain.ts');
  const module = await linkCommandLine(words, watched);
  const { wasm, ...rest } = module;
  const summary: Summary = { ...rest, questions: Array.from(asked.keys(), (question) => JSON.parse(question)) };
  store?.set(key, [Buffer.from(JSON.stringify(summary)), wasm, ...asked.values()]);
  return module;
}

function answer(workspace: Workspace, [kind, path]: Question): Buffer {
  return encodeAnswer(workspace[kind](path));
}

/** An empty file must differ from a missing one. */
function encodeAnswer(result: Uint8Array | string[] | undefined): Buffer {
  if (Array.isArray(result)) return Buffer.from(result.join('/'));
  return Buffer.concat(result ? [Buffer.of(1), result] : []);
}
