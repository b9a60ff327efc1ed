import type { Assets } from './assets.ts';

const CACHE = 'wasmcrt';

/**
 * A large asset, which the build has compressed and the browser keeps, whatever the host's settings are. Its address
 * holds a version, and a new one replaces the old.
 */
export async function download(assets: Assets, name: string): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
  const { href, origin, pathname } = new URL(assets.urls[name]);
  // Storage may be missing, refused or full. Then only the HTTP cache helps.
  const cache = await globalThis.caches?.open(CACHE).catch(() => undefined);
  const key = `${origin}${pathname.replace(/[^/]*$/, name)}`;
  const versionedKey = `${key}?${encodeURIComponent(href)}`;
  let response = await cache?.match(versionedKey).catch(() => undefined);
  if (!response) {
    response = await assets.request(name);
    const copy = response.clone();
    cache
      ?.delete(key, { ignoreSearch: true })
      .then(() => cache.put(versionedKey, copy))
      .catch(() => {});
  }
  return response.body!.pipeThrough(new DecompressionStream('gzip'));
}
