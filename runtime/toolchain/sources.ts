import type { Files } from '../host/options.ts';
import type { Toolchain } from './backend.ts';
import { BINARY_FILE, parseCommandLine, parseProfile, SOURCE_FILE } from './command-line.ts';
import { failure } from './diagnostics.ts';
import { drive } from './driver.ts';
import { nameOf } from './paths.ts';
import type { CompiledModule, CompileOptions, Sources } from './types.ts';
import { asText, memoryWorkspace } from './workspace.ts';

/** `compile`, over any toolchain. */
export async function compileSources(
  sources: Sources,
  options: CompileOptions,
  toolchain: Toolchain,
): Promise<CompiledModule> {
  const files = typeof sources === 'string' ? { 'main.c': sources } : sources;
  const workspace = memoryWorkspace(files);
  const paths = inputsAmong(files).map((path) => path.replace(/^(?=[-@])/, './'));
  const request = parseCommandLine([...paths, ...(options.flags ?? [])], workspace);
  if (request.stage !== 'link') throw failure('compile() gives a linked module. Use `wasmcrt cc` for -c, -S and -E');
  if (options.profile) request.profile = parseProfile(options.profile);
  request.imports.push(...(options.imports ?? []));
  request.exports.push(...(options.exports ?? []));
  return (await drive(request, workspace, toolchain)).module!;
}

/** A C file that another one includes is not compiled by itself. */
function inputsAmong(files: Files): string[] {
  const sources = Object.keys(files).filter((path) => SOURCE_FILE.test(path));
  const texts = sources.map((path) => (typeof files[path] === 'string' ? files[path] : asText(files[path])));
  const includes = texts.flatMap((text) => [...text.matchAll(/^[ \t]*#[ \t]*include\s*"(?:.*[\\/])?(.+?)"/gm)]);
  const included = new Set(includes.map(([, name]) => name.toLowerCase()));
  const compiled = sources.filter((path) => !included.has(nameOf(path).toLowerCase()));
  return [...compiled, ...Object.keys(files).filter((path) => BINARY_FILE.test(path))];
}
