// From a request to its results: gather the sources, choose a profile and an encoding, compile each unit, link.
import type { Toolchain } from './backend.ts';
import { compileError, diagnosticsOf, failure, logOf, report, type Report } from './diagnostics.ts';
import { explainAbsence } from './absences.ts';
import { Headers } from './headers.ts';
import { findLibrary, LinkInput, readBinary } from './link/inputs.ts';
import { readLibraryIndex } from './link/library.ts';
import { link } from './link/link.ts';
import { chooseProfile } from './profile.ts';
import type { Input, Request } from './request.ts';
import { Charsets } from './source/charsets.ts';
import { chooseEncoding } from './source/encoding.ts';
import { SourceFiles } from './source/files.ts';
import { findWindowsSign } from './source/signs.ts';
import { Unit } from './source/unit.ts';
import { translate, type Build } from './translate.ts';
import type { CompiledModule } from './types.ts';
import type { Workspace } from './workspace.ts';

type SourceInput = Extract<Input, { kind: 'source' }>;

export interface TranslatedSource {
  path: string;
  output: Uint8Array;
  dependencies: string[];
}

export interface Products {
  sources: TranslatedSource[];
  /** If the request goes as far as linking. */
  module?: CompiledModule;
  log: string;
}

export async function drive(request: Request, workspace: Workspace, toolchain: Toolchain): Promise<Products> {
  const isLinking = request.stage === 'link';
  // A header on the command line is found by whatever includes it.
  const inputs = request.inputs.filter(
    (input) => !(isLinking && input.kind === 'source' && /\.h(pp)?$/i.test(input.path)),
  );
  const sourceInputs = inputs.filter((input): input is SourceInput => input.kind === 'source');
  if (sourceInputs.length === 0 && !(isLinking && inputs.length > 0)) throw failure('there is no source to compile');

  const ready = new Map<Input, LinkInput | undefined>();
  for (const input of isLinking ? inputs : []) {
    if (input.kind === 'binary') ready.set(input, readBinary(input.path, workspace));
    if (input.kind === 'library') ready.set(input, findLibrary(input.name, request.libraryFolders, workspace));
  }
  const { build, units, reports } = await prepare(sourceInputs, [...ready.values()], request, workspace, toolchain);

  const translations = await inParallel(units, toolchain.backend.width, (unit) => translate(unit, build));
  const said = translations.flatMap((translation) => translation.reports);
  reports.push(...said.map((one) => explainAbsence(build.encoding.readable(one))));
  if (translations.some(({ output }) => !output)) throw compileError(reports);
  const sources = translations.map(({ output, dependencies }, index) => ({
    path: sourceInputs[index].path,
    output: output!,
    dependencies,
  }));
  if (!isLinking) return { sources, log: logOf(reports) };

  sources.forEach(({ path, output }, index) => ready.set(sourceInputs[index], new LinkInput(path, output)));
  const ordered = inputs.flatMap((input) => ready.get(input) ?? []);
  const linked = await link(ordered, build.profile, request, toolchain, reports);
  const log = logOf(linked.reports);
  const module = { wasm: linked.wasm, profile: build.profile, diagnostics: diagnosticsOf(linked.reports), log };
  return { sources, module, log };
}

async function prepare(
  sourceInputs: SourceInput[],
  binaries: (LinkInput | undefined)[],
  request: Request,
  workspace: Workspace,
  toolchain: Toolchain,
): Promise<{ build: Build; units: Unit[]; reports: Report[] }> {
  const headers = new Headers(toolchain.sysroot);
  const charsets = new Charsets(toolchain.readAsset);
  const sourceFiles = new SourceFiles(workspace, charsets, request.sourceCharset);
  const units: Unit[] = [];
  for (const input of sourceInputs) units.push(await Unit.gather(input, request, sourceFiles, headers));
  const files = [...new Set(units.flatMap((unit) => unit.distinctFiles))];

  const parts = binaries.flatMap((input) => input?.parts ?? []);
  const { profile, reports } = chooseProfile(request, parts, () => {
    const { imports } = readLibraryIndex(toolchain.sysroot, 'ucrt');
    return units.map((unit) => findWindowsSign(unit, units, (name) => imports.includes(name))).find(Boolean);
  });
  const encoding = await chooseEncoding(files, charsets, request.sourceCharset);
  if (request.verbose) reports.push(report('note', `compiling with ${toolchain.backend.description}`));
  const build = { request, workspace, toolchain, headers, profile, encoding, files };
  return { build, units, reports: [...reports, ...encoding.reports] };
}

async function inParallel<T, R>(items: T[], width: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: width }, lane));
  return results;
}
