import { failure } from '../diagnostics.ts';
import type { Headers } from '../headers.ts';
import { folderOf, joinPath, nameOf, resolvePath } from '../paths.ts';
import { definedMacros, type Language, type Request } from '../request.ts';
import { findInAnyCase } from '../workspace.ts';
import { Conditions } from './conditions.ts';
import type { SourceFile, SourceFiles } from './files.ts';
import { DIRECTIVE } from './text.ts';

/** What Visual Studio's wizard writes, for a source that was copied without it. */
const STAND_INS: Record<string, string> = {
  'stdafx.h': '#include <stdio.h>\n#include <tchar.h>\n',
  'pch.h': '',
  'targetver.h': '',
  'sdkddkver.h': '',
};

const HEADER_NAME = /"([^"\n]+)"|<([^>\n]+)>/;
const DEEPEST_INCLUDE = 200;

/**
 * A source with the headers that it may include. The compiler is handed these files and sees no others, so includes
 * are followed here, as Windows resolves them, and also in branches that may not be compiled.
 */
export class Unit {
  /** By the path at which the compiler will look. */
  readonly files = new Map<string, SourceFile>();
  /** The files of #embed. */
  readonly resources = new Map<string, Uint8Array>();
  /** The text of headers that stand for misspelled or missing ones, by the name that is included. */
  readonly aliases = new Map<string, string>();
  /** Folders that Windows compilers search and clang does not. */
  readonly lastFolders = new Set<string>();
  /** Pieces of code and directives that are sure to be compiled. */
  readonly certain: { file: SourceFile; code: string }[] = [];
  readonly conditions: Conditions;
  language: Language = 'c';
  /** It includes more of the C++ library than the C headers and <new>. */
  usesLibcxx = false;
  private readonly visited = new Set<string>();

  private constructor(
    readonly path: string,
    private readonly request: Request,
    private readonly sources: SourceFiles,
    private readonly headers: Headers,
  ) {
    this.conditions = new Conditions(definedMacros(request).keys());
  }

  static async gather(
    { path, language }: { path: string; language?: Language },
    request: Request,
    sources: SourceFiles,
    headers: Headers,
  ): Promise<Unit> {
    const main = await sources.get(path);
    if (!main) throw failure(`cannot read ${path}: there is no such file`);
    // Clang would take these for the standard input and for a flag.
    const unit = new Unit(path === '-' ? '<stdin>' : path.replace(/^(?=[-@])/, './'), request, sources, headers);
    unit.language = language ?? languageOf(path, main.code);
    for (const name of request.forcedIncludes) await unit.include(name, ['']);
    for (const value of definedMacros(request).values()) await unit.includeIfHeaderName(value, [folderOf(path)]);
    await unit.visit(unit.path, main, []);
    return unit;
  }

  get distinctFiles(): SourceFile[] {
    return [...new Set(this.files.values())];
  }

  /** Whether `_T("…")` is wide. */
  get isUnicode(): boolean {
    return ['UNICODE', '_UNICODE'].some((name) => this.conditions.isDefined(name));
  }

  /** Finds a header that the compiler missed, because macros made up its name. False if that adds nothing. */
  async includeLate(name: string, includer: string): Promise<boolean> {
    const size = (): number => this.files.size + this.aliases.size + this.lastFolders.size + Number(this.usesLibcxx);
    const before = size();
    await this.include(name, [folderOf(includer), folderOf(this.path)]);
    return size() > before;
  }

  /** `folders` are those of the files that led here, the nearest first. */
  private async visit(path: string, file: SourceFile, folders: string[]): Promise<void> {
    const place = resolvePath(this.sources.workspace.folder, path);
    const key = `${place} ${this.conditions.isActive}`;
    if (this.visited.has(key) || folders.length > DEEPEST_INCLUDE) return;
    this.visited.add(key);
    this.files.set(path, file);

    const trail = [folderOf(path), ...folders];
    let done = 0;
    const advance = (end: number): void => {
      if (this.conditions.isActive) this.certain.push({ file, code: file.code.slice(done, end) });
      done = end;
    };
    for (const { 0: line, 1: directive, 2: rest, index } of file.code.matchAll(DIRECTIVE)) {
      advance(index + (/^(el|if)/.test(directive) ? 0 : line.length));
      done = index + line.length;
      this.conditions.follow(directive, rest);
      await this.followDirective(directive, rest, trail);
    }
    advance(file.code.length);
  }

  private async followDirective(directive: string, rest: string, trail: string[]): Promise<void> {
    const [, quoted, angled] = HEADER_NAME.exec(rest) ?? [];
    if (directive === 'define') return this.includeIfHeaderName(rest.replace(/\s*\w+/, ''), trail);
    if (directive === 'embed' && quoted) return this.embed(joinPath(trail[0], quoted));
    if (/^(include|import)/.test(directive) && (quoted ?? angled)) {
      return this.include(quoted ?? angled, trail, { isAngled: !quoted, findsAll: directive === 'include_next' });
    }
    for (const [, name] of rest.matchAll(/__has_include\s*\(([^)]*)\)/g)) await this.includeIfHeaderName(name, trail);
  }

  private async includeIfHeaderName(text: string, trail: string[]): Promise<void> {
    const [, opening, name] = /^\s*(["<])([^">]+\.(?:h|hpp|inc|def))[">]\s*$/.exec(text) ?? [];
    if (name) await this.include(name, trail, { isAngled: opening === '<' });
  }

  private embed(path: string): void {
    const content = this.sources.workspace.read(path);
    if (content) this.resources.set(path, content);
  }

  private async include(written: string, trail: string[], { isAngled = false, findsAll = false } = {}): Promise<void> {
    const name = written.replace(/\\+/g, '/');
    const flagged = this.request.includeFolders.filter(({ flag }) => !isAngled || flag !== '-iquote');
    const searched = [...(isAngled ? [] : [trail[0]]), ...flagged.map(({ path }) => path)];

    // Flags of different kinds are not searched in the order of the command line, so every match is handed over.
    let isFound = false;
    for (const folder of searched) {
      const file = await this.sources.get(joinPath(folder, name));
      if (!file) continue;
      await this.visit(joinPath(folder, name), file, trail);
      isFound = true;
      if (!findsAll && !isAngled && folder === trail[0]) return;
    }
    if (isFound || this.headers.has(name)) return;
    if (this.language === 'c++' && this.headers.mayBeLibcxx(name)) return void (this.usesLibcxx = true);

    const hasDrive = /^[a-z]:/i.test(name);
    const cleaned = (hasDrive ? nameOf(name) : name).replace(/^\s+|[\s.]+$/g, '');
    if (await this.includeLoosely(name, cleaned, searched, trail)) return;
    const ours = this.headers.findInAnyCase(cleaned);
    if (ours) return void this.aliases.set(name, `#include <${ours}>\n`);
    if (await this.includeLoosely(name, cleaned, trail, trail)) return;
    if (Object.hasOwn(STAND_INS, cleaned.toLowerCase())) this.aliases.set(name, STAND_INS[cleaned.toLowerCase()]);
  }

  private async includeLoosely(name: string, cleaned: string, folders: string[], trail: string[]): Promise<boolean> {
    for (const folder of new Set(folders)) {
      const real = findInAnyCase(this.sources.workspace, joinPath(folder, cleaned));
      if (real === undefined) continue;
      if (folders === trail) this.lastFolders.add(folder || '.');
      await this.visit(joinPath(folder, name), (await this.sources.get(real))!, trail);
      return true;
    }
    return false;
  }
}

/** DOS wrote every name in capitals, so `.C` is C unless it plainly is not. */
function languageOf(path: string, code: string): Language {
  if (/\.(cpp|cc|cxx|c\+\+|ii|hpp)$/i.test(path)) return 'c++';
  const isPlainlyCpp = /^\s*(#\s*include\s*<(iostream|\w+>)|using\s+namespace\b|class\s+\w+\s*[{:])/im;
  return path.endsWith('.C') && isPlainlyCpp.test(code) ? 'c++' : 'c';
}
