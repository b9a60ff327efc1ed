// The entry chunk of the Worker that compiles.
import { Assets } from '../../platform/browser/assets.ts';
import { download } from '../../platform/browser/download.ts';
import { packError, type Thrown } from '../../platform/worker/errors.ts';
import type { Serve } from '../../platform/browser/threads.ts';
import type { ClangPackage } from '../bundled.ts';
import { compileInMemory } from '../in-memory.ts';
import { CompileError, type CompiledModule, type CompileOptions, type Diagnostic, type Sources } from '../types.ts';
import { unpackFiles } from './pack.ts';

export interface CompileRequest {
  sources: Sources;
  options: CompileOptions;
}

export type CompileReply =
  | { kind: 'progress'; done: number; total: number }
  | { kind: 'compiled'; module: CompiledModule }
  | { kind: 'refused'; message: string; diagnostics: Diagnostic[] }
  | Thrown;

export const serve: Serve = (port, urls) => {
  const reply = (message: CompileReply): void => port.postMessage(message);
  const assets = new Assets(urls);
  const tools = Promise.all([loadClang(assets, reply), loadSysroot(assets)]);
  port.onmessage = async ({ data: { sources, options } }: MessageEvent<CompileRequest>): Promise<void> => {
    try {
      const [clang, sysroot] = await tools;
      const module = await compileInMemory(sources, options, { clang, sysroot, readAsset: assets.read });
      reply({ kind: 'compiled', module });
    } catch (error) {
      const isRefusal = error instanceof CompileError;
      reply(isRefusal ? { kind: 'refused', message: error.message, diagnostics: error.diagnostics } : packError(error));
    }
  };
};

async function loadSysroot(assets: Assets): Promise<Record<string, Uint8Array>> {
  return unpackFiles(new Uint8Array(await new Response(await download(assets, 'sysroot.bin')).arrayBuffer()));
}

async function loadClang(assets: Assets, reply: (message: CompileReply) => void): Promise<ClangPackage> {
  // The package asks the `fetch` that it finds as it loads for files beside itself, and can be told no other place.
  const realFetch = fetch;
  globalThis.fetch = async (url): Promise<Response> => {
    // Our own downloads go on meanwhile.
    if (!String(url).startsWith('file:')) return realFetch(url);
    const name = `${String(url).split('/').pop()}.bin`;
    return new Response(await download(assets, name), { headers: { 'content-type': 'application/wasm' } });
  };
  const clang = await import('@yowasp/clang').finally(() => (globalThis.fetch = realFetch));

  const STEPS = 200;
  let reported = -1;
  await clang.runLLVM(null as never, undefined, {
    fetchProgress({ doneLength: done, totalLength: total }) {
      const step = Math.floor((STEPS * done) / total);
      if (step > reported) reply({ kind: 'progress', done, total });
      reported = step;
    },
  });
  return clang;
}
