import { formatToString } from '../../imports/stdio/format-to-string.ts';
import { bufferedConsole } from '../platform/buffered-console.ts';
import type { ConsoleDevice } from '../platform/console.ts';
import type { Platform } from '../platform/platform.ts';
import { checkOptions } from './check-options.ts';
import { Ending } from './ending.ts';
import { Execution } from './execute.ts';
import { Linkage } from './link.ts';
import { loadProgram, type AssetReader } from './load.ts';
import type { Module, Outcome, RunOptions, RunResult } from './options.ts';
import { OutputCollector, toBytes } from './output.ts';
import { blockingSuspender } from './suspender.ts';
import { readVaList, type VaList } from './va-list.ts';

/** The program runs on the caller's thread, so nothing can stop it or feed it from outside. */
export interface RuntimeOptions extends Omit<RunOptions, 'stdin' | 'terminal' | 'signal' | 'limits'> {
  stdin?: string | Uint8Array;
  limits?: Omit<NonNullable<RunOptions['limits']>, 'time' | 'stack'>;
}

/** The C library for one instance of a module. */
export interface Runtime {
  /** Instantiate this one: a module from another toolchain has been changed to share its memory. */
  readonly module: WebAssembly.Module;
  /** All that we supply. Add your own functions to `imports.env`. */
  readonly imports: WebAssembly.Imports & { env: WebAssembly.ModuleImports };
  readonly memory: WebAssembly.Memory;
  /** Connects the instance and runs its static constructors. Its exports can be called from then on. */
  attach(instance: WebAssembly.Instance): void;
  /** Runs `main` and ends the run. */
  main(): Promise<RunResult>;
  /** Ends the run as `exit` would. */
  exit(code?: number): Promise<RunResult>;
  /** Hands buffered output to the listeners. */
  flush(): void;
  /** What `vprintf` would print for a format and a `va_list`, or the last argument of a variadic import. */
  format(format: number, args: number): string;
  formatWide(format: number, args: number): string;
  vaList(args: number): VaList;
  readString(pointer: number): string;
  /** A copy on the C heap. */
  newString(text: string): number;
  malloc(size: number): number;
  free(pointer: number): void;
}

export async function openRuntime(
  module: Module,
  options: RuntimeOptions,
  readAsset: AssetReader,
  platformFor: (console: ConsoleDevice) => Platform,
): Promise<Runtime> {
  checkOptions(options);
  const program = await loadProgram(module, readAsset);
  const output = new OutputCollector(options);
  const platform = platformFor(bufferedConsole(toBytes(options.stdin ?? ''), output.write));
  const linkage = new Linkage(program, platform, options, blockingSuspender(platform));
  const { guest } = linkage;
  let execution: Execution | undefined;
  let result: Promise<RunResult> | undefined;

  async function endBy(ending: (attached: Execution) => Promise<Outcome>): Promise<RunResult> {
    if (!execution) throw new Error('Call attach(instance) first.');
    return (result ??= ending(execution).then((outcome) => ({ ...outcome, ...output.finish() })));
  }

  return {
    module: program.module,
    imports: { env: {}, ...linkage.imports },
    memory: guest.memory.raw,
    attach(instance) {
      if (execution) throw new Error('A runtime serves one instance. Create another for this one.');
      execution = new Execution(linkage, instance);
      execution.construct();
    },
    main: () => endBy((attached) => attached.runMain()),
    exit: (code = 0) => endBy((attached) => attached.end(new Ending(code, 'exit'))),
    flush: () => void guest.core.fflush(0),
    format: (format, args) => formatToString(guest, guest.narrow, format, args),
    formatWide: (format, args) => formatToString(guest, guest.wide, format, args),
    vaList: (args) => readVaList(guest, args),
    readString: (pointer) => guest.narrow.read(pointer),
    newString: (text) => guest.narrow.duplicate(text),
    malloc: (size) => guest.core.malloc(size),
    free: (pointer) => guest.core.free(pointer),
  };
}
