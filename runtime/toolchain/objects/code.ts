// Writes the little wasm code that lets a function be called with the wrong type.
import type { Signature } from '../../wasm/module.ts';
import { concat, unsigned, vector } from '../../wasm/sections.ts';

export const Opcode = {
  Unreachable: 0x00,
  Nop: 0x01,
  Block: 0x02,
  End: 0x0b,
  BranchTable: 0x0e,
  Return: 0x0f,
  Call: 0x10,
  CallIndirect: 0x11,
  Drop: 0x1a,
  LocalGet: 0x20,
} as const;

export const NO_LOCALS = 0;
export const NO_RESULT = 0x40;

const TYPE_CODES: Record<string, number> = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c };

const ZEROS: Record<string, number[]> = {
  i32: [0x41, 0],
  i64: [0x42, 0],
  f32: [0x43, 0, 0, 0, 0],
  f64: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};

/** From one type to another, by value, as C would with a prototype. None of them traps. */
const CONVERSIONS: Record<string, Record<string, number[]>> = {
  i32: { i32: [], i64: [0xac], f32: [0xb2], f64: [0xb7] },
  i64: { i32: [0xa7], i64: [], f32: [0xb4], f64: [0xb9] },
  f32: { i32: [0xfc, 0], i64: [0xfc, 4], f32: [], f64: [0xbb] },
  f64: { i32: [0xfc, 2], i64: [0xfc, 6], f32: [0xb6], f64: [] },
};

export function isAdaptable({ parameters, results }: Signature): boolean {
  return results.length <= 1 && [...parameters, ...results].every((type) => type in TYPE_CODES);
}

export function encodeSignature({ parameters, results }: Signature): Uint8Array {
  const encode = (types: string[]): Uint8Array => vector(types.map((type) => Uint8Array.of(TYPE_CODES[type])));
  return concat([Uint8Array.of(0x60), encode(parameters), encode(results)]);
}

/** Pushes the caller's arguments as the callee wants them. Spare ones are dropped and missing ones are zero. */
export function passArguments(caller: Signature, callee: Signature): number[] {
  return callee.parameters.flatMap((type, index) => {
    const given = caller.parameters[index];
    return given ? [Opcode.LocalGet, ...unsigned(index), ...CONVERSIONS[given][type]] : ZEROS[type];
  });
}

export function passResult({ results: [wanted] }: Signature, { results: [given] }: Signature): number[] {
  if (!wanted) return given ? [Opcode.Drop] : [];
  return given ? CONVERSIONS[given][wanted] : ZEROS[wanted];
}

/** A number in five bytes, which leaves room to change it in place. */
export function padded(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}
