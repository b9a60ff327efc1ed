// Old C on a strict machine: reads clang's complaints, and decides what to change for another attempt.
import { isError, type Report } from './diagnostics.ts';
import { INCLUDE_FOLDER, type Headers } from './headers.ts';
import type { SourceFile } from './source/files.ts';
import { seemsToDeclare } from './source/text.ts';
import type { Unit } from './source/unit.ts';
import type { Diagnostic } from './types.ts';

const UNDECLARED_FUNCTION =
  /^(?:call to undeclared (?:library )?function|implicit(?:ly declaring library| declaration of) function) '(\w+)'/;
const UNDECLARED_NAME = /^(?:use of undeclared identifier|unknown type name) '(\w+)'/;
const CLASH =
  /^(conflicting types|redefinition of|typedef redefinition|(non-)?static declaration of|functions that differ only|declaration (of|conflicts)|reference to '\w+' is ambiguous|use of '\w+' with tag type|definition of type|exception specification|cannot apply asm label|target of using declaration|at most one overload|redeclaration of|'\w+' macro redefined)/;
const BAD_CALL = /^(too (many|few) arguments to function call|passing '.*' to parameter of incompatible type)/;
const BASIC_TYPES = /^(?:\s|[*,[\]]|\b(?:void|char|short|int|long|float|double|signed|unsigned|const)\b)*$/;

/** `char far *screen`, and not `return far * 2`. */
const POINTER_SIZE =
  /\b(?:void|char|short|int|long|float|double|unsigned|(?:struct|union)\s+\w+)\s+(_{0,2}(?:far|near|huge))\s*(?:\(?\*|\s\w)/g;

/** Data that programs declare by hand, and that our headers reach through a function. */
const HAND_DECLARED = /\bextern\s[\w\s*,]*\b(errno|_?environ|opt(?:arg|ind|err|opt))\b/g;

const isOurs = ({ file }: Diagnostic): boolean => file?.startsWith(INCLUDE_FOLDER) ?? false;

/** What is changed around one unit so that it compiles. The user's text stays as it is. */
export class Repairs {
  /** Names of the library that the program has for its own. */
  readonly hidden = new Set<string>();
  /** By the name that needed it. */
  private readonly addedHeaders = new Map<string, string>();
  private readonly prototypes = new Map<string, string>();
  /** Such as `struct node`, where a parameter list is the first to name it. */
  private readonly tags = new Set<string>();
  private readonly pointerSizes = new Set<string>();

  constructor(
    private readonly unit: Unit,
    /** Every file of the build. */
    private readonly program: SourceFile[],
    private readonly headers: Headers,
    private readonly isLenient: boolean,
  ) {
    const code = unit.certain.map((piece) => piece.code).join('');
    for (const [declaration] of code.matchAll(HAND_DECLARED)) {
      const names = declaration.match(/\b(errno|_?environ|opt(arg|ind|err|opt))\b/g)!;
      for (const name of names) if (!name.startsWith('opt') || this.callsOurGetopt(code)) this.addHeaderFor(name);
    }
  }

  /** The text to compile before the source. */
  get prelude(): string {
    const includes = [...new Set(this.addedHeaders.values())].map((header) => `#include <${header}>\n`);
    const macros = Array.from(this.pointerSizes, (word) => `#define ${word}\n`);
    return [...includes, ...macros, ...Array.from(this.tags, (tag) => `${tag};\n`), ...this.prototypes.values()].join(
      '',
    );
  }

  /** For -v. */
  describe(): string[] {
    return [
      ...Array.from(this.addedHeaders, ([name, header]) => `added <${header}> for ${name}`),
      ...Array.from(this.prototypes.keys(), (name) => `declared ${name} before its first call`),
      ...Array.from(this.tags, (tag) => `declared ${tag} before its first use`),
      ...Array.from(this.pointerSizes, (word) => `ignored the pointer size ${word}`),
      ...Array.from(this.hidden, (name) => `hid the library's ${name}`),
    ];
  }

  /** Whether another attempt might do better. */
  learnFrom(reports: Report[]): boolean {
    const repairs = [this.hidden, this.addedHeaders, this.prototypes, this.tags, this.pointerSizes];
    const size = (): number => repairs.reduce((sum, kind) => sum + kind.size, 0);
    const before = size();
    for (const report of reports) {
      const clashing = this.clashingName(report);
      if (clashing) this.hidden.add(clashing);
    }
    for (const report of reports) this.supplyDeclaration(report);
    if (this.isLenient) for (const report of reports) this.followDialect(report);
    return size() > before;
  }

  /** What Turbo C and Visual Studio read otherwise than the standard does. */
  private followDialect(report: Report): void {
    const tag = /^declaration of '((?:struct|union) \w+)' will not be visible/.exec(report.message)?.[1];
    if (tag) this.tags.add(tag);
    if (isError(report)) for (const [, word] of report.text.matchAll(POINTER_SIZE)) this.pointerSizes.add(word);
  }

  private clashingName(report: Report): string | undefined {
    const { message, notes } = report;
    // A macro of the program's replaces ours by itself, if it comes second.
    if (!isError(report) && !(report.option === 'macro-redefined' && isOurs(report))) return undefined;

    for (const note of notes) {
      const macro = /^(?:expanded from macro '(\w+)'|macro '(\w+)' defined here)/.exec(note.message);
      const name = macro?.[1] ?? macro?.[2];
      if (!name || isOurs(note) === isOurs(report)) continue;
      if (isOurs(report) || this.isDeclaredByUnit(name)) return name;
    }

    const builtin = notes.map((note) => /^'(\w+)' is a builtin with type/.exec(note.message)?.[1]).find(Boolean);
    if (builtin) return builtin;
    if (CLASH.test(message) && [report, ...notes].some(isOurs)) {
      const quoted = /^(typedef|at most)/.test(message) ? undefined : /'(\w+)'/.exec(message)?.[1];
      return quoted ?? nameAtCaret(report);
    }
    return this.isLenient && BAD_CALL.test(message) ? this.misusedWithoutHeader(report) : undefined;
  }

  /** With no prototype in sight, old compilers let `exit()` pass, and the name may be of another file of the program. */
  private misusedWithoutHeader({ notes, text }: Report): string | undefined {
    const declared = notes.map((note) => /^'(\w+)' declared here/.exec(note.message)?.[1]).find(Boolean);
    const named = declared ? [declared] : (text.match(/\w+(?=\s*\()/g) ?? []);
    return named.find((name) => this.addedHeaders.has(name) || (name === 'exit' && /exit\s*\(\s*\)/.test(text)));
  }

  private supplyDeclaration(report: Report): void {
    const { message, notes } = report;
    if (!this.isLenient && isError(report)) return;
    const called = UNDECLARED_FUNCTION.exec(message)?.[1];
    const suggested = notes.map((note) => /^include the header <(.+?)>/.exec(note.message)?.[1]).find(Boolean);
    if (called) this.addHeaderFor(called, suggested);

    // In C, a missing name in small letters is far likelier to be a variable that the program forgot.
    const used = UNDECLARED_NAME.exec(message)?.[1];
    const isLibraryLike = /^[A-Z_]\w{2,}$|_t$|^(std(in|out|err)|errno|bool|true|false)$/;
    if (used && (isLibraryLike.test(used) || report.text.includes(`${used}(`))) this.addHeaderFor(used);

    const late = /^(?:conflicting types for|static declaration of) '(\w+)'/.exec(message)?.[1];
    if (late && notes.some((note) => note.message.startsWith('previous implicit declaration'))) this.declare(late);
  }

  private addHeaderFor(name: string, suggested?: string): void {
    if (this.hidden.has(name) || this.addedHeaders.has(name)) return;
    const header = this.headers.declaring(name) ?? (suggested && this.headers.has(suggested) ? suggested : undefined);
    if (header && !this.isDefinedByProgram(name)) this.addedHeaders.set(name, header);
  }

  /** For a function that is called above its definition, and does not return `int`. */
  private declare(name: string): void {
    const definitions = this.unit.distinctFiles.flatMap(({ functions }) => functions);
    const definition = definitions.find((candidate) => candidate.name === name);
    if (!definition) return;
    const result = definition.head || 'int';
    if (!BASIC_TYPES.test(result.replace(/\b(static|inline|struct\s+\w+(?=\s*\*))/g, ''))) return;
    // The first bound of an array parameter means nothing, and may be a macro that is not yet defined.
    const parameters = definition.parameters.replace(/(?<=\w\s*)\[[^\]]*\]/g, '[]');
    const types = parameters.replace(/\bstruct\s+\w+(?=\s*\*)/g, '').replace(/\w+\s*(\[\d*\]\s*)*(?=,|$)/g, '');
    const isSelfContained = BASIC_TYPES.test(types) && /\w/.test(types);
    const tags = (`${result} ${parameters}`.match(/\bstruct\s+\w+/g) ?? []).map((tag) => `${tag}; `);
    this.prototypes.set(name, `${tags.join('')}${result} ${name}(${isSelfContained ? parameters : ''});\n`);
  }

  private isDeclaredByUnit(name: string): boolean {
    return this.unit.distinctFiles.some(({ code }) => code.includes(name) && seemsToDeclare(code, name));
  }

  private isDefinedByProgram(name: string): boolean {
    return this.program.some((file) => file.code.includes(name) && file.functions.some((own) => own.name === name));
  }

  private callsOurGetopt(code: string): boolean {
    return /\bgetopt(_long)?\s*\(/.test(code) && !this.isDefinedByProgram('getopt');
  }
}

/** The identifier that clang's first excerpt points at. */
function nameAtCaret({ text }: Report): string | undefined {
  const [, line, lead] = /^ *\d+ \| (.*)\n *\| ([ ~]*)\^/m.exec(text) ?? [];
  return line && /^\w+/.exec(line.slice(lead.length))?.[0];
}
