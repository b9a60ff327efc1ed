import { mainArguments } from '../../imports/process/arguments.ts';
import { ExitHandlers } from '../../imports/process/exit-handlers.ts';
import type { Platform } from '../platform/platform.ts';
import { Ending, trap } from './ending.ts';
import type { WasmFunction } from './guest.ts';
import type { Value } from './imports.ts';
import { Linkage } from './link.ts';
import { LoadError } from './load-error.ts';
import type { Program } from './load.ts';
import { NullZone } from './null-zone.ts';
import type { GuestOptions, Outcome } from './options.ts';
import { toBytes } from './output.ts';
import { blockingSuspender, type Suspender } from './suspender.ts';

/** The first that a module exports is where it starts. */
export const ENTRY_NAMES = ['_start', '__main_argc_argv', '__main_void', '__original_main', 'main', 'wmain'];

/** Enough frames to show how a trap was reached. */
const STACK_TRACE_FRAMES = 40;

/** Runs a program from its constructors to its exit. */
export async function execute(
  program: Program,
  platform: Platform,
  options: GuestOptions,
  suspender: Suspender = blockingSuspender(platform),
): Promise<Outcome> {
  let execution: Execution;
  try {
    const linkage = new Linkage(program, platform, options, suspender);
    if (linkage.missing.length > 0)
      throw (await import('./missing.ts')).missingImportsError(linkage.missing, program.record.profile);
    execution = new Execution(linkage, new WebAssembly.Instance(program.module, linkage.imports));
  } catch (error) {
    if (error instanceof Ending) return outcomeOf(error, options);
    const isModulesFault = [WebAssembly.LinkError, WebAssembly.RuntimeError, RangeError].some(
      (kind) => error instanceof kind,
    );
    throw isModulesFault ? new LoadError(`the module cannot be instantiated: ${(error as Error).message}`) : error;
  }
  return execution.runMain();
}

function outcomeOf({ exitCode, failure }: Ending, options: GuestOptions): Outcome {
  const files = Object.fromEntries(Object.entries(options.files ?? {}).map(([path, data]) => [path, toBytes(data)]));
  return failure ? { exitCode, files, failure } : { exitCode, files };
}

/** An instantiated guest, from its constructors to its end. */
export class Execution {
  private readonly exports: Record<string, WasmFunction | undefined>;
  private readonly nullZone: NullZone;
  private isConstructed = false;

  constructor(
    private readonly linkage: Linkage,
    private readonly instance: WebAssembly.Instance,
  ) {
    this.exports = instance.exports as Record<string, WasmFunction>;
    this.nullZone = new NullZone(linkage.guest.memory.raw, linkage.program);
    linkage.attach(instance);
  }

  /** Runs static constructors, once. A module with `_start` runs its own. */
  construct(): ReturnType<Suspender['call']> {
    const { _start, _initialize, __wasm_call_ctors } = this.exports;
    const constructors = this.isConstructed || _start ? undefined : (_initialize ?? __wasm_call_ctors);
    this.isConstructed = true;
    return constructors && this.linkage.suspender.call(constructors, []);
  }

  async runMain(): Promise<Outcome> {
    const { guest, suspender } = this.linkage;
    const name = ENTRY_NAMES.find((candidate) => typeof this.exports[candidate] === 'function');
    if (!name) throw new LoadError('the module exports neither main nor _start. Link it with -Wl,--export=main');
    const main = this.exports[name]!;
    const ending = await this.attempt(async () => {
      await this.construct();
      const args: Value[] = main.length > 0 ? mainArguments(guest, name === 'wmain' ? guest.wide : guest.narrow) : [];
      return new Ending(Number((await suspender.call(main, args)) ?? 0), 'exit');
    });
    return this.end(ending);
  }

  /** Runs the exit handlers, flushes the streams and releases what the run holds. */
  async end(first: Ending): Promise<Outcome> {
    const { guest, suspender } = this.linkage;
    let ending = first;
    for (let next; (next = guest.use(ExitHandlers).takeNext(ending));) {
      const { pointer, args } = next;
      ending = await this.attempt(async () => {
        await suspender.call(guest.functionAt(pointer), args);
        return ending;
      });
    }
    const flush = (): void => void guest.core.fflush(0);
    const isExit = ending.handlers === 'exit';
    const steps = isExit || ending.failure ? [flush] : [];
    // A check may print.
    if (isExit) for (const check of guest.exitChecks) steps.push(check, flush);
    for (const step of steps) {
      const after = await this.attempt(async () => (step(), ending));
      // The first failure is the one to report.
      if (!ending.failure) ending = after;
    }
    const written = ending.failure ? undefined : this.nullZone.findWrite();
    if (written !== undefined) ending = trap((await import('./traps/causes.ts')).describeNullWrite(written));
    const outcome = outcomeOf(ending, guest.options);
    for (const finish of guest.finishers) finish(outcome);
    return outcome;
  }

  private async attempt(action: () => Promise<Ending>): Promise<Ending> {
    const usualFrames = Error.stackTraceLimit;
    Error.stackTraceLimit = STACK_TRACE_FRAMES;
    try {
      return await action();
    } catch (error) {
      if (error instanceof Ending && !error.failure) return error;
      const { explain } = await import('./traps/explain.ts');
      return explain(error, this.linkage.program, this.instance, this.nullZone.findWrite());
    } finally {
      Error.stackTraceLimit = usualFrames;
    }
  }
}
