import type { Member } from '../../../runtime/toolchain/objects/archive.ts';
import { assemble, WasmObject } from '../../../runtime/toolchain/objects/object.ts';
import { ByteReader } from '../../../runtime/wasm/reader.ts';
import { concat, encodeName, unsigned, vector } from '../../../runtime/wasm/sections.ts';
import { encodeLinking, readSubsections } from './linking.ts';

const COMDAT_INFO = 7;

/** Prefixes every name that these objects define, in them all, so that other code can have the plain names. */
export function prefixDefinitions(members: Member[], prefix: string): Member[] {
  const defined = members.flatMap(({ content }) => new WasmObject(content).definitions);
  return prefixSymbols(members, new Set(defined.map(({ name }) => name)), prefix);
}

/** Prefixes these names wherever the objects define or use them. */
export function prefixSymbols(members: Member[], chosen: ReadonlySet<string>, prefix: string): Member[] {
  const names = new Map(Array.from(chosen, (name) => [name, prefix + name]));
  const rename = (name: string): string => names.get(name) ?? name;
  // The forms of a constructor or a destructor share a group, whose name has a 5 in place of their 1 or 2.
  const renameGroup = (name: string): string =>
    chosen.has(name.replace(/([CD])5(?=[BEI])/, '$12')) ? prefix + name : name;

  return members.map((member) => {
    const object = new WasmObject(member.content);
    const symbols = object.symbols.map((symbol) => ({ ...symbol, name: rename(symbol.name) }));
    const subsections = readSubsections(object);
    const groups = subsections.get(COMDAT_INFO);
    if (groups) subsections.set(COMDAT_INFO, renameGroups(groups, renameGroup));
    const content = encodeLinking(symbols, subsections);
    const renamed = assemble(
      object.outline.sections.map((old) => (old.name === 'linking' ? { ...old, content } : old)),
    );
    return { name: member.name, content: new WasmObject(renamed).redirected(names) };
  });
}

/** The linker keeps one group of each name, so a renamed inline function must leave its group too. */
function renameGroups(groups: Uint8Array, rename: (name: string) => string): Uint8Array {
  const reader = new ByteReader(groups);
  const readPair = (): Uint8Array => concat([unsigned(reader.unsigned()), unsigned(reader.unsigned())]);
  return vector(
    reader.vector(() =>
      concat([encodeName(rename(reader.name())), unsigned(reader.unsigned()), vector(reader.vector(readPair))]),
    ),
  );
}
