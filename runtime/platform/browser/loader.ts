// The script of every Worker. The rest of its code comes in chunks that name each other only through this loader, so
// a bundler can copy and rename them as plain files, and need know nothing of Workers that split their code.
import { missingAsset } from './assets.ts';
import type { Opening, Serve } from './threads.ts';

type Exports = Record<string, unknown>;
type Require = (name: string) => Exports | Promise<Exports>;

/** The default export of a chunk: what it needs first, and its body as CommonJS. */
type Chunk = [needs: string[], body: (require: Require, exports: Exports) => void];

function linker(urls: Opening['urls']): Require {
  const known = new Map<string, Exports | Promise<Exports>>();

  async function evaluate(name: string): Promise<Exports> {
    if (name === 'binaryen') return ((await require('binaryen.js')).loadBinaryen as (urls: object) => Exports)(urls);
    const file = await import(urls[name]).catch(() => Promise.reject(missingAsset(urls[name])));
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

onmessage = async ({ data: { entry, urls }, ports: [port] }: MessageEvent<Opening>): Promise<void> => {
  try {
    ((await linker(urls)(entry)).serve as Serve)(port, urls);
  } catch (error) {
    postMessage((error as Error).message);
  }
};
