import type { Wait } from '../platform/platform.ts';
import type { Guest } from './guest.ts';

/** An address in the guest. Memory ends at 2 GiB, so a negative one is wild. */
export type Pointer = number;
export type Int = number;
/** A `size_t`. Wasm hands it over signed: apply `>>> 0`. */
export type Size = number;
export const NULL: Pointer = 0;

export type Value = number | bigint;
/** A boolean result reaches C as 0 or 1. */
export type Result = Value | boolean | void;

/** Work that may have to pause. */
export type Waiting<T> = Generator<Wait, T, void>;

/**
 * A C function. One that may block is a generator function, so that the host can choose how to wait.
 * No import may call a function of the core that blocks: a browser cannot suspend through its frame.
 */
export type ImportFunction = (...args: never[]) => Result | Waiting<Result>;
export type Imports = Record<string, ImportFunction>;

/** The default export of a file under imports/. It only builds closures: the guest is not running yet. */
export type ImportFactory = (guest: Guest) => Imports;

/** The names of one such file, parted by spaces, and how to load it. */
export type Family = [names: string, load: () => Promise<{ default: ImportFactory }>];

export function mayBlock(implementation: ImportFunction): implementation is (...args: Value[]) => Waiting<Result> {
  return implementation.constructor.name === 'GeneratorFunction';
}
