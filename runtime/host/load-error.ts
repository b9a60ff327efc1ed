/** The module cannot run: it is not wasm, is too new, or needs something that we lack. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
}
