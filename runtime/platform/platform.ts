import type { Limits } from '../host/options.ts';
import type { ConsoleDevice } from './console.ts';
import type { Display } from './display.ts';
import type { Mount } from './file-system.ts';

/** A pause that ends after a time or, if `input` is set, as soon as the console has input or reaches its end. */
export interface Wait {
  milliseconds: number;
  input?: boolean;
}

/** Everything outside its memory that a guest can reach. */
export interface Platform {
  console: ConsoleDevice;
  /** Host directories that the embedder has granted. */
  mounts: Mount[];
  display?: Display;
  limits: Required<Limits>;
  /** Milliseconds since 1970, with a fraction. */
  now(): number;
  /** Milliseconds since the run began. */
  elapsed(): number;
  /** The zone to use where `TZ` is not set. Without this it is UTC. */
  timeZone?(): string;
  fillRandom(bytes: Uint8Array<ArrayBuffer>): void;
  /** A file of dist/assets/, for data that few programs need. */
  readAsset(name: string): Uint8Array;
  /** Gives memory that is all zeros. Without this each run gets a new one. */
  createMemory?(layout: WebAssembly.MemoryDescriptor): WebAssembly.Memory;
  /** Blocks the thread. A platform that cannot is run with a `Suspender`, and this is never called. */
  wait(wait: Wait): void;
}
