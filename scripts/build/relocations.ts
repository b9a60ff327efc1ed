import { CoreImage, RELOCATION_SECTION } from '../../runtime/host/core-image.ts';
import { DEFAULT_STACK_SIZE } from '../../runtime/toolchain/request.ts';
import { ByteReader } from '../../runtime/wasm/reader.ts';
import { concat, customSection, rewriteSections, SectionId, unsigned, vector } from '../../runtime/wasm/sections.ts';
import { encodeImport, PAGE_SIZE, readModule } from '../../runtime/wasm/module.ts';

/** Addresses near these take five bytes as LEB128, and differ in the fifth alone. */
export const TRIAL_BASES = [0x5000_0000, 0x6000_0000] as const;
const ADDRESS_LENGTH = 5;
/** After the stack and one page of data. The core is shipped for this base, so most programs need no relocating. */
const USUAL_BASE = DEFAULT_STACK_SIZE + PAGE_SIZE;

/**
 * Finds the core's addresses by comparing builds at the two trial bases, and lists them in a custom section:
 * the base, the pages of static data, and the distance from each address to the next.
 */
export function makeRelocatable(firstBuild: Uint8Array, secondBuild: Uint8Array): Uint8Array {
  const dataPages = readModule(firstBuild).memory!.minimum - TRIAL_BASES[0] / PAGE_SIZE;
  const [first, second] = [firstBuild, secondBuild].map(acceptAnyMemory);
  if (first.length !== second.length) throw new Error('The core changes shape with its base address.');
  const distances: Uint8Array[] = [];
  let previous = 0;
  for (let last = 0; last < first.length; last++) {
    if (first[last] === second[last]) continue;
    const start = last - (ADDRESS_LENGTH - 1);
    const [before, after] = [first, second].map((build) => new ByteReader(build, start).unsigned());
    if (after - before !== TRIAL_BASES[1] - TRIAL_BASES[0]) {
      throw new Error(
        `The core cannot be relocated at byte ${last}. Static data must hold no address ` +
          '(no arrays of strings, no `Array` literals), and a static address must not be subtracted or scaled.',
      );
    }
    distances.push(unsigned(start - previous));
    previous = start;
  }
  const withTable = (wasm: Uint8Array, base: number): Uint8Array =>
    concat([wasm, customSection(RELOCATION_SECTION, concat([unsigned(base), unsigned(dataPages), vector(distances)]))]);
  const placed = new CoreImage(withTable(first, TRIAL_BASES[0])).placedAt(USUAL_BASE);
  return withTable(placed.subarray(0, first.length), USUAL_BASE);
}

function acceptAnyMemory(wasm: Uint8Array): Uint8Array {
  const imports = readModule(wasm).imports.map((entry) =>
    encodeImport(entry.kind === 'memory' ? { ...entry, limits: { minimum: 0 } } : entry),
  );
  return rewriteSections(wasm, {
    [SectionId.Import]: () => vector(imports),
    [SectionId.Element]: refuseFunctionValues,
  });
}

function refuseFunctionValues(content?: Uint8Array): Uint8Array | undefined {
  const EMPTY_SEGMENT_LENGTH = 8;
  if (content && content.length > EMPTY_SEGMENT_LENGTH) {
    throw new Error(
      'The core uses a function as a value, but the table belongs to the guest. Use a generic or a switch.',
    );
  }
  return content;
}
