// For an engine that can neither block nor suspend: binaryen rewrites guest and core so that they can save their
// frames to memory, return to the event loop, and rebuild them later.
import binaryen from 'binaryen';
import { Guest, type WasmFunction } from '../../host/guest.ts';
import { mayBlock, type Result, type Value } from '../../host/imports.ts';
import type { ModuleTransform, Program } from '../../host/load.ts';
import type { Suspender } from '../../host/suspender.ts';
import { readBinary } from '../../wasm/binaryen.ts';
import type { Platform } from '../platform.ts';
import { drive, waitInCallback, type Pause } from './drive.ts';
import { SavedFrames } from './saved-frames.ts';

/** Rewriting a core takes seconds. There is one for each profile and address, and a page uses few. */
const cores: { before: Uint8Array; after: Uint8Array }[] = [];
const CORES_KEPT = 16;

/** The transform for a program that has been loaded once as it is. */
export function asyncify(program: Program): ModuleTransform {
  return async (wasm, role) => {
    // To the guest, any function of the core may be one that blocks.
    if (role === 'guest') return instrument(wasm, '');
    const known = cores.find(
      ({ before }) => before.length === wasm.length && before.every((byte, at) => byte === wasm[at]),
    );
    if (known) return known.after;
    const after = instrument(wasm, blockingImports(program));
    if (cores.push({ before: wasm, after }) > CORES_KEPT) cores.shift();
    return after;
  };
}

function blockingImports(program: Program): string {
  // A factory only builds closures, so it needs no working platform.
  const table = new WebAssembly.Table({ initial: 0, element: 'anyfunc' });
  const guest = new Guest(program, {} as Platform, {}, new WebAssembly.Memory({ initial: 0 }), table);
  const functions = program.factories.flatMap((factory) => Object.entries(factory(guest)));
  return functions.flatMap(([name, implementation]) => (mayBlock(implementation) ? `*.${name}` : [])).join();
}

function instrument(wasm: Uint8Array, imports: string): Uint8Array {
  const module = readBinary(wasm);
  try {
    binaryen.setOptimizeLevel(1);
    binaryen.setDebugInfo(true);
    binaryen.clearPassArguments();
    if (imports) binaryen.setPassArgument('asyncify-imports', imports);
    module.runPasses(['strip-dwarf', 'asyncify']);
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}

type Step = 'start_unwind' | 'stop_unwind' | 'start_rewind' | 'stop_rewind';

/** Both modules switch state together and save into one buffer, so their frames may interleave in any way. */
export function asyncifySuspender(pause: Pause, { keepsMemory }: Program): Suspender {
  let instances: WebAssembly.Instance[];
  let frames: SavedFrames;
  let outermost: WasmFunction;
  let waiting: Promise<Result> | undefined;
  let resumed: { result: Result } | undefined;

  function take(step: Step): void {
    if (step === 'start_unwind') frames.open();
    if (step === 'start_rewind') frames.reopen();
    for (const { exports } of instances) (exports[`asyncify_${step}`] as WasmFunction)(SavedFrames.ADDRESS);
    if (step.startsWith('stop')) frames.close();
  }

  /** Unwinding must reach `call`. A function that the C library calls would return to it half done. */
  function guarded(callback: WasmFunction): WasmFunction {
    return function self(...args) {
      const result = callback(...args);
      if (!waiting || self === outermost) return result;
      waiting = undefined;
      take('stop_unwind');
      throw waitInCallback();
    };
  }

  return {
    attach(guest, attached) {
      // A module that keeps its memory to itself never calls the core.
      instances = keepsMemory ? attached.slice(0, 1) : attached;
      frames = new SavedFrames(keepsMemory ? (attached[0].exports.memory as WebAssembly.Memory) : guest.memory.raw);
      const find = guest.functionAt.bind(guest);
      guest.functionAt = (pointer): WasmFunction => guarded(find(pointer));
    },
    wrapImport:
      (start) =>
      (...args: Value[]): Result => {
        if (resumed) {
          const { result } = resumed;
          resumed = undefined;
          take('stop_rewind');
          return result;
        }
        const result = drive(start(...args), pause);
        if (!(result instanceof Promise)) return result;
        waiting = result;
        take('start_unwind');
        // Ignored, but it must convert to any wasm type.
        return false;
      },
    async call(entry, args) {
      outermost = entry;
      for (;;) {
        const result = entry(...args);
        if (!waiting) return result;
        take('stop_unwind');
        resumed = { result: await waiting.finally(() => (waiting = undefined)) };
        take('start_rewind');
      }
    },
  };
}
