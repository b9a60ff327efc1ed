import type { Report } from '../diagnostics.ts';
import { explainMissing } from '../missing-names.ts';
import type { Part } from './inputs.ts';
import type { LibraryIndex } from './library.ts';

const SYSROOT_FOLDER = /^.*sysroot[\\/]lib[\\/](\w+[\\/])?/;
const UNDEFINED = /^(.+): undefined symbol: (.+)$/;

export interface LinkContext {
  /** How messages call the result. */
  target: string;
  parts: Part[];
  library: LibraryIndex;
  /** The names that --no-legacy-stdio keeps from the program. */
  withheld: ReadonlySet<string>;
}

/** Turns the linker's errors, one for each use of an undefined name, into one that explains each name. */
export function explainUndefined(reports: Report[], context: LinkContext): Report[] {
  const users = new Map<string, Set<string>>();
  const others = reports.filter(({ message }) => {
    const [, user, name] = UNDEFINED.exec(message) ?? [];
    if (name) users.set(name, (users.get(name) ?? new Set<string>()).add(user.replace(SYSROOT_FOLDER, '')));
    return !name;
  });
  if (users.size === 0) return others;

  const { library, parts, target } = context;
  const own = parts.flatMap(({ object }) => object.definitions.map(({ name }) => name));
  const known = [...own, ...library.imports, ...library.linked].filter((name) => !name.startsWith('__'));
  const entries = [...users].map(([name, set]) => ({
    name,
    labels: [...set],
    advice: advise(name, [...set], known, context),
  }));
  const message = `cannot link ${target}: ${users.size === 1 ? '1 name is' : `${users.size} names are`} undefined`;
  const lines = entries.flatMap(({ name, labels, advice }) => [
    `  ${name}, used by ${labels.join(', ')}`,
    ...advice.map((sentence) => `    ${sentence}`),
  ]);
  const notes = entries.map(({ name, labels, advice }) => ({
    severity: 'error' as const,
    message: [`${name} is undefined.`, ...advice].join(' '),
    file: labels[0],
  }));
  return [...others, { severity: 'error', message, notes, text: `error: ${message}\n\n${lines.join('\n')}\n` }];
}

function advise(name: string, labels: string[], known: string[], { parts, withheld }: LinkContext): string[] {
  if (withheld.has(name)) {
    const hasMacro = parts.some(({ label, mark }) => labels.includes(label) && mark?.noStdioInline);
    const cause = hasMacro
      ? 'was compiled with _NO_CRT_STDIO_INLINE'
      : 'lacks the inline definition, as under _NO_CRT_STDIO_INLINE';
    return [
      `${labels.join(', ')} ${cause}, and --no-legacy-stdio withholds the plain names.`,
      `Compile it ${hasMacro ? 'without the macro' : 'with the header'}, or link without the flag.`,
    ];
  }
  const plain = name.replace(/\(.*/, '');
  const mangled = `_Z${plain.length}${plain}`;
  const isTwin = (other: string): boolean => (plain === name ? other.startsWith(mangled) : other === plain);
  const twin = parts.find(({ object }) => object.definitions.some((symbol) => isTwin(symbol.name)));
  if (twin) return [`${twin.label} defines it, but one file is C and the other C++. Declare it extern "C" in C++.`];
  const explanation = explainMissing(plain, known);
  return explanation ? [explanation] : [];
}
