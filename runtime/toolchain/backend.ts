import type { AssetReader } from '../host/load.ts';
import type { Files } from '../host/options.ts';
import type { Workspace } from './workspace.ts';

/** Absolute paths, as the tool sees them. */
export interface Places {
  /** An empty folder for one job. */
  scratch: string;
  sysroot: string;
  /** Clang's own headers. */
  builtinHeaders: string;
}

export interface Job {
  args: string[];
  /** What the scratch folder holds at the start, by bare name. */
  files: Files;
  /** A source that only an overlay has. Clang's driver looks for it before it reads any overlay. */
  source?: string;
}

export interface JobResult {
  succeeded: boolean;
  messages: string;
  /** The files of the scratch folder whose names start with "out". */
  outputs: Record<string, Uint8Array>;
}

/** A clang with its linker: the packaged one, or one of the system. */
export interface Backend {
  readonly description: string;
  /** How many jobs are worth running at once. */
  readonly width: number;
  run(tool: 'clang' | 'wasm-ld', plan: (places: Places) => Job): Promise<JobResult>;
}

/** Keeps lists of bytes under lists of bytes. It may forget any of them. */
export interface Store {
  get(key: Uint8Array[]): Uint8Array[] | undefined;
  set(key: Uint8Array[], value: Uint8Array[]): void;
}

/** All that the driver needs of its platform. */
export interface Toolchain {
  backend: Backend;
  /** It compiles the files that use libc++, since it has the headers that match the library. */
  packaged: Backend;
  /** dist/sysroot. */
  sysroot: Sysroot;
  readAsset: AssetReader;
  store?: Store;
}

export interface Sysroot extends Pick<Workspace, 'read'> {
  readonly paths: readonly string[];
}
