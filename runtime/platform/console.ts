export type OutputChannel = 1 | 2;

/** How a terminal treats typing. It starts with both on. */
export interface InputMode {
  /** Input arrives when Enter is pressed, and can be edited until then. */
  lines: boolean;
  echo: boolean;
  /** Ctrl-C and the other control keys arrive as input. A terminal may keep them for itself. */
  controlKeys?: boolean;
}

/** The three standard streams. A terminal speaks UTF-8 and ANSI sequences both ways. */
export interface ConsoleDevice {
  isTerminal(descriptor: 0 | OutputChannel): boolean;
  /** The bytes are valid during the call only. */
  write(channel: OutputChannel, bytes: Uint8Array): void;
  /**
   * Gives the count of bytes, 0 at the end of input, or undefined when there is none yet. It never blocks, unless
   * `mayBlock` says that the caller would only wait.
   */
  read(into: Uint8Array, mayBlock?: boolean): number | undefined;
  setInputMode(mode: InputMode): void;
  size(): { columns: number; rows: number };
}
