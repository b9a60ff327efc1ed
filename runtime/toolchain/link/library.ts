import type { Profile } from '../../host/abi.ts';
import type { Signature } from '../../wasm/module.ts';
import type { Sysroot } from '../backend.ts';
import { asText } from '../workspace.ts';

/** What a profile's library offers. The build writes it to the sysroot as JSON. */
export interface LibraryIndex {
  imports: string[];
  /** The functions and data of our archives. */
  linked: string[];
  /** The imports that the headers define inline, unless _NO_CRT_STDIO_INLINE is set. */
  inline: string[];
  /** Of imports and linked functions, as `encodeType` writes them. */
  types: Record<string, string>;
}

export function indexPath(profile: Profile): string {
  return `lib/${profile}/index.json`;
}

export function readLibraryIndex(sysroot: Sysroot, profile: Profile): LibraryIndex {
  return JSON.parse(asText(sysroot.read(indexPath(profile))));
}

export function encodeType({ parameters, results }: Signature): string {
  return `${parameters.join(',')}:${results.join(',')}`;
}

export function decodeType(text: string): Signature {
  const [parameters, results] = text.split(':').map((list) => list.split(',').filter(Boolean));
  return { parameters, results };
}
