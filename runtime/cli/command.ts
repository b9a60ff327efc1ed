/** What a file of this folder exports to be a command. */
export interface Command {
  /** Printed for `--help`. */
  help: string;
  /** Gives the exit code. */
  main(args: string[]): Promise<number>;
}

/** A mistake of the user's. It is printed as one line, with no stack. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
