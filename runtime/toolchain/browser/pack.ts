// Many files as one download: a line of JSON with their paths and lengths, then their contents.
import { concat } from '../../wasm/sections.ts';

export function packFiles(files: [path: string, content: Uint8Array][]): Uint8Array {
  const index = JSON.stringify(files.map(([path, { length }]) => [path, length]));
  return concat([new TextEncoder().encode(`${index}\n`), ...files.map(([, content]) => content)]);
}

export function unpackFiles(pack: Uint8Array): Record<string, Uint8Array> {
  let at = pack.indexOf('\n'.charCodeAt(0)) + 1;
  const index: [string, number][] = JSON.parse(new TextDecoder().decode(pack.subarray(0, at)));
  return Object.fromEntries(index.map(([path, length]) => [path, pack.subarray(at, (at += length))]));
}
