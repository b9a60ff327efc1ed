import { PROFILES, type Profile } from '../../host/abi.ts';
import { concat, customSection, type Section } from '../../wasm/sections.ts';
import { asBytes, asText } from '../workspace.ts';

export const MARK_SECTION = 'wasmcrt.object';

/** What an object tells the link of how it was compiled. Part of the stored format: fields are only ever added. */
export interface ObjectMark {
  profile: Profile;
  /** Of its narrow literals, where it is not UTF-8. */
  codePage?: number;
  checked?: boolean;
  castsFunctions?: boolean;
  noStdioInline?: boolean;
}

/** The linker joins sections of one name, so a mark is one line. */
export function markObject(object: Uint8Array, mark: ObjectMark): Uint8Array {
  return concat([object, customSection(MARK_SECTION, asBytes(`${JSON.stringify(mark)}\n`))]);
}

/** Of an object, or of all the objects that went into a module. Another compiler's objects have none. */
export function readMarks(sections: Section[]): ObjectMark[] {
  const lines = asText(sections.find(({ name }) => name === MARK_SECTION)?.content).split('\n');
  return lines.flatMap((line) => {
    try {
      const mark: ObjectMark = JSON.parse(line);
      return PROFILES.includes(mark.profile) ? [mark] : [];
    } catch {
      return [];
    }
  });
}
