import { PROFILES, type Profile } from '../host/abi.ts';
import { failure } from './diagnostics.ts';
import { emptyRequest, type Input, type Language, type Request, type Stage } from './request.ts';
import { codePageNamed } from './source/charsets.ts';
import { asText, type Workspace } from './workspace.ts';

export const SOURCE_FILE = /\.(c|i|cpp|cc|cxx|c\+\+|ii)$/i;
export const BINARY_FILE = /\.(o|obj|a|lib|lo)$/i;

/** Flags that only mean something to a native toolchain, or whose effect would hide the objects or messages from us. */
const IGNORED =
  /^-(pipe|static(-lib.*)?|rdynamic|pthread|(no-)?pie|m32|m64|march=.*|mtune=.*|mconsole|municode|msse.*|mavx.*|f(no-)?(pic|pie|PIC|PIE|lto.*|common|stack-protector.*|color-diagnostics|diagnostics-color.*|permissive)|fexec-charset=.*)$/;
const IGNORED_BY_LINKER =
  /^(-E|--?export-dynamic|--(no-)?as-needed|--(start|end)-group|-B(static|dynamic)|--no-undefined|-rpath(=.*)?|--(no-)?whole-archive|--dependency-file=.*)$/;

const STAGES: Record<string, Stage> = {
  '-E': 'preprocess',
  '-fsyntax-only': 'syntax',
  '-S': 'assembly',
  '-c': 'object',
};

const LARGEST_STACK = 1 << 30;

/** Reads the words of a `cc` command. */
export function parseCommandLine(words: readonly string[], workspace: Workspace): Request {
  return new Parser(words.flatMap((word) => expandResponseFile(word, workspace))).parse();
}

class Parser {
  private readonly request = emptyRequest();
  private language?: Language;

  private readonly switches: Record<string, () => unknown> = {
    '-v': () => (this.request.verbose = true),
    '--verbose': () => (this.request.verbose = true),
    '--check': () => (this.request.checked = true),
    '--fuse': () => (this.request.fused = true),
    '--no-legacy-stdio': () => (this.request.legacyStdio = false),
    '-M': () => this.listDependencies(),
    '-MM': () => this.listDependencies(),
    '-MD': () => (this.request.dependencies.isSideOutput = true),
    '-MMD': () => (this.request.dependencies.isSideOutput = true),
    '-MP': () => (this.request.dependencies.hasPhonyTargets = true),
    '-s': () => this.request.linkerFlags.push('--strip-debug'),
    '-shared': () => refuse('there are no shared libraries. Make an archive with `wasmcrt ar`'),
  };

  /** The value is the next word, or is joined on: after "=" if the flag starts with two dashes. */
  private readonly valued: Record<string, (value: string) => unknown> = {
    '--profile': (name) => (this.request.profile = parseProfile(name)),
    '--stack-size': (size) => (this.request.stackSize = parseStackSize(size)),
    '--source-charset': (name) => (this.request.sourceCharset = codePageNamed(name)),
    '-finput-charset=': (name) => (this.request.sourceCharset = codePageNamed(name)),
    '--import': (names) => this.request.imports.push(...names.split(',')),
    '--export': (names) => this.request.exports.push(...names.split(',')),
    '-fsanitize=': () => (this.request.checked = true),
    '-o': (path) => (this.request.output = path),
    '-x': (name) => (this.language = parseLanguage(name)),
    '-D': (macro) => this.request.compilerFlags.push(`-D${macro}`),
    '-U': (macro) => this.request.compilerFlags.push(`-U${macro}`),
    '-I': (path) => this.search('-I', path),
    '-iquote': (path) => this.search('-iquote', path),
    '-isystem': (path) => this.search('-isystem', path),
    '-idirafter': (path) => this.search('-idirafter', path),
    '-include': (path) => this.request.forcedIncludes.push(slashed(path)),
    '-L': (path) => this.request.libraryFolders.push(slashed(path)),
    '-l': (name) => this.request.inputs.push({ kind: 'library', name }),
    '-MF': (path) => (this.request.dependencies.file = path),
    '-MT': (target) => this.request.dependencies.targets.push(target),
    '-MQ': (target) => this.request.dependencies.targets.push(quoteForMake(target)),
    '-Wl,': (list) => this.tellLinker(list.replace(/(^|,)-rpath,[^,]*/g, '').split(',')),
    '-Xlinker': (flag) => this.tellLinker([flag]),
    '-Xclang': (flag) => this.request.compilerFlags.push('-Xclang', flag),
    '-mllvm': (flag) => this.request.compilerFlags.push('-mllvm', flag),
  };

  constructor(private readonly words: string[]) {}

  parse(): Request {
    for (let word; (word = this.words.shift()) !== undefined;) {
      if (word === '-' || !word.startsWith('-')) this.request.inputs.push(this.input(slashed(word)));
      else if (word in STAGES) this.stopAt(STAGES[word]);
      else if (word in this.switches) this.switches[word]();
      else if (!this.takeValued(word) && !IGNORED.test(word)) this.request.compilerFlags.push(word);
    }
    return this.request;
  }

  private takeValued(word: string): boolean {
    for (const [flag, take] of Object.entries(this.valued)) {
      const start = flag.startsWith('--') ? `${flag}=` : flag;
      if (word !== flag && !word.startsWith(start)) continue;
      take(word === flag ? (this.words.shift() ?? refuse(`${flag} needs a value`)) : word.slice(start.length));
      return true;
    }
    return false;
  }

  private input(path: string): Input {
    if (this.language) return { kind: 'source', path, language: this.language };
    const isHeader = /\.(h|hpp)$/i.test(path);
    if (SOURCE_FILE.test(path) || isHeader || path === '-') return { kind: 'source', path };
    return { kind: 'binary', path };
  }

  private stopAt(stage: Stage): void {
    const order = [...Object.values(STAGES), 'link'];
    if (order.indexOf(stage) < order.indexOf(this.request.stage)) this.request.stage = stage;
  }

  private listDependencies(): void {
    this.request.dependencies.isOnlyOutput = true;
    this.stopAt('preprocess');
  }

  private search(flag: string, path: string): void {
    this.request.includeFolders.push({ flag, path: slashed(path) });
  }

  private tellLinker(flags: string[]): void {
    // The module's record must know the size of the stack, however it was asked for.
    const rest = flags.join(',').replace(/(?:^|,)(?:-z,?stack-size=|--stack[,=])(\w+)/, (_, size: string) => {
      this.request.stackSize = parseStackSize(size);
      return '';
    });
    this.request.linkerFlags.push(...rest.split(',').filter((flag) => flag && !IGNORED_BY_LINKER.test(flag)));
  }
}

function refuse(problem: string): never {
  throw failure(problem);
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}

export function parseProfile(name: string): Profile {
  return PROFILES.find((profile) => profile === name) ?? refuse(`the profile is ucrt or posix, not "${name}"`);
}

function parseLanguage(name: string): Language | undefined {
  if (name === 'none') return undefined;
  return name === 'c' || name === 'c++' ? name : refuse(`-x takes c, c++ or none, not "${name}"`);
}

function parseStackSize(text: string): number {
  const [, number, unit = ''] = /^(0x[\da-f]+|\d+)(?:([kmg])(?:i?b)?)?$/i.exec(text) ?? [];
  const size = Number(number) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase());
  if (!(size >= 4096 && size <= LARGEST_STACK)) refuse(`the stack size is from 4K to 1G, such as 64M, not "${text}"`);
  return Math.ceil(size / 16) * 16;
}

export function quoteForMake(path: string): string {
  return path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$');
}

/** `@file` stands for the words in the file. */
export function expandResponseFile(word: string, workspace: Workspace): string[] {
  const content = word.startsWith('@') && workspace.read(word.slice(1));
  if (!content) return [word];
  const words = asText(content).match(/(?:"(?:\\.|[^"])*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.map((quoted) => quoted.replace(/\\(["' \\])|["']/g, '$1'));
}
