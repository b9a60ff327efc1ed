import { FAMILIES } from '../generated/families.ts';
import { PAGE_SIZE, readModule, type ModuleOutline } from '../wasm/module.ts';
import { findRecord, type ModuleRecord } from './abi.ts';
import { CoreImage } from './core-image.ts';
import type { ImportFactory } from './imports.ts';
import type { Module } from './options.ts';

export type AssetReader = (name: string) => Uint8Array | Promise<Uint8Array>;

/** Changes a module before it is compiled, for a way of blocking that needs it. */
export type ModuleTransform = (wasm: Uint8Array, role: 'guest' | 'core') => Promise<Uint8Array>;

/** A module made ready to run, any number of times. */
export interface Program {
  record: Omit<ModuleRecord, 'abi'>;
  outline: ModuleOutline;
  guest: WebAssembly.Module;
  core: WebAssembly.Module;
  /** The guest's pages and then the core's. The heap follows. */
  staticPages: number;
  factories: ImportFactory[];
}

export async function loadProgram(
  module: Module,
  readAsset: AssetReader,
  transform?: ModuleTransform,
): Promise<Program> {
  const wasm = 'wasm' in module ? module.wasm : new Uint8Array(module);
  const outline = readModule(wasm);
  const record = findRecord(outline.sections) ?? { profile: 'posix' };
  const image = new CoreImage(await readAsset(`core-${record.profile}.wasm`));
  const guestPages = outline.memory!.minimum;
  const wanted = new Set([...outline.imports, ...image.outline.imports].map(({ name }) => name));
  const families = FAMILIES.filter(([names]) => names.split(' ').some((name) => wanted.has(name)));
  const compile = async (bytes: Uint8Array, role: 'guest' | 'core'): Promise<WebAssembly.Module> =>
    new WebAssembly.Module(((await transform?.(bytes, role)) ?? bytes) as BufferSource);
  return {
    record,
    outline,
    guest: await compile(wasm, 'guest'),
    core: await compile(image.placedAt(guestPages * PAGE_SIZE), 'core'),
    staticPages: guestPages + image.dataPages,
    factories: await Promise.all(families.map(async ([, load]) => (await load()).default)),
  };
}
