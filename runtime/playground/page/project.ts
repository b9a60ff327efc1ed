// The stored forms of a project. Links and saved work outlive releases: a change of meaning takes a new version, and
// the reader of each old version stays.
import { PROFILES, type Profile } from '../../host/abi.ts';
import type { Source } from '../parts/editor.ts';

export interface Project {
  sources: Source[];
  /** What the program finds in its working directory. */
  files: Map<string, Uint8Array>;
  /** Chosen from the sources when undefined. */
  profile?: Profile;
  args: string;
  check: boolean;
}

const VERSION = 1;
const LARGEST_UNPACKED = 32 << 20;
const DAMAGED = 'it is damaged or cut short';
const TOO_NEW = 'it was made by a newer playground';

export function serialize({ sources, files, profile, args, check }: Project): string {
  const stored = [...files].map(([name, bytes]) => ({ name, base64: toBase64(bytes) }));
  return JSON.stringify({ version: VERSION, sources, files: stored, profile, args, check });
}

/** Throws an error that says why the text cannot be opened. */
export function parse(text: string): Project {
  let version = VERSION;
  try {
    const stored = JSON.parse(text);
    version = stored.version;
    if (version === 1) return readVersion1(stored);
  } catch {
    // Reported below, like any other damage.
  }
  throw new Error(version > VERSION ? TOO_NEW : DAMAGED);
}

function readVersion1(stored: Record<string, unknown>): Project {
  const entries = (list: unknown, field: string): [string, string][] =>
    (list as Record<string, unknown>[]).map((entry) => [asText(entry.name), asText(entry[field])]);
  const sources = [...new Map(entries(stored.sources, 'text'))].map(([name, text]) => ({ name, text }));
  if (sources.length === 0) throw new Error(DAMAGED);
  return {
    sources,
    files: new Map(entries(stored.files, 'base64').map(([name, base64]) => [name, fromBase64(base64)])),
    profile: PROFILES.find((profile) => profile === stored.profile),
    args: asText(stored.args),
    check: stored.check === true,
  };
}

/** `#v1=` and the project, deflated, in base64url. */
export async function toFragment(project: Project): Promise<string> {
  const packed = new Blob([serialize(project)]).stream().pipeThrough(new CompressionStream('deflate'));
  const base64 = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Undefined for a fragment that is not a share link. */
export async function fromFragment(fragment: string): Promise<Project | undefined> {
  const [, version, base64] = /^#v(\d+)=(.*)/.exec(fragment) ?? [];
  if (!version) return undefined;
  if (Number(version) > VERSION) throw new Error(TOO_NEW);
  return parse(await unpack(base64.replaceAll('-', '+').replaceAll('_', '/')).catch(() => ''));
}

async function unpack(base64: string): Promise<string> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform: (bytes, output): void =>
      (size += bytes.length) > LARGEST_UNPACKED ? output.error() : output.enqueue(bytes),
  });
  const packed = new Blob([fromBase64(base64)]).stream();
  return new Response(packed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded)).text();
}

function asText(value: unknown): string {
  if (typeof value !== 'string') throw new Error(DAMAGED);
  return value;
}

function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
