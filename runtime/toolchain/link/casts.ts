// A call through a pointer traps in wasm unless the types match exactly. In a program that casts function pointers,
// each such call goes to a dispatcher instead, which looks up the real type and passes the arguments to fit.
// The table stays as it is, so pointers still compare equal and the library still calls back directly.
import { readModule, type ModuleOutline, type Signature } from '../../wasm/module.ts';
import { ByteReader } from '../../wasm/reader.ts';
import { concat, rewriteSections, SectionId, sized, unsigned } from '../../wasm/sections.ts';
import {
  encodeSignature,
  isAdaptable,
  NO_LOCALS,
  NO_RESULT,
  Opcode,
  padded,
  passArguments,
  passResult,
} from '../objects/code.ts';
import { findIndirectCalls } from './instructions.ts';
import { encodeType } from './library.ts';

/** The types of comparisons, and of exit and signal handlers: a function of one of them has a caller in the library. */
const CALLBACK_TYPES = [':', ':i32', 'i32:', 'i32,i32:i32', 'i32,i32,i32:i32', 'i32,i32,i32,i32,i32:'];

/** `hasCasts` is what the compiler saw. It cannot see a pointer that travels as `void *`. */
export function adaptIndirectCalls(wasm: Uint8Array, hasCasts: boolean): Uint8Array {
  const outline = readModule(wasm);
  const { types, sections, functionTypes } = outline;
  const slots = tableTypes(outline);
  const code = sections.find(({ id }) => id === SectionId.Code)?.content;
  if (!code || slots.length === 0) return wasm;

  const calls = findIndirectCalls(code).filter(({ type }) => isAdaptable(types[type]));
  const calledTypes = [...new Set(calls.map(({ type }) => type))];
  const heldTypes = [...new Set(slots.flat())].filter((type) => isAdaptable(types[type]));
  const hasNoCaller = (type: number): boolean =>
    !calledTypes.includes(type) && !CALLBACK_TYPES.includes(encodeType(types[type]));
  const hasNoCallee = (type: number): boolean => !heldTypes.includes(type);
  const isNeeded =
    hasCasts ||
    (calledTypes.some(hasNoCallee) && heldTypes.some((type) => !calledTypes.includes(type))) ||
    heldTypes.some(hasNoCaller);
  const adapted = calledTypes.filter((type) => heldTypes.some((held) => held !== type));
  if (!isNeeded || adapted.length === 0) return wasm;

  // The linker leaves its numbers padded, so a call fits in place and debug information stays true.
  const patched = Uint8Array.from(code);
  for (const { start, end, type } of calls.filter((call) => adapted.includes(call.type))) {
    const call = [Opcode.Call, ...padded(functionTypes.length + adapted.indexOf(type))];
    if (end - start >= call.length) patched.fill(Opcode.Nop, start, end).set(call, start);
  }
  const withPointer = ({ parameters, results }: Signature): Signature => ({
    parameters: [...parameters, 'i32'],
    results,
  });
  return rewriteSections(wasm, {
    [SectionId.Type]: (old) =>
      append(
        old!,
        adapted.map((type) => encodeSignature(withPointer(types[type]))),
      ),
    [SectionId.Function]: (old) =>
      append(
        old!,
        adapted.map((_, index) => unsigned(types.length + index)),
      ),
    [SectionId.Code]: () =>
      append(
        patched,
        adapted.map((type) => dispatcher(type, heldTypes, slots, types)),
      ),
  });
}

/** The type of the function in each slot of the table. The empty slots are holes. */
function tableTypes({ sections, functionTypes }: ModuleOutline): number[] {
  const elements = sections.find(({ id }) => id === SectionId.Element);
  if (!elements) return [];
  // The linker writes one segment: a count, flags, `i32.const`, the first slot, `end`, and the functions.
  const reader = new ByteReader(elements.content, 3);
  const slots = new Array<number>(reader.signed());
  reader.byte();
  return slots.concat(reader.vector(() => functionTypes[reader.unsigned()]));
}

/** A switch on the pointer, with a case for each type. A bad pointer takes the first case, and traps as it would have. */
function dispatcher(called: number, heldTypes: number[], slots: number[], types: Signature[]): Uint8Array {
  const cases = [called, ...heldTypes.filter((type) => type !== called)];
  const caller = types[called];
  const pointer = [Opcode.LocalGet, ...unsigned(caller.parameters.length)];
  const targets = Array.from(slots, (type) => [...unsigned(Math.max(cases.indexOf(type), 0))]);
  const body = [
    [NO_LOCALS],
    cases.flatMap(() => [Opcode.Block, NO_RESULT]),
    [...pointer, Opcode.BranchTable, ...unsigned(slots.length), ...targets.flat(), 0],
    cases.flatMap((type) => [
      Opcode.End,
      ...passArguments(caller, types[type]),
      ...[...pointer, Opcode.CallIndirect, ...unsigned(type), 0],
      ...passResult(caller, types[type]),
      Opcode.Return,
    ]),
    [Opcode.End],
  ];
  return sized(Uint8Array.from(body.flat()));
}

function append(list: Uint8Array, items: Uint8Array[]): Uint8Array {
  const reader = new ByteReader(list);
  return concat([unsigned(reader.unsigned() + items.length), reader.rest(), ...items]);
}
