// WASI preview 1 through @wasmer/wasi. That package only buffers the standard streams, and has files and a clock of
// its own, so the calls that reach outside the module are served from the run's: then every option and limit holds.
import * as wasmerModule from '@wasmer/wasi';
import { Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Size } from '../../runtime/host/imports.ts';
import { WASI, type Program } from '../../runtime/host/load.ts';
import { GuestMemory } from '../../runtime/host/memory.ts';
import { Arguments } from '../process/arguments.ts';
import { call } from './call.ts';
import { clockCalls } from './clocks.ts';
import { descriptorCalls } from './descriptors.ts';
import { pathCalls, Preopens } from './paths.ts';

// Node sees the package as CommonJS, and a bundler as a module.
const wasmer: typeof wasmerModule = Reflect.get(wasmerModule, 'default') ?? wasmerModule;

export interface Wasi {
  functions: Imports;
  attach(instance: WebAssembly.Instance): void;
}

export async function prepare(): Promise<void> {
  // The package decodes its own code with Node's Buffer, at once. A browser gets that one method for that moment.
  const lent = !('Buffer' in globalThis);
  const from = (text: string): Uint8Array => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  if (lent) Object.assign(globalThis, { Buffer: { from } });
  try {
    await wasmer.init();
  } finally {
    if (lent) Reflect.deleteProperty(globalThis, 'Buffer');
  }
}

export function wasiFor(guest: Guest, { module, keepsMemory }: Program, raw: WebAssembly.Memory): Wasi {
  // Some languages keep data at the lowest addresses.
  const memory = new GuestMemory(raw, 0);
  const wasi = new wasmer.WASI({ args: [...guest.use(Arguments).words], env: { ...guest.options.env }, preopens: {} });
  guest.finishers.push(() => wasi.free());
  const served = wasi.getImports(module) as Record<string, Imports>;
  return {
    functions: {
      ...served[WASI],
      ...descriptorCalls(guest, memory, !keepsMemory),
      ...pathCalls(guest, memory),
      ...clockCalls(guest, memory),
      random_get: call((to: Pointer, size: Size) => guest.platform.fillRandom(memory.bytes(to, size))),
      proc_exit(code: Int): never {
        throw new Ending(code, 'exit');
      },
    },
    attach(instance) {
      wasi.instantiate(instance, served);
      guest.use(Preopens);
    },
  };
}
