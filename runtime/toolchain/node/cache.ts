import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { DIST } from '../../platform/node/assets.ts';
import type { Store } from '../backend.ts';

const SHELVES = 16;
const SHELF_BYTES = 32 << 20;
const SHELF_ENTRIES = 256;
const ENTRY_NAME = /^[\da-f]+\.(entry|\w+\.part)$/;

function cacheFolder(): string {
  const { WASMCRT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return WASMCRT_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), usual), 'wasmcrt');
}

/** Undefined if WASMCRT_CACHE is "off". */
export function openCache(): Store | undefined {
  if (process.env.WASMCRT_CACHE === 'off') return undefined;
  return new DiskStore(cacheFolder(), readFileSync(join(DIST, 'sysroot/version')));
}

/**
 * An entry holds its whole key, so a quick hash can name it: loading a strong one would slow every cached run.
 * Entries appear by renaming, so builds can share the folder. A cache that cannot be used is only a slow one.
 */
class DiskStore implements Store {
  constructor(
    private readonly folder: string,
    private readonly version: Uint8Array,
  ) {}

  get(key: Uint8Array[]): Uint8Array[] | undefined {
    const packedKey = pack([this.version, ...key]);
    const path = this.pathOf(packedKey);
    const entry = attempt(() => unpack(readFileSync(path)));
    if (entry?.length !== 3 || !packedKey.equals(entry[0]) || `${hash(entry[1])}` !== `${entry[2]}`) return undefined;
    attempt(() => utimesSync(path, new Date(), new Date()));
    return unpack(entry[1]);
  }

  set(key: Uint8Array[], value: Uint8Array[]): void {
    const [packedKey, packedValue] = [pack([this.version, ...key]), pack(value)];
    const path = this.pathOf(packedKey);
    const draft = path.replace(/entry$/, `${Math.random().toString(36).slice(2)}.part`);
    attempt(() => {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      writeFileSync(draft, pack([packedKey, packedValue, Buffer.from(`${hash(packedValue)}`)]));
      renameSync(draft, path);
      trim(dirname(path));
    });
  }

  private pathOf(packedKey: Buffer): string {
    const number = hash(packedKey);
    return join(this.folder, (number % SHELVES).toString(16), `${number.toString(16)}.entry`);
  }
}

/** Removes what was used longest ago. */
function trim(shelf: string): void {
  const paths = readdirSync(shelf).flatMap((name) => (ENTRY_NAME.test(name) ? [join(shelf, name)] : []));
  const entries = paths.flatMap((path) => attempt(() => ({ path, ...statSync(path) })) ?? []);
  let bytes = 0;
  entries.sort((left, right) => right.mtimeMs - left.mtimeMs);
  entries.forEach(({ path, size }, index) => {
    bytes += size;
    if (bytes > SHELF_BYTES || index >= SHELF_ENTRIES) rmSync(path, { force: true });
  });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** FNV-1a. */
function hash(bytes: Uint8Array): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) value = Math.imul(value ^ bytes[at], 0x01000193);
  return (value ^ (value >>> 16)) >>> 0;
}

function pack(parts: Uint8Array[]): Buffer {
  return Buffer.concat(parts.flatMap((part) => [new Uint8Array(Uint32Array.of(part.length).buffer), part]));
}

function unpack(packed: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  for (let at = 0; at < packed.length; at += 4 + parts.at(-1)!.length) {
    parts.push(packed.subarray(at + 4, at + 4 + packed.readUInt32LE(at)));
  }
  return parts;
}
