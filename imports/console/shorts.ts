import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';

/** Reads a struct of shorts, such as a `COORD`. Wasm passes and returns one by its address. */
export function readShorts({ memory }: Guest, at: Pointer, count: number): number[] {
  return Array.from({ length: count }, (_, index) => memory.i16(at + 2 * index));
}

export function writeShorts({ memory }: Guest, at: Pointer, values: number[]): void {
  values.forEach((value, index) => memory.set16(at + 2 * index, value));
}
