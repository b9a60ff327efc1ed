import binaryen from 'binaryen';
import { CORE_CALLS } from '../generated/core-calls.ts';
import { SEAM_VERSION } from '../generated/seam.ts';
import { encodeRecord, findRecord, UNFUSED_SECTION } from '../host/abi.ts';
import { CoreImage } from '../host/core-image.ts';
import { readBinary } from '../wasm/binaryen.ts';
import { PAGE_SIZE, readModule, type ModuleOutline } from '../wasm/module.ts';
import { concat, customSection } from '../wasm/sections.ts';
import { failure } from './diagnostics.ts';
import { adoptCore } from './fuse/merge.ts';
import { GUEST_PREFIX, prepareCore, prepareGuest, restoreNames } from './fuse/prepare.ts';

/** In binaryen's nodes. Enough for the short paths of `putchar` and `strlen`. */
const LARGEST_INLINED = 64;

/** Merges a linked module with the core of its profile. The result imports only functions of the host. */
export function fuse(wasm: Uint8Array, coreImage: Uint8Array): Uint8Array {
  const outline = readModule(wasm);
  const image = new CoreImage(coreImage);
  const guestPages = outline.memory!.minimum;
  const placed = image.placedAt(guestPages * PAGE_SIZE);
  const kept = calledByHost(outline, image.outline);
  const taken = kept.find((name) => outline.exportedFunctions.has(name));
  if (taken) throw failure(`--fuse cannot export the program's own ${taken}: the runtime needs that name. Rename it`);

  const guest = prepareGuest(wasm, readModule(placed), guestPages + image.dataPages);
  const [module, core] = [guest, prepareCore(placed)].map((bytes) => readBinary(bytes));
  try {
    adoptCore(module, core, kept);
    optimise(module);
    const record = encodeRecord({ ...findRecord(outline.sections)!, fused: SEAM_VERSION });
    return concat([restoreNames(module.emitBinary()), record, customSection(UNFUSED_SECTION, wasm)]);
  } finally {
    module.dispose();
    core.dispose();
  }
}

/** The functions of the core that the host calls, itself or in the imports that this program may reach. */
function calledByHost(guest: ModuleOutline, core: ModuleOutline): string[] {
  const imported = new Set([...guest.imports, ...core.imports].map(({ name }) => name));
  const calls = CORE_CALLS.filter(([names]) => names === '' || names.split(' ').some((name) => imported.has(name)));
  const wanted = new Set(calls.flatMap(([, called]) => called.split(' ')));
  return [...core.exportedFunctions.keys()].filter((name) => wanted.has(name));
}

/** The compiler has done its work on both sides, so only the calls across the seam are touched. */
function optimise(module: binaryen.Module): void {
  binaryen.setDebugInfo(true);
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  // Engines optimise a function only for its next call, so hot code that is merged into main would stay slow.
  binaryen.setOneCallerInlineMaxSize(0);
  // The program's own functions stay whole, so that a trap can name them.
  binaryen.setPassArgument('no-inline', `${GUEST_PREFIX}*`);
  module.runPasses([
    'remove-unused-module-elements',
    'no-inline',
    'inlining-optimizing',
    'remove-unused-module-elements',
  ]);
  binaryen.clearPassArguments();
}
