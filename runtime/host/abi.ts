import { MalformedModule } from '../wasm/reader.ts';
import { customSection, type Section } from '../wasm/sections.ts';

export const PROFILES = ['ucrt', 'posix'] as const;
export type Profile = (typeof PROFILES)[number];

/** Raise it when a module linked today would mean something else to a later loader. */
export const ABI_VERSION = 1;
export const ABI_SECTION = 'wasmcrt';
/** A fused module as it was before, for a later host that no longer suits its core. */
export const UNFUSED_SECTION = 'wasmcrt.unfused';
/** In a fused module, it marks the functions that are not the program's. */
export const CORE_FUNCTION_PREFIX = 'core.';

/** What the linker records in a module, as JSON. */
export interface ModuleRecord {
  abi: number;
  profile: Profile;
  /** The stack lies first, from this address down to 0. */
  stackSize?: number;
  /** The encoding of narrow string literals, where it is not UTF-8. */
  codePage?: number;
  /** Linked with --check: the heap is the debug heap. */
  checked?: boolean;
  /** Linked with --fuse: the module holds its own copy of the core, which suits a host with this `SEAM_VERSION`. */
  fused?: string;
}

export function encodeRecord(record: Omit<ModuleRecord, 'abi'>): Uint8Array {
  return customSection(ABI_SECTION, new TextEncoder().encode(JSON.stringify({ abi: ABI_VERSION, ...record })));
}

/** Undefined for a module that another toolchain linked. */
export function findRecord(sections: Section[]): ModuleRecord | undefined {
  const section = sections.find(({ name }) => name === ABI_SECTION);
  if (!section) return undefined;
  try {
    const record: ModuleRecord = JSON.parse(new TextDecoder().decode(section.content));
    if (record.abi > ABI_VERSION || (record.abi > 0 && PROFILES.includes(record.profile))) return record;
  } catch {
    // Reported below, like any other damage.
  }
  throw new MalformedModule(`its "${ABI_SECTION}" section is damaged`);
}
