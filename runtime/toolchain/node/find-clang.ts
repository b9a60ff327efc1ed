import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { TARGET } from '../arguments.ts';
import type { Store } from '../backend.ts';
import { failure } from '../diagnostics.ts';
import { asBytes, asText } from '../workspace.ts';

export interface SystemClang {
  /** The program, and any words that come before our flags. */
  command: string[];
  version: string;
  linker: string;
  builtinHeaders: string;
}

/** Older ones lower `setjmp` to calls that our library does not have. */
const OLDEST_VERSION = 19;
const USUAL_NAMES = ['clang-22', 'clang', 'clang-21', 'clang-20', 'clang-19'];

/** The clang that `wish` names, or else the first usual one that can make WebAssembly, if there is any. */
export function findSystemClang(wish: string | undefined, store?: Store): SystemClang | undefined {
  if (wish) {
    const found = examine(existsSync(wish) ? [wish] : wish.trim().split(/\s+/), store);
    if (typeof found !== 'string') return found;
    throw failure(`WASMCRT_CLANG is "${wish}", but ${found}. Set it to "bundled" to use the packaged clang`);
  }
  for (const name of process.platform === 'win32' ? [] : USUAL_NAMES) {
    const found = examine([name], store);
    if (typeof found !== 'string') return found;
  }
  return undefined;
}

/** Gives the problem, if the command is of no use. */
function examine([name, ...words]: string[], store?: Store): SystemClang | string {
  const program = locate(name);
  if (!program) return 'there is no such program';
  const key = [asBytes(JSON.stringify(['clang', program, words, statSync(program).mtimeMs]))];
  const [known] = store?.get(key) ?? [];
  const remembered: SystemClang | undefined = known && JSON.parse(asText(known));
  if (remembered && [remembered.linker, remembered.builtinHeaders].every(existsSync)) return remembered;
  const found = probe([program, ...words]);
  if (typeof found !== 'string') store?.set(key, [asBytes(JSON.stringify(found))]);
  return found;
}

function probe(command: string[]): SystemClang | string {
  const ask = (...flags: string[]): string => {
    const args = [...command.slice(1), `--target=${TARGET}`, ...flags];
    const { status, stdout } = spawnSync(command[0], args, { input: '', encoding: 'utf8' });
    return status === 0 ? stdout.trim() : '';
  };
  const version = /clang version ([\d.]+)/.exec(ask('--version'))?.[1];
  if (!version) return 'that is no clang';
  if (parseInt(version) < OLDEST_VERSION)
    return `that is clang ${version}, and ${OLDEST_VERSION} is the oldest that works`;
  if (!ask('-S', '-x', 'c', '-', '-o', '-')) return 'that clang cannot compile to WebAssembly';
  const linker = locate(ask('-print-prog-name=wasm-ld'));
  if (!linker) return 'that clang has no wasm-ld beside it';
  return { command, version, linker, builtinHeaders: join(ask('-print-resource-dir'), 'include') };
}

function locate(name: string): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const candidates = folders.flatMap((folder) => [resolve(folder, name), resolve(folder, `${name}.exe`)]);
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}
