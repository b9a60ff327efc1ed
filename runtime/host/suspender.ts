import type { Platform } from '../platform/platform.ts';
import type { WasmFunction } from './guest.ts';
import type { Guest } from './guest.ts';
import type { Result, Value, Waiting } from './imports.ts';

/** A way to let C code wait: by blocking the thread, or by suspending the wasm stack. */
export interface Suspender {
  /** Turns an import that may block into something that a module can import. */
  wrapImport(start: (...args: Value[]) => Waiting<Result>): WebAssembly.ImportValue;
  /** Called once both modules are instantiated, before any C code runs. */
  attach?(guest: Guest, instances: WebAssembly.Instance[]): void;
  /** Calls into the guest from the top of the stack. */
  call(entry: WasmFunction, args: Value[]): Value | undefined | Promise<Value | undefined>;
}

export function blockingSuspender(platform: Platform): Suspender {
  return {
    wrapImport:
      (start) =>
      (...args: Value[]) => {
        const work = start(...args);
        for (let step = work.next(); ; step = work.next()) {
          if (step.done) return step.value;
          platform.wait(step.value);
        }
      },
    call: (entry, args) => entry(...args),
  };
}
