import type { Profile } from '../host/abi.ts';
import { CHECK_FLAGS, headerFlags, languageFlags, lenientFlags, targetFlags } from './arguments.ts';
import type { Backend, Job, Places, Toolchain } from './backend.ts';
import { isError, parseReports, report, type Report } from './diagnostics.ts';
import { INCLUDE_FOLDER, type Headers } from './headers.ts';
import { markObject } from './objects/mark.ts';
import { WasmObject } from './objects/object.ts';
import { Overlay } from './overlay.ts';
import { joinPath, resolvePath } from './paths.ts';
import { Repairs } from './repairs.ts';
import { isStrict, type Request, type Stage } from './request.ts';
import type { Encoding } from './source/encoding.ts';
import type { SourceFile } from './source/files.ts';
import { inlineFunctions, withIntMain } from './source/habits.ts';
import type { Unit } from './source/unit.ts';
import { showsCast, Warnings } from './warnings.ts';
import { asBytes, asText, type Workspace } from './workspace.ts';

/** What the units of a build share. */
export interface Build {
  request: Request;
  workspace: Workspace;
  toolchain: Toolchain;
  headers: Headers;
  profile: Profile;
  encoding: Encoding;
  files: SourceFile[];
}

export interface Translation {
  /** Missing if the unit does not compile. */
  output?: Uint8Array;
  reports: Report[];
  /** The user's files that went into it. */
  dependencies: string[];
}

const STAGE_FLAGS: Record<Stage, string> = {
  preprocess: '-E',
  syntax: '-fsyntax-only',
  assembly: '-S',
  object: '-c',
  link: '-c',
};

const BUILTIN_FOLDER = '/wasmcrt/clang';
const LIBCXX_FOLDER = `${BUILTIN_FOLDER}/c++/v1`;
const ALIAS_FOLDER = '/wasmcrt/aliases';
const PRELUDE = '/wasmcrt/prelude.h';
const MOST_ATTEMPTS = 12;

/** Takes one unit as far as the request says. */
export async function translate(unit: Unit, build: Build): Promise<Translation> {
  const { store } = build.toolchain;
  const key = cacheKey(unit, build);
  const [summary, output] = store?.get(key) ?? [];
  if (output) return { ...JSON.parse(asText(summary)), output };

  const knownFiles = unit.files.size;
  const translation = await new Translator(unit, build).run();
  // The key does not cover a header that was found late.
  if (translation.output && unit.files.size === knownFiles) {
    store?.set(key, [asBytes(JSON.stringify({ ...translation, output: undefined })), translation.output]);
  }
  return translation;
}

function cacheKey(unit: Unit, { request, profile, encoding, toolchain, headers, files }: Build): Uint8Array[] {
  const { stage, compilerFlags, includeFolders, forcedIncludes, checked, verbose, sourceCharset } = request;
  const elsewhere = files.filter((file) => !unit.distinctFiles.includes(file));
  const settings = [
    [toolchain.backend.description, STAGE_FLAGS[stage], profile, unit.path, unit.language, checked, verbose],
    [compilerFlags, includeFolders, forcedIncludes, sourceCharset, encoding.codePage, encoding.sourceCodePage],
    [Array.from(unit.files, ([path, file]) => [path, file.path]), [...unit.resources.keys()], [...unit.aliases]],
    // No header is added for a function that another file defines.
    elsewhere.flatMap(({ functions }) => functions.map(({ name }) => name)).filter((name) => headers.declaring(name)),
  ];
  return [
    asBytes(JSON.stringify(settings)),
    ...unit.distinctFiles.map(({ bytes }) => bytes),
    ...unit.resources.values(),
  ];
}

class Translator {
  private readonly isLenient: boolean;
  private readonly repairs: Repairs;
  private readonly warnings: Warnings;
  private readonly inlined: string[];
  private readonly contents = new Map<SourceFile, Uint8Array>();

  constructor(
    private readonly unit: Unit,
    private readonly build: Build,
  ) {
    this.isLenient = !isStrict(build.request);
    this.repairs = new Repairs(unit, build.files, build.headers, this.isLenient);
    this.warnings = new Warnings(build.request.compilerFlags, this.isLenient);
    this.inlined = this.isLenient && unit.language === 'c' ? inlineFunctions(unit.distinctFiles) : [];
  }

  async run(): Promise<Translation> {
    // A repair can be wrong, and then the errors of an earlier attempt are the true ones.
    let fewest: Report[] | undefined;
    for (let attempt = 1; ; attempt++) {
      await this.prepareFiles();
      const { succeeded, messages, outputs } = await this.backend.run('clang', (at) => this.plan(at));
      const reports = parseReports(messages);
      const mayImprove = attempt < MOST_ATTEMPTS && (await this.learnFrom(reports));
      if (succeeded && !mayImprove) return this.finish(reports, outputs);
      if (!succeeded && (!fewest || severityOf(reports) <= severityOf(fewest))) fewest = reports;
      if (mayImprove) continue;
      const shown = this.warnings.shown(fewest!);
      if (!shown.some(isError)) shown.push(report('error', 'the compiler stopped', this.unit.path));
      return { reports: shown, dependencies: [] };
    }
  }

  private get backend(): Backend {
    return this.build.toolchain[this.unit.usesLibcxx ? 'packaged' : 'backend'];
  }

  private async learnFrom(reports: Report[]): Promise<boolean> {
    for (const { message, file } of reports) {
      const missing = /^'(.+)' file not found/.exec(message)?.[1];
      if (missing && (await this.unit.includeLate(missing, file ?? this.unit.path))) return true;
    }
    return this.repairs.learnFrom(reports);
  }

  private async prepareFiles(): Promise<void> {
    const { encoding } = this.build;
    for (const file of this.unit.distinctFiles.filter((candidate) => !this.contents.has(candidate))) {
      const text = await encoding.textOf(file);
      const fixed = this.isLenient && this.unit.language === 'c++' ? withIntMain(text) : text;
      this.contents.set(file, encoding.encode(fixed, this.unit.isUnicode));
    }
  }

  private plan(places: Places): Job {
    const { unit, repairs } = this;
    const { request, workspace, headers, profile } = this.build;
    const overlay = new Overlay(places.scratch, workspace.folder);
    const changed = headers.hiding(repairs.hidden);
    for (const name of headers.names) {
      if (changed.has(name)) overlay.add(`${INCLUDE_FOLDER}/${name}`, changed.get(name)!);
      else overlay.link(`${INCLUDE_FOLDER}/${name}`, `${places.sysroot}/include/${name}`);
    }
    overlay.linkFolder(BUILTIN_FOLDER, places.builtinHeaders);
    for (const [path, file] of unit.files) overlay.add(path, this.contents.get(file)!);
    for (const [path, content] of unit.resources) overlay.add(path, content);
    for (const [name, text] of unit.aliases) overlay.add(joinPath(ALIAS_FOLDER, name), text);
    overlay.add(PRELUDE, `#pragma clang system_header\n${repairs.prelude}`);

    const args = [
      ...targetFlags(profile),
      ...languageFlags(unit.language),
      ...overlay.flags,
      '-fdebug-compilation-dir=.',
      '-fno-color-diagnostics',
      '-Qunused-arguments',
      ...(this.isLenient ? lenientFlags(unit.language) : []),
      ...(this.inlined.length > 0 ? ['-fgnu89-inline'] : []),
      ...(request.checked ? CHECK_FLAGS : []),
      ...Array.from(repairs.hidden, (name) => `-fno-builtin-${name}`),
      ...this.warnings.flags.filter((flag) => suitsLanguage(flag, unit)),
      ...request.includeFolders.flatMap(({ flag, path }) => [flag, path]),
      ...[
        '-nostdinc',
        ...headerFlags(INCLUDE_FOLDER, unit.usesLibcxx ? LIBCXX_FOLDER : undefined),
        '-isystem',
        BUILTIN_FOLDER,
      ],
      ...[ALIAS_FOLDER, ...unit.lastFolders].flatMap((folder) => ['-idirafter', folder]),
      ...[...request.forcedIncludes, ...(repairs.prelude ? [PRELUDE] : [])].flatMap((path) => ['-include', path]),
      ...['-MD', '-MT', 'unit', '-MF', `${places.scratch}/out.d`],
      ...[STAGE_FLAGS[request.stage], unit.path, '-o', `${places.scratch}/out`],
    ];
    return { args, files: overlay.files, source: unit.path };
  }

  private finish(reports: Report[], outputs: Record<string, Uint8Array>): Translation {
    const { request, profile, encoding } = this.build;
    let output = outputs.out ?? new Uint8Array();
    if (STAGE_FLAGS[request.stage] === '-c') {
      if (this.inlined.length > 0) output = new WasmObject(output).weakened(new Set(this.inlined));
      output = markObject(output, {
        profile,
        codePage: encoding.codePage,
        checked: request.checked || undefined,
        castsFunctions: reports.some(showsCast) || undefined,
        noStdioInline: this.unit.conditions.isDefined('_NO_CRT_STDIO_INLINE') || undefined,
      });
    }
    const notes = request.verbose ? this.repairs.describe().map((text) => report('note', text, this.unit.path)) : [];
    const dependencies = this.dependenciesIn(asText(outputs['out.d']));
    return { output, reports: [...notes, ...this.warnings.shown(reports)], dependencies };
  }

  /** Clang's rule has the names as they were included. Make needs them as they are on the disk. */
  private dependenciesIn(rule: string): string[] {
    const place = (path: string): string => resolvePath(this.build.workspace.folder, path);
    const words = rule.replace(/\\\r?\n/g, ' ').match(/(?:\\ |\S)+/g) ?? [];
    const unquote = (word: string): string => word.replace(/\\([ #])|\$(\$)/g, '$1$2').replaceAll('\\', '/');
    const read = new Set(words.map((word) => place(unquote(word))));
    const paths = [...this.unit.files].filter(([path]) => read.has(place(path))).map(([, file]) => file.path);
    const main = this.unit.files.get(this.unit.path)!.path;
    return [...new Set([main, ...paths, ...this.unit.resources.keys()])];
  }
}

/** One command may have both C and C++ files, and a -std= for one of them. */
function suitsLanguage(flag: string, { language }: Unit): boolean {
  return !/^--?std=/.test(flag) || flag.includes('++') === (language === 'c++');
}

/** After a missing header, clang stops and the count of errors says nothing. */
function severityOf(reports: Report[]): number {
  return reports.some(({ message }) => message.includes('file not found')) ? Infinity : reports.filter(isError).length;
}
