import type { Profile } from '../host/abi.ts';
import type { Files } from '../host/options.ts';

/** The text of one C file, or sources, headers, objects and archives by path. */
export type Sources = string | Files;

export interface CompileOptions {
  /** Chosen from the sources when left out. */
  profile?: Profile;
  /** As for `wasmcrt cc`. */
  flags?: readonly string[];
  /** Functions that the embedder will supply as imports. */
  imports?: readonly string[];
  /** C functions that the embedder will call. With these, `main` is optional. */
  exports?: readonly string[];
  /** Reports the compiler's download, in bytes. */
  onProgress?: (done: number, total: number) => void;
}

export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

export interface CompiledModule {
  wasm: Uint8Array;
  profile: Profile;
  diagnostics: Diagnostic[];
  /** The warnings, as the command line prints them. */
  log: string;
}

/** The sources do not compile or link. The message is what the command line prints. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(
    message: string,
    readonly diagnostics: Diagnostic[],
  ) {
    super(message);
  }
}
