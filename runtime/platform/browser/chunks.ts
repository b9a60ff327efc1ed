// The C library and the compiler come in chunks that name each other only through this linker, so a bundler can copy
// and rename them as plain files, and need know nothing of Workers that split their code.
import { missingAsset } from './assets.ts';
import type { Opening } from './threads.ts';

type Exports = Record<string, unknown>;
type Require = (name: string) => Exports | Promise<Exports>;

/** The default export of a chunk: what it needs first, and its body as CommonJS. */
type Chunk = [needs: string[], body: (require: Require, exports: Exports) => void];

/** Gives the function that loads a chunk, with all that it needs, by its file's name. */
export function chunkLinker(urls: Opening['urls']): Require {
  const known = new Map<string, Exports | Promise<Exports>>();

  async function evaluate(name: string): Promise<Exports> {
    if (name === 'binaryen') return ((await require('binaryen.js')).loadBinaryen as (urls: object) => Exports)(urls);
    const file = await import(/* @vite-ignore */ /* webpackIgnore: true */ urls[name]).catch(() =>
      Promise.reject(missingAsset(urls[name])),
    );
    const [needs, body]: Chunk = file.default;
    await Promise.all(needs.map(require));
    const exports = {};
    body(require, exports);
    return exports;
  }

  /** Gives a promise until the chunk is loaded, which only a dynamic import can meet. */
  function require(path: string): Exports | Promise<Exports> {
    const name = path.replace('./', '');
    if (!known.has(name)) {
      const loading = evaluate(name).then((exports) => (known.set(name, exports), exports));
      known.set(name, loading);
    }
    return known.get(name)!;
  }
  return require;
}
