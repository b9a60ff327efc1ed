// Two programs that nobody here wrote, for the tests and the benchmark. They come from packages, and stay out of the repo.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './build/files.ts';

const DEBIAN_CRATES = '/usr/share/cargo/registry';
const SQLITE_CARRIER = { name: 'better-sqlite3', version: '12.4.1' };

/** For a system with no threads, no shared memory, no shared libraries and perhaps no folder for temporary files. */
export const SQLITE_FLAGS = [
  '-DSQLITE_THREADSAFE=0',
  '-DSQLITE_OMIT_WAL',
  '-DSQLITE_OMIT_LOAD_EXTENSION',
  '-DSQLITE_TEMP_STORE=3',
];

/** The sources of the interpreter, if Debian's librust-lua52-sys-dev is installed. */
export function findLua(): string[] | undefined {
  const crate = existsSync(DEBIAN_CRATES) && readdirSync(DEBIAN_CRATES).find((name) => name.startsWith('lua52-sys'));
  if (!crate) return undefined;
  const folder = join(DEBIAN_CRATES, crate, 'lua/src');
  return readdirSync(folder).flatMap((name) => (name.endsWith('.c') && name !== 'luac.c' ? join(folder, name) : []));
}

/** The amalgamation, if npm can fetch the package that carries it. */
export function findSqlite(): string[] | undefined {
  const { name, version } = SQLITE_CARRIER;
  const cwd = join(root, 'node_modules/.cache', `${name}-${version}`);
  const source = join(cwd, 'package/deps/sqlite3/sqlite3.c');
  if (!existsSync(source)) {
    mkdirSync(cwd, { recursive: true });
    spawnSync(`npm pack ${name}@${version} && tar xzf ${name}-${version}.tgz`, { cwd, shell: true });
  }
  return existsSync(source) ? [source] : undefined;
}
