import type { Profile } from '../host/abi.ts';
import type { ProgramSettings } from '../host/options.ts';

/** One run of a program, and the files that say what it should do. Paths are absolute. */
export interface Fixture {
  /** Its path from the working directory. */
  name: string;
  folder: string;
  sources: string[];
  /** Each of these files may be absent. */
  settings: string;
  stdin: string;
  expected: string;
  /** The folder that fills the program's working directory. */
  files: string;
  /** A case folder is exact about its input, and may leave its output unchecked. */
  isCase: boolean;
}

/** What `case.json` may hold. */
export interface FixtureSettings extends Omit<ProgramSettings, 'files'> {
  profile?: Profile;
  flags?: string[];
  exitCode?: number;
}

export interface FixtureOptions {
  /** Milliseconds that each run may take. The default is 10,000. */
  timeout?: number;
  /** Compiler flags for every fixture. */
  flags?: readonly string[];
  /** Write the expected output from what the program prints. */
  update?: boolean;
}

export interface Verdict {
  name: string;
  status: 'passed' | 'failed' | 'updated';
  milliseconds: number;
  /** Why it failed: one line, then perhaps details. */
  message?: string;
}
