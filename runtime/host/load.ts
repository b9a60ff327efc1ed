import { FAMILIES } from '../generated/families.ts';
import { SEAM_VERSION } from '../generated/seam.ts';
import { PAGE_SIZE, readModule, type ModuleOutline } from '../wasm/module.ts';
import { MalformedModule } from '../wasm/reader.ts';
import { ABI_VERSION, findRecord, UNFUSED_SECTION, type ModuleRecord } from './abi.ts';
import { CoreImage } from './core-image.ts';
import type { Guest } from './guest.ts';
import type { ImportFactory } from './imports.ts';
import { LoadError } from './load-error.ts';
import { bytesOf } from './module-bytes.ts';
import type { Module } from './options.ts';

export const WASI = 'wasi_snapshot_preview1';

export type AssetReader = (name: string) => Uint8Array | Promise<Uint8Array>;

/** Changes a module before it is compiled, for a way of blocking that needs it. */
export type ModuleTransform = (wasm: Uint8Array, role: 'guest' | 'core') => Promise<Uint8Array>;

export interface Compiled {
  module: WebAssembly.Module;
  outline: ModuleOutline;
}

/** A module made ready to run, any number of times. */
export interface Program extends Compiled {
  record: Omit<ModuleRecord, 'abi'>;
  /** A fused module holds its own. */
  core?: Compiled;
  /** The guest's pages and then the core's. The heap follows. */
  staticPages: number;
  /** It calls WASI alone, and may take all of its memory for its own. So the core gets another. */
  keepsMemory: boolean;
  factories: ImportFactory[];
  /** Called in each run once the core is there. */
  starters: ((guest: Guest) => void)[];
  wasi?: typeof import('../../imports/wasi/wasi.ts');
}

export async function loadProgram(
  module: Module,
  readAsset: AssetReader,
  transform?: ModuleTransform,
): Promise<Program> {
  try {
    return await load(bytesOf(module), readAsset, transform);
  } catch (error) {
    if (!(error instanceof MalformedModule || error instanceof WebAssembly.CompileError)) throw error;
    throw new LoadError(
      `not a WebAssembly module that can run here: ${error.message.replace(/^WebAssembly.*?: /, '')}`,
    );
  }
}

async function load(original: Uint8Array, readAsset: AssetReader, transform?: ModuleTransform): Promise<Program> {
  let wasm = original;
  let outline = readModule(wasm);
  const linked = findRecord(outline.sections);
  if (linked && linked.abi > ABI_VERSION) {
    throw new LoadError(
      `the module needs a newer wasmcrt: its ABI version is ${linked.abi}, and ours is ${ABI_VERSION}`,
    );
  }
  if (linked?.fused && linked.fused !== SEAM_VERSION) {
    const unfused = outline.sections.find(({ name }) => name === UNFUSED_SECTION);
    if (!unfused)
      throw new LoadError('another version of wasmcrt fused the module, and it was stripped. Link it again');
    return load(unfused.content, readAsset, transform);
  }
  const record = linked ?? { profile: 'posix' as const };
  if (!linked) wasm = (await import('./foreign.ts')).adoptModule(wasm, outline);
  if (transform) wasm = await transform(wasm, 'guest');
  if (wasm !== original) outline = readModule(wasm);
  const guest = new WebAssembly.Module(wasm as BufferSource);

  const calls = outline.imports.filter(({ kind }) => kind === 'function');
  const usesWasi = calls.some(({ module }) => module === WASI);
  const keepsMemory = usesWasi && calls.every(({ module }) => module === WASI);
  const guestPages = keepsMemory ? 1 : Math.max(outline.memory?.minimum ?? 0, 1);
  const image = linked?.fused ? undefined : await readCore(`core-${record.profile}.wasm`, readAsset);
  const wanted = new Set([...calls, ...(image?.outline.imports ?? [])].map(({ name }) => name));
  const families = FAMILIES.filter(([names]) => names.split(' ').some((name) => wanted.has(name)));
  const [core, factories, starters, wasi] = await Promise.all([
    image && placeCore(image, guestPages, transform),
    Promise.all(families.map(async ([, load]) => (await load()).default)),
    loadStarters(record),
    usesWasi ? import('../../imports/wasi/wasi.ts').then((wasi) => wasi.prepare().then(() => wasi)) : undefined,
  ]);
  const staticPages = guestPages + (image?.dataPages ?? 0);
  return { module: guest, outline, record, core, staticPages, keepsMemory, factories, starters, wasi };
}

const images = new Map<string, CoreImage>();

async function readCore(name: string, readAsset: AssetReader): Promise<CoreImage> {
  if (!images.has(name)) images.set(name, new CoreImage(await readAsset(name)));
  return images.get(name)!;
}

/** Most programs have the same number of static pages, and so share a core that the engine has already optimised. */
const lastPlaced = new Map<CoreImage, { pages: number; core: Compiled }>();

async function placeCore(image: CoreImage, pages: number, transform?: ModuleTransform): Promise<Compiled> {
  const last = lastPlaced.get(image);
  if (!transform && last?.pages === pages) return last.core;
  const placed = image.placedAt(pages * PAGE_SIZE);
  const wasm = (await transform?.(placed, 'core')) ?? placed;
  const core = { module: new WebAssembly.Module(wasm as BufferSource), outline: image.outline };
  if (!transform) lastPlaced.set(image, { pages, core });
  return core;
}

async function loadStarters({ codePage, checked }: Program['record']): Promise<Program['starters']> {
  const starters: Program['starters'] = [];
  if (codePage) {
    const { codePageCodec } = await import('../../imports/encoding/code-pages.ts');
    starters.push((guest) => void (guest.codec = codePageCodec(guest, codePage)));
  }
  if (checked) starters.push((await import('../../imports/heap/checking.ts')).startChecking);
  return starters;
}
