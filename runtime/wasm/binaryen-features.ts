import binaryen from 'binaryen';

/** What clang and the core use. With all features on, binaryen may write encodings that an engine lacks. */
export const FEATURES = ((features) =>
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
