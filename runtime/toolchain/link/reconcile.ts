// Native linkers match names and nothing else. These edits to the objects make wasm-ld as forgiving.
import { describeSignature, type Signature } from '../../wasm/module.ts';
import { report, type Report } from '../diagnostics.ts';
import { adapterObject } from '../objects/adapter.ts';
import type { Member } from '../objects/archive.ts';
import { isAdaptable } from '../objects/code.ts';
import { isWeak, WasmObject, type ObjectSymbol } from '../objects/object.ts';
import type { Part } from './inputs.ts';
import { decodeType, encodeType, type LibraryIndex } from './library.ts';

interface Definition {
  part: Part;
  symbol: ObjectSymbol;
}

function definitionsByName(parts: Part[]): Map<string, Definition[]> {
  const definitions = new Map<string, Definition[]>();
  for (const part of parts) {
    for (const symbol of part.object.definitions) {
      definitions.set(symbol.name, [...(definitions.get(symbol.name) ?? []), { part, symbol }]);
    }
  }
  return definitions;
}

/** `int count;` in a header defines one variable for the program, not one for each file. */
export function mergeTentativeDefinitions(parts: Part[]): void {
  const yielding = new Map<Part, Set<string>>();
  for (const [name, all] of definitionsByName(parts)) {
    const strong = all.filter(({ symbol }) => symbol.kind === 'data' && !isWeak(symbol));
    const tentative = strong.filter(({ part, symbol }) => part.object.isZeroed(symbol));
    if (strong.length < 2) continue;
    // Unless one has a value, the largest stays.
    if (tentative.length === strong.length)
      tentative.sort((left, right) => left.symbol.size! - right.symbol.size!).pop();
    for (const { part } of tentative) yielding.set(part, (yielding.get(part) ?? new Set<string>()).add(name));
  }
  for (const [part, names] of yielding) part.object = new WasmObject(part.object.weakened(names));
}

/** Sends each call whose type is not its function's through an adapter. */
export function adaptCalls(parts: Part[], library: LibraryIndex): { adapters: Member[]; reports: Report[] } {
  const definitions = definitionsByName(parts);
  const firstCalls = new Map<string, Signature>();
  const calleeOf = (name: string, called: Signature): [Signature | undefined, string] => {
    const rank = ({ part, symbol }: Definition): number => Number(Boolean(part.member)) * 2 + Number(isWeak(symbol));
    const [own] = (definitions.get(name) ?? []).sort((left, right) => rank(left) - rank(right));
    if (own) return [own.symbol.signature, own.part.label];
    if (Object.hasOwn(library.types, name)) return [decodeType(library.types[name]), 'the library'];
    // Nothing says what type an embedder's function has, or one that is missing.
    if (!firstCalls.has(name)) firstCalls.set(name, called);
    return [library.imports.includes(name) ? firstCalls.get(name) : undefined, 'another file'];
  };

  const adapters = new Map<string, Uint8Array>();
  const reports: Report[] = [];
  for (const part of parts) {
    const redirects = new Map<string, string>();
    for (const { name, signature: caller } of part.object.calls) {
      if (!caller) continue;
      const [callee, owner] = calleeOf(name, caller);
      if (!callee || encodeType(caller) === encodeType(callee) || ![caller, callee].every(isAdaptable)) continue;
      const adapter = `${name}.as(${encodeType(caller)})`;
      adapters.set(adapter, adapterObject(adapter, caller, name, callee));
      redirects.set(name, adapter);
      if (onlyIgnoresResult(caller, callee)) continue;
      const types = `as ${describeSignature(caller)}, but ${owner} has it as ${describeSignature(callee)}`;
      reports.push(report('warning', `${name} is called ${types}. Declare it with its real prototype`, part.label));
    }
    if (redirects.size > 0) part.object = new WasmObject(part.object.redirected(redirects));
  }
  return { adapters: Array.from(adapters.values(), (content, index) => ({ name: `${index}.o`, content })), reports };
}

/** A `void` function that is called without a declaration seems to return `int`. */
function onlyIgnoresResult(caller: Signature, callee: Signature): boolean {
  return `${caller.parameters}` === `${callee.parameters}` && (!caller.results[0] || !callee.results[0]);
}
