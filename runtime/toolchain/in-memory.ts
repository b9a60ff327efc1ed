import type { AssetReader } from '../host/load.ts';
import type { Sysroot } from './backend.ts';
import { bundledBackend, type ClangPackage } from './bundled.ts';
import { compileSources } from './sources.ts';
import type { CompiledModule, CompileOptions, Sources } from './types.ts';

export interface CompilerEnvironment {
  /** The module `@yowasp/clang`. */
  clang: ClangPackage;
  /** The files of dist/sysroot, by paths such as `include/stdio.h`. */
  sysroot: Record<string, Uint8Array>;
  /** Reads a file of dist/assets. */
  readAsset: AssetReader;
}

/** `compile` for a platform with no disk and no processes. */
export function compileInMemory(
  sources: Sources,
  options: CompileOptions,
  { clang, sysroot: files, readAsset }: CompilerEnvironment,
): Promise<CompiledModule> {
  const sysroot: Sysroot = { paths: Object.keys(files), read: (path) => files[path] };
  const backend = bundledBackend(() => clang, sysroot, options.onProgress);
  return compileSources(sources, options, { backend, packaged: backend, sysroot, readAsset });
}
