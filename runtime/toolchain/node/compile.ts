import type { CompiledModule, CompileOptions, Sources } from '../types.ts';

/** Compiles and links C or C++ sources. Throws a `CompileError` if they have mistakes. */
export async function compile(sources: Sources, options: CompileOptions = {}): Promise<CompiledModule> {
  // Loaded here, so that a program which only runs modules never pays for the driver.
  const [{ compileSources }, { nodeToolchain }] = await Promise.all([
    import('../sources.ts'),
    import('./toolchain.ts'),
  ]);
  return compileSources(sources, options, nodeToolchain(options.onProgress));
}
