import type { Profile } from '../host/abi.ts';

export type Language = 'c' | 'c++';

export type Input =
  | { kind: 'source'; path: string; language?: Language }
  /** An object or an archive. */
  | { kind: 'binary'; path: string }
  | { kind: 'library'; name: string };

/** Where the work stops: after -E, -fsyntax-only, -S, -c, or at a module. */
export type Stage = 'preprocess' | 'syntax' | 'assembly' | 'object' | 'link';

export interface DependencyRequest {
  /** -M or -MM: the rule is the output. */
  isOnlyOutput?: boolean;
  /** -MD or -MMD. */
  isSideOutput?: boolean;
  file?: string;
  targets: string[];
  hasPhonyTargets?: boolean;
}

/** What a command line asks for. */
export interface Request {
  stage: Stage;
  inputs: Input[];
  output?: string;
  profile?: Profile;
  verbose: boolean;
  checked: boolean;
  fused: boolean;
  legacyStdio: boolean;
  stackSize: number;
  /** A code page, or 65001 for UTF-8. */
  sourceCharset?: number;
  includeFolders: { flag: string; path: string }[];
  forcedIncludes: string[];
  libraryFolders: string[];
  compilerFlags: string[];
  linkerFlags: string[];
  dependencies: DependencyRequest;
  imports: string[];
  exports: string[];
}

export const DEFAULT_STACK_SIZE = 8 << 20;

export function emptyRequest(): Request {
  return {
    stage: 'link',
    inputs: [],
    verbose: false,
    checked: false,
    fused: false,
    legacyStdio: true,
    stackSize: DEFAULT_STACK_SIZE,
    includeFolders: [],
    forcedIncludes: [],
    libraryFolders: [],
    compilerFlags: [],
    linkerFlags: [],
    dependencies: { targets: [] },
    imports: [],
    exports: [],
  };
}

/** An explicit -std= or -Werror asks for the language as the standard has it. */
export function isStrict({ compilerFlags }: Request): boolean {
  return compilerFlags.some((flag) => /^(--?std=|-ansi$|-Werror$|-pedantic-errors$)/.test(flag));
}

/** The macros of the -D flags, with their values. */
export function definedMacros({ compilerFlags }: Request): Map<string, string> {
  const macros = new Map<string, string>();
  for (const flag of compilerFlags) {
    const [, action, name, value = '1'] = /^-([DU])(\w+)(?:=(.*))?/s.exec(flag) ?? [];
    if (action === 'D') macros.set(name, value);
    if (action === 'U') macros.delete(name);
  }
  return macros;
}
