import binaryen from 'binaryen';

/** What clang and the core use. With all features on, binaryen may write encodings that an engine lacks. */
const FEATURES = ((features) =>
  features.MutableGlobals |
  features.NontrappingFPToInt |
  features.SIMD128 |
  features.BulkMemory |
  features.BulkMemoryOpt |
  features.SignExt |
  features.ExceptionHandling |
  features.TailCall |
  features.ReferenceTypes |
  features.Multivalue |
  features.ExtendedConst)(binaryen.Features);

export function readBinary(wasm: Uint8Array): binaryen.Module {
  // The package's types lack the second parameter.
  const module = (binaryen.readBinary as (wasm: Uint8Array, features: number) => binaryen.Module)(wasm, FEATURES);
  module.setFeatures(FEATURES);
  return module;
}
