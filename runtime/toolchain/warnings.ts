import { INCLUDE_FOLDER } from './headers.ts';
import type { Report } from './diagnostics.ts';

const CAST = 'cast-function-type-mismatch';
const NO_PROTOTYPE = 'deprecated-non-prototype';
const UNDECLARED = 'implicit-function-declaration';
const WRONG_FUNCTION = 'incompatible-function-pointer-types';

/** The driver learns from these, so they are on whatever the user says. */
const WATCHED = [CAST, NO_PROTOTYPE, UNDECLARED, WRONG_FUNCTION];

/** They would complain of what the driver has done on purpose. */
const SILENCED = [
  'invalid-source-encoding',
  'nonportable-include-path',
  'microsoft-include',
  'pragma-system-header-outside-header',
];

/** Whether the program may call a function through a pointer of another type. */
export function showsCast({ option, message }: Report): boolean {
  if (option === NO_PROTOTYPE) return message.startsWith('passing arguments to a function');
  if (option === 'incompatible-pointer-types') return message.includes('(*)(');
  return option === CAST || option === WRONG_FUNCTION;
}

/** Asks clang for the warnings that the driver needs, and shows the user those that the user asked for. */
export class Warnings {
  /** The user's compiler flags, amended. */
  readonly flags: string[];
  private readonly unwanted: string[];
  private readonly showsNone: boolean;

  constructor(userFlags: string[], isLenient: boolean) {
    const has = (...names: string[]): boolean => names.some((name) => userFlags.includes(`-W${name}`));
    const isC89 = userFlags.some((flag) => /^(-ansi|--?std=(c|gnu)(89|90))$/.test(flag));
    const isWanted: Record<string, boolean> = {
      [CAST]: has(CAST, 'cast-function-type', 'extra') && !has('no-cast-function-type'),
      [NO_PROTOTYPE]: has(NO_PROTOTYPE) || !(isLenient || isC89),
      [UNDECLARED]: has(UNDECLARED, 'all') || !isC89,
    };
    this.showsNone = userFlags.includes('-w');
    this.unwanted = WATCHED.filter((name) => has(`no-${name}`) || isWanted[name] === false);
    this.flags = [
      ...userFlags.filter((flag) => flag !== '-w' && !(this.showsNone && flag === '-Werror')),
      ...SILENCED.map((name) => `-Wno-${name}`),
      ...this.unwanted.flatMap((name) => [`-W${name}`, `-Wno-error=${name}`]),
    ];
  }

  shown(reports: Report[]): Report[] {
    return reports.filter(({ severity, option = '', notes }) => {
      const replacesOurMacro = option === 'macro-redefined' && notes[0]?.file?.startsWith(INCLUDE_FOLDER);
      return severity !== 'warning' || !(this.showsNone || replacesOurMacro || this.unwanted.includes(option));
    });
  }
}
