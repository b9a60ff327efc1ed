import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, readAsset } from '../../platform/node/assets.ts';
import type { Store, Sysroot, Toolchain } from '../backend.ts';
import { bundledBackend } from '../bundled.ts';
import { parseCommandLine } from '../command-line.ts';
import { failure } from '../diagnostics.ts';
import { drive } from '../driver.ts';
import type { CompiledModule, CompileOptions } from '../types.ts';
import type { Workspace } from '../workspace.ts';
import { openCache } from './cache.ts';
import { findSystemClang } from './find-clang.ts';
import { systemBackend } from './system-clang.ts';

export const SYSROOT = join(DIST, 'sysroot');

export function nodeToolchain(onProgress?: CompileOptions['onProgress']): Toolchain {
  const [sysroot, store] = [readSysroot(), openCache()];
  return { ...chooseBackends(sysroot, store, onProgress), sysroot, readAsset, store };
}

export function readSysroot(): Sysroot {
  const walk = (folder: string): string[] =>
    readdirSync(join(SYSROOT, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? walk(`${folder}${entry.name}/`) : folder + entry.name,
    );
  const contents = new Map<string, Uint8Array>();
  return {
    paths: walk('').sort(),
    read: (path) => contents.get(path) ?? contents.set(path, readFileSync(join(SYSROOT, path))).get(path),
  };
}

export function chooseBackends(
  sysroot: Sysroot,
  store?: Store,
  onProgress?: CompileOptions['onProgress'],
): Pick<Toolchain, 'backend' | 'packaged'> {
  const wish = process.env.WASMCRT_CLANG || undefined;
  const clang = wish === 'bundled' ? undefined : findSystemClang(wish, store);
  const packaged = bundledBackend(() => import('@yowasp/clang'), sysroot, onProgress);
  return { backend: clang ? systemBackend(clang, SYSROOT) : packaged, packaged };
}

export async function linkCommandLine(words: readonly string[], workspace: Workspace): Promise<CompiledModule> {
  const request = parseCommandLine(words, workspace);
  if (request.stage !== 'link') throw failure('-c, -S and -E give no program to run. Use them with `wasmcrt cc`');
  return (await drive(request, workspace, nodeToolchain())).module!;
}
