import { runClang, runLLVM } from '@yowasp/clang';

/** Compiles with the packaged clang alone, as another toolchain would. It targets WASI unless the flags say otherwise. */
export async function plainClang(source: string, flags: string[] = []): Promise<Uint8Array> {
  await runLLVM(null as never, undefined, { fetchProgress: () => {} });
  const files = await runClang(
    ['clang', 'main.c', ...flags, '-o', 'out'],
    { 'main.c': source },
    { fetchProgress: () => {} },
  );
  return files!.out as Uint8Array;
}
