import { IS_UCRT } from '../profile';

// The first two are the bits of the UCRT's options word.
/** A size follows the target of each %c, %s and %[. */
export const SIZED: u32 = 0x1;
/** In a wide format, %s is wide and %S is narrow. */
export const MICROSOFT_WIDE: u32 = 0x2;
/** A size in bytes follows every target. wasmcrt/unsized_scanf.h asks for this. */
export const MEASURED: u32 = 0x100;

export const PLAIN: u32 = IS_UCRT ? MICROSOFT_WIDE : 0;
export const SECURE: u32 = PLAIN | SIZED;

export const enum Outcome {
  Matched,
  /** The input does not fit the directive. */
  Mismatch,
  /** The input ran out, or could not be read. */
  NoInput,
}
