import type { ModuleOutline } from './module.ts';
import { ByteReader, MalformedModule } from './reader.ts';
import { SectionId } from './sections.ts';

export interface Body {
  /** The declarations of its locals, then its instructions. */
  code: Uint8Array;
  /** Where that starts in the module. */
  offset: number;
}

export const FUNCTION_NAMES = 1;
const CALL = 0x10;

/** The module's own functions, by index. */
export function readBodies({ sections, imports }: ModuleOutline): Map<number, Body> {
  const section = sections.find(({ id }) => id === SectionId.Code);
  if (!section) return new Map();
  const reader = new ByteReader(section.content);
  let index = imports.filter(({ kind }) => kind === 'function').length;
  return new Map(
    reader.vector(() => {
      const code = reader.take(reader.unsigned());
      return [index++, { code, offset: section.offset + reader.offset - code.length }];
    }),
  );
}

/** From the name section. An engine ignores a damaged one, and so do we. */
export function readFunctionNames({ sections, exports }: ModuleOutline): Map<number, string> {
  const reader = new ByteReader(sections.find(({ name }) => name === 'name')?.content ?? new Uint8Array());
  try {
    while (!reader.atEnd) {
      const id = reader.byte();
      const part = new ByteReader(reader.take(reader.unsigned()));
      if (id === FUNCTION_NAMES) return new Map(part.vector(() => [part.unsigned(), part.name()]));
    }
  } catch (error) {
    if (!(error instanceof MalformedModule)) throw error;
  }
  return new Map(exports.filter(({ kind }) => kind === 'function').map(({ index, name }) => [index, name]));
}

/**
 * False only if no function can call itself, directly or through others. Any byte that looks like a call is taken
 * for one, which errs on the safe side and needs no decoder.
 */
export function mayRecurse(outline: ModuleOutline): boolean {
  if (outline.sections.some(({ id }) => id === SectionId.Element)) return true;
  const callees = new Map([...readBodies(outline)].map(([index, { code }]) => [index, possibleCallees(code)]));
  // Functions that call none that is left drop out. What remains holds a cycle.
  for (let before = Infinity; callees.size > 0 && callees.size < before;) {
    before = callees.size;
    for (const [index, list] of callees) if (!list.some((callee) => callees.has(callee))) callees.delete(index);
  }
  return callees.size > 0;
}

function possibleCallees(code: Uint8Array): number[] {
  const callees: number[] = [];
  // A body ends with a byte below 128, so no number runs past it.
  for (let at = code.indexOf(CALL); at >= 0 && at < code.length - 1; at = code.indexOf(CALL, at + 1)) {
    callees.push(new ByteReader(code, at + 1).unsigned());
  }
  return callees;
}
