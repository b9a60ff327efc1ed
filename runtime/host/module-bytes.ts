import type { Module } from './options.ts';

export function bytesOf(module: Module): Uint8Array {
  const bytes = typeof module === 'object' && module && 'wasm' in module ? module.wasm : module;
  if (ArrayBuffer.isView(bytes)) return bytes;
  if (bytes?.byteLength !== undefined) return new Uint8Array(bytes);
  throw new TypeError('A module is the bytes of a .wasm file, or what compile() resolves to.');
}
