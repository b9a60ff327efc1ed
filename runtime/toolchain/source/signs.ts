import { seemsToDeclare, withoutLiterals } from './text.ts';
import type { Unit } from './unit.ts';

const WINDOWS_HEADERS =
  `alloc conio crtdbg dir direct dos graph graphics io mbctype mbstring mem mmsystem pch process sal
  share stdafx tchar winbase wincon windows winuser sys/timeb sys/utime sys/locking`.split(/\s+/);

const HEADER = /#\s*include\s*["<]\s*([^">\n]+?)[\s.]*[">]/g;

/** Each finds the text to quote. */
const HABITS = [
  /\bvoid\s+main\b/,
  /#\s*pragma\s+(warning|comment)\b/,
  /\bsystem\s*\(\s*"\s*(pause|cls|color|title|mode|chcp)\b[^"]*"\s*\)/i,
  /\bsetlocale\s*\(\s*\w+\s*,\s*"(?!(POSIX|C)[".])([a-z]{3,}|[a-z]{2}-[a-z]{2}|\.\w)[^"]*"\s*\)/i,
  /%[-\d.]*I(64|32)[diouxX]/,
];

const WINDOWS_NAME = new RegExp(
  String.raw`\b(?:__int(?:8|16|32|64)|__declspec|__cdecl|__stdcall|_CRT_[A-Z_]+|_NO_CRT_STDIO_INLINE|_TRUNCATE|_MAX_PATH)\b` +
    String.raw`|\b(?:_[a-z]\w+|\w+_s|wmain|getche?|kbhit|clrscr|gotoxy|textcolor|cprintf|randomize|Sleep|u?[il]toa` +
    String.raw`|str(?:rev|upr|lwr|n?icmp|cmpi|n?set))(?=\s*\()`,
  'g',
);
const ALSO_POSIX = /^_(exit|tolower|toupper|setjmp|longjmp)$/;

/** Why the source seems written for Windows or DOS, if it does. `isLibraryName` keeps a program's own names out. */
export function findWindowsSign(
  unit: Unit,
  program: Unit[],
  isLibraryName: (name: string) => boolean,
): string | undefined {
  const wantsAnnexK = unit.conditions.isDefined('__STDC_WANT_LIB_EXT1__');
  const isOwn = (name: string): boolean =>
    program.some((other) => other.distinctFiles.some(({ code }) => code.includes(name) && seemsToDeclare(code, name)));
  const isSign = (name: string): boolean => {
    if (/^(__|_[A-Z]|wmain$|_tmain$)/.test(name)) return true;
    if (ALSO_POSIX.test(name) || (wantsAnnexK && /^[a-z].*_s$/.test(name))) return false;
    return isLibraryName(name) && !isOwn(name);
  };
  const isOwnHeader = (name: string): boolean =>
    !/^(stdafx|pch)/i.test(name) && [...unit.files.keys()].some((path) => `/${path}`.endsWith(`/${name}`));

  if (unit.path.endsWith('.C') && unit.language === 'c') return `${unit.path} has a DOS file name`;
  const cleared = new Set<string>();
  for (const { file, code } of unit.certain) {
    for (const [, name] of code.matchAll(HEADER)) {
      const isWindows = WINDOWS_HEADERS.includes(name.toLowerCase().replace(/\.h$/, '')) && !isOwnHeader(name);
      if (isWindows || name.includes('\\')) return `${file.path} includes ${name}`;
    }
    const habit = HABITS.map((pattern) => pattern.exec(code)?.[0]).find(Boolean);
    if (habit) return `${file.path} has ${habit.replace(/\s+/g, ' ')}`;
    for (const [name] of withoutLiterals(code.replace(/^\s*#\s*define\s+(?!_CRT|_NO_CRT).*/gm, '')).matchAll(
      WINDOWS_NAME,
    )) {
      if (!cleared.has(name) && isSign(name)) return `${file.path} uses ${name}`;
      cleared.add(name);
    }
  }
  return undefined;
}
