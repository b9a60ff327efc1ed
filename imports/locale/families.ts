import { NULL, type Imports, type Pointer, type Result } from '../../runtime/host/imports.ts';

/** Takes what the locale means to its family, and then its own arguments. */
export type Member<Context> = (context: Context, ...args: number[]) => Result;

/** How Microsoft names the form of a function that takes a locale. */
export function microsoftName(name: string): string[] {
  return [`_${name.replace(/^_+/, '')}_l`];
}

/** POSIX's name for it, and Microsoft's. */
export function bothNames(name: string): string[] {
  return [`${name}_l`, `_${name}_l`];
}

function withLength<T extends object>(length: number, implementation: T): T {
  return Object.defineProperty(implementation, 'length', { value: length });
}

/** Each member as a function of the current locale, and under other names with a locale as its last argument. */
export function withLocaleForms<Context>(
  contextOf: (locale: Pointer) => Context,
  members: Record<string, Member<Context>>,
  localeNames: (name: string) => string[] = microsoftName,
): Imports {
  const imports: Imports = {};
  for (const [name, member] of Object.entries(members)) {
    const count = member.length - 1;
    imports[name] = withLength(count, (...args: number[]) => member(contextOf(NULL), ...args));
    const withLocale = withLength(count + 1, (...args: number[]) => member(contextOf(args[count]), ...args));
    for (const localeName of localeNames(name)) imports[localeName] = withLocale;
  }
  return imports;
}
