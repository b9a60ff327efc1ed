import type { WasmFunction } from '../../host/guest.ts';
import type { Value } from '../../host/imports.ts';
import type { Suspender } from '../../host/suspender.ts';
import { drive, waitInCallback, type Pause } from './drive.ts';

/** JavaScript Promise Integration, which TypeScript does not describe yet. */
const engine = WebAssembly as unknown as {
  Suspending: new (implementation: unknown) => WebAssembly.ImportValue;
  promising(entry: WasmFunction): (...args: Value[]) => Promise<Value | undefined>;
};

export const hasJspi = 'Suspending' in WebAssembly;

/** Lets the engine set the wasm stack aside. */
export function jspiSuspender(pause: Pause): Suspender {
  return {
    wrapImport: (start) => new engine.Suspending((...args: Value[]) => drive(start(...args), pause)),
    call: (entry, args) =>
      engine
        .promising(entry)(...args)
        .catch((error: Error) => Promise.reject(error.name === 'SuspendError' ? waitInCallback() : error)),
  };
}
