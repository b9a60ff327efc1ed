import type { Member } from '../../../runtime/toolchain/objects/archive.ts';
import { assemble, WasmObject } from '../../../runtime/toolchain/objects/object.ts';
import { encodeLinking, readSubsections } from './linking.ts';

/** Prefixes every name that these objects define, in them all, so that other code can have the plain names. */
export function prefixSymbols(members: Member[], prefix: string): Member[] {
  const objects = members.map(({ content }) => new WasmObject(content));
  const names = new Map(objects.flatMap(({ definitions }) => definitions.map(({ name }) => [name, prefix + name])));

  return objects.map((object, index) => {
    const symbols = object.symbols.map((symbol) => ({ ...symbol, name: names.get(symbol.name) ?? symbol.name }));
    const content = encodeLinking(symbols, readSubsections(object));
    const renamed = assemble(
      object.outline.sections.map((old) => (old.name === 'linking' ? { ...old, content } : old)),
    );
    return { name: members[index].name, content: new WasmObject(renamed).redirected(names) };
  });
}
