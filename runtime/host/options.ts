import type { Frame } from '../platform/display.ts';
import type { MountOption } from '../platform/file-system.ts';

/** A linked program: the bytes of a `.wasm` file, or what `compile` returned. */
export type Module = Uint8Array | ArrayBuffer | { wasm: Uint8Array };

/** Contents by path. A string is stored as UTF-8. */
export type Files = Record<string, string | Uint8Array>;

/** Past a limit the run ends, with a `failure` that names it. `Infinity` lifts one. */
export interface Limits {
  /** Milliseconds. */
  time?: number;
  /** Bytes of linear memory, 2 GiB at most. */
  memory?: number;
  /** Bytes of the engine's call stack. */
  stack?: number;
  /** Bytes of stdout and stderr together. What `onStdout` takes has no limit by default. */
  output?: number;
  /** Bytes that files may grow by. */
  fileBytes?: number;
  openFiles?: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Required<Limits> = {
  time: Infinity,
  memory: 2048 * MIB,
  stack: 128 * MIB,
  output: 256 * MIB,
  fileBytes: 1024 * MIB,
  openFiles: 16384,
};

/** The options of a run that are plain data. */
export interface ProgramSettings {
  /** The arguments after the program's name. */
  args?: readonly string[];
  /** `argv[0]`. */
  name?: string;
  /** The whole environment: nothing is inherited. */
  env?: Record<string, string>;
  /** What the working directory holds at the start. */
  files?: Files;
  /** What `setlocale(LC_ALL, "")` selects, in place of `LANG`. */
  locale?: string;
  /** Write CRLF for each newline on the standard streams in text mode, as Windows does. */
  crlf?: boolean;
  /** A fixed start time, in milliseconds since 1970. Sleeping then advances the clock and takes no time. */
  clock?: number;
  /** Makes `arc4random`, `rand_s` and temporary names repeatable. */
  seed?: number;
  limits?: Limits;
}

/** What the C library sees of a run's options. */
export interface GuestOptions extends ProgramSettings {
  /** Gets each `system()` command first. Return its exit status, or undefined to leave it to the built-in ones. */
  system?: (command: string) => number | undefined;
}

export interface TerminalSize {
  columns: number;
  rows: number;
}

export interface RunOptions extends GuestOptions {
  /** All of the input, or its pieces as they arrive. */
  stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /** Gets output as it is printed, in whole characters. The result then does not keep it. */
  onStdout?: (text: string, bytes: Uint8Array) => void;
  onStderr?: (text: string, bytes: Uint8Array) => void;
  /**
   * Makes the standard streams a terminal of this size. `stdin` then carries keys as they are pressed: lines can be
   * edited and are echoed to stdout, Ctrl-D ends the input, and Ctrl-C stops the program.
   */
  terminal?: TerminalSize;
  /** Gets what a `<graph.h>` program has drawn. */
  onFrame?: (frame: Frame) => void;
  /** Host directories, under Node. */
  mounts?: readonly MountOption[];
  /** Aborting it stops the program. */
  signal?: AbortSignal;
}

/** Why a run did not end by `exit` or by returning from `main`. */
export type Failure =
  { kind: 'trap' | 'abort' | 'stopped'; message: string } | { kind: 'limit'; limit: keyof Limits; message: string };

export interface Outcome {
  exitCode: number;
  /** What the in-memory working directory holds at the end. */
  files: Record<string, Uint8Array>;
  failure?: Failure;
}

export interface RunResult extends Outcome {
  stdout: string;
  stderr: string;
  stdoutBytes: Uint8Array;
  stderrBytes: Uint8Array;
}
