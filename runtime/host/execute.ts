import { ExitHandlers } from '../../imports/process/exit-handlers.ts';
import { mainArguments } from '../../imports/process/arguments.ts';
import type { Core } from '../generated/core.ts';
import type { Platform } from '../platform/platform.ts';
import { PAGE_SIZE } from '../wasm/module.ts';
import { Ending, trap } from './ending.ts';
import { Guest, type WasmFunction } from './guest.ts';
import { mayBlock, type Imports } from './imports.ts';
import type { Program } from './load.ts';
import type { GuestOptions, Outcome } from './options.ts';
import { toBytes } from './output.ts';
import { blockingSuspender, type Suspender } from './suspender.ts';

const MAIN_NAMES = ['__main_argc_argv', '__main_void', 'main', 'wmain'];

/** Runs a program from its constructors to its exit. */
export async function execute(
  program: Program,
  platform: Platform,
  options: GuestOptions,
  suspender: Suspender = blockingSuspender(platform),
): Promise<Outcome> {
  const memory = new WebAssembly.Memory({ initial: program.staticPages, maximum: platform.limits.memory / PAGE_SIZE });
  const table = new WebAssembly.Table({ initial: program.outline.table?.minimum ?? 1, element: 'anyfunc' });
  const guest = new Guest(program.record, platform, options, memory, table);
  const functions: Imports = Object.assign({}, ...program.factories.map((factory) => factory(guest)));
  const link = (module: WebAssembly.Module, core: WebAssembly.Exports): WebAssembly.Instance => {
    const imports: WebAssembly.Imports = {};
    for (const { module: from, name, kind } of WebAssembly.Module.imports(module)) {
      const host = functions[name];
      const found = kind === 'memory' ? memory : kind === 'table' ? table : (core[name] ?? host);
      if (!found) throw new Error(`${name} is not defined`);
      (imports[from] ??= {})[name] = host && mayBlock(host) ? suspender.wrapImport(host) : found;
    }
    return new WebAssembly.Instance(module, imports);
  };
  const core = link(program.core, {});
  guest.core = core.exports as unknown as Core;
  const instance = link(program.guest, core.exports);
  suspender.attach?.(guest, [instance, core]);
  const exports = instance.exports as Record<string, WasmFunction>;

  const attempt = async (action: () => Promise<Ending>): Promise<Ending> => {
    try {
      return await action();
    } catch (error) {
      return error instanceof Ending ? error : trap(String((error as Error).stack));
    }
  };
  let ending = await attempt(async () => {
    await suspender.call(exports.__wasm_call_ctors, []);
    const name = MAIN_NAMES.find((candidate) => candidate in exports)!;
    const args = exports[name].length > 0 ? mainArguments(guest, name === 'wmain' ? guest.wide : guest.narrow) : [];
    return new Ending(Number((await suspender.call(exports[name], args)) ?? 0), 'exit');
  });
  for (let next; (next = guest.use(ExitHandlers).takeNext(ending));) {
    const { pointer, args } = next;
    ending = await attempt(async () => (await suspender.call(guest.functionAt(pointer), args), ending));
  }
  if (ending.handlers === 'exit' || ending.failure) guest.core.fflush(0);
  const files = Object.fromEntries(Object.entries(options.files ?? {}).map(([path, data]) => [path, toBytes(data)]));
  const outcome: Outcome = { exitCode: ending.exitCode, files, ...(ending.failure && { failure: ending.failure }) };
  for (const finish of guest.finishers) finish(outcome);
  return outcome;
}
