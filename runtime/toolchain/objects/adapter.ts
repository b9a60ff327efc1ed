import { encodeImport, type Signature } from '../../wasm/module.ts';
import { concat, encodeName, SectionId, sized, unsigned, vector } from '../../wasm/sections.ts';
import { encodeSignature, NO_LOCALS, Opcode, padded, passArguments, passResult } from './code.ts';
import { assemble, FUNCTION_INDEX_RELOCATION, LINKING_VERSION, SYMBOL_TABLE, SymbolFlag } from './object.ts';

const FUNCTION_SYMBOL = 0;

/** An object that defines `name` with the caller's type, as a call of `target` with the callee's. */
export function adapterObject(name: string, caller: Signature, target: string, callee: Signature): Uint8Array {
  const start = [NO_LOCALS, ...passArguments(caller, callee), Opcode.Call];
  const rest = [...padded(0), ...passResult(caller, callee), Opcode.End];
  const code = vector([sized(Uint8Array.of(...start, ...rest))]);
  const symbols = vector([
    Uint8Array.of(FUNCTION_SYMBOL, SymbolFlag.Undefined, 0),
    concat([Uint8Array.of(FUNCTION_SYMBOL, SymbolFlag.Hidden, 1), encodeName(name)]),
  ]);
  const standard = [
    { id: SectionId.Type, content: vector([callee, caller].map(encodeSignature)) },
    {
      id: SectionId.Import,
      content: vector([encodeImport({ module: 'env', name: target, kind: 'function', type: 0 })]),
    },
    { id: SectionId.Function, content: vector([unsigned(1)]) },
    { id: SectionId.Code, content: code },
  ];
  const relocation = concat([FUNCTION_INDEX_RELOCATION, code.length - rest.length, 0].map(unsigned));
  return assemble([
    ...standard.map((section) => ({ ...section, name: '' })),
    {
      id: SectionId.Custom,
      name: 'linking',
      content: concat([Uint8Array.of(LINKING_VERSION, SYMBOL_TABLE), sized(symbols)]),
    },
    {
      id: SectionId.Custom,
      name: 'reloc.CODE',
      content: concat([unsigned(standard.length - 1), vector([relocation])]),
    },
  ]);
}
