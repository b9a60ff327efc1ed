import type { Sysroot } from './backend.ts';
import { DIRECTIVE, withoutComments } from './source/text.ts';
import { asText } from './workspace.ts';

/** Where our headers seem to be, whichever clang runs. */
export const INCLUDE_FOLDER = '/wasmcrt/include';

const BUILTIN_HEADERS = 'float iso646 stdalign stdarg stdatomic stdbool stdckdint stddef stdnoreturn tgmath'
  .split(' ')
  .map((name) => `${name}.h`);

// prettier-ignore
const BUILTIN_NAMES: Record<string, string> = {
  bool: 'stdbool.h', true: 'stdbool.h', false: 'stdbool.h', NULL: 'stddef.h', size_t: 'stddef.h', wchar_t: 'stddef.h',
  ptrdiff_t: 'stddef.h', offsetof: 'stddef.h', va_start: 'stdarg.h', va_arg: 'stdarg.h', va_end: 'stdarg.h',
};

const DECLARED_NAME = /\b(?<!\b(?:return|else) )(?<=[\w*}] ?)([A-Za-z_]\w*)[(;]/g;
const DECLARED_BY_MACRO = /^__WASMCRT_\w+\((\w+), *(\w*)(?:, *(_[a-z]\w*))?/gm;

/** Our headers: which there are, and what they declare. */
export class Headers {
  /** As a program includes them. */
  readonly names: string[];
  private index?: Map<string, string>;

  constructor(private readonly sysroot: Sysroot) {
    this.names = sysroot.paths.filter((path) => path.startsWith('include/')).map((path) => path.slice(8));
  }

  has(name: string): boolean {
    return [name, `c++/${name}`].some((path) => this.names.includes(path)) || BUILTIN_HEADERS.includes(name);
  }

  mayBeLibcxx(name: string): boolean {
    return (
      /^([a-z_]+|cxxabi\.h)$/.test(name) || (this.names.includes(`libc++/${name}`) && !/^(pthread|sched)/.test(name))
    );
  }

  findInAnyCase(name: string): string | undefined {
    return this.has(name.toLowerCase()) ? name.toLowerCase() : undefined;
  }

  text(name: string): string {
    return asText(this.sysroot.read(`include/${name}`));
  }

  /** The header to add for a name. It is often a part of a standard one, which brings fewer names that could clash. */
  declaring(name: string): string | undefined {
    if (Object.hasOwn(BUILTIN_NAMES, name)) return BUILTIN_NAMES[name];
    if (/^(U?(INT|LONG|SHRT)|[SU]?CHAR)_(MAX|MIN|BIT)$/.test(name)) return 'limits.h';
    if (/^(FLT|L?DBL)_[A-Z_]+$/.test(name)) return 'float.h';
    if (/^u?int(\d+|ptr|max)_t$/.test(name)) return 'stdint.h';
    if (/^_(str|wcs)(dec|n?inc|ncnt|spnp|(ncat|ncpy|n?set|tok)(_s)?_l)$/.test(name))
      return 'wasmcrt/generic_stand_ins.h';
    return (this.index ??= this.buildIndex()).get(name);
  }

  /** The headers that mention these names, with the names changed so that the program can have them. */
  hiding(names: ReadonlySet<string>): Map<string, string> {
    const changed = new Map<string, string>();
    if (names.size === 0) return changed;
    const pattern = new RegExp(
      String.raw`^\s*#\s*include.*|__WASMCRT_ALIAS\(\w+\)|\b(${[...names].join('|')})\b`,
      'gm',
    );
    for (const header of this.names) {
      const text = this.text(header);
      const hidden = text.replace(pattern, (whole, name) => (name ? `__wasmcrt_hidden_${name}` : whole));
      if (hidden !== text) changed.set(header, hidden);
    }
    return changed;
  }

  private buildIndex(): Map<string, string> {
    const index = new Map<string, string>();
    const isForC = (name: string): boolean => name.endsWith('.h') && !/overloads|^libc/.test(name);
    const texts = this.names.filter(isForC).map((name) => [name, this.text(name)]);
    for (const [header, text] of texts.sort((left, right) => right[1].length - left[1].length)) {
      const code = withoutComments(text);
      for (const [, name] of code.matchAll(/^\s*#\s*define\s+(\w+)/gm)) index.set(name, header);
      const declarations = code.replace(DIRECTIVE, '');
      for (const [, name] of declarations.matchAll(DECLARED_NAME)) index.set(name, header);
      for (const [, ...names] of declarations.matchAll(DECLARED_BY_MACRO))
        for (const name of names.filter(Boolean)) index.set(name, header);
    }
    return index;
  }
}
