import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROFILES, type Profile } from '../host/abi.ts';
import { DIST } from '../platform/node/assets.ts';
import { headerFlags, lenientFlags, libraryPaths, linkerFlags, targetFlags } from '../toolchain/arguments.ts';
import { DEFAULT_STACK_SIZE } from '../toolchain/request.ts';
import { UsageError } from './command.ts';

export const help = `wasmcrt flags [--profile ucrt|posix] [--compile | --link | --cmake]

Prints what your own clang, 19 or later, needs to build for wasmcrt. Put the flags after your files.

  --profile ucrt|posix  posix unless given
  --compile             only the flags for compiling
  --link                only the flags for linking
  --cmake               the path of the CMake toolchain file instead

Examples:
  clang hello.c $(wasmcrt flags) -o hello.wasm
  cmake -B build --toolchain "$(wasmcrt flags --cmake)"`;

const SYSROOT = `${DIST.replaceAll('\\', '/')}/sysroot`;

export async function main(args: string[]): Promise<number> {
  const { profile: name, compile, link, cmake } = parse(args);
  const profile = PROFILES.find((candidate) => candidate === name);
  if (!profile) throw new UsageError(`the profile is ucrt or posix, not "${name}"`);
  const flags = [...(link && !compile ? [] : forCompiling(profile)), ...(compile && !link ? [] : forLinking(profile))];
  const quoted = flags.map((flag) => flag.replace(/[\s'"$&;()<>|]/g, '\\$&'));
  console.log(cmake ? join(DIST, 'cmake/wasmcrt.cmake') : quoted.join(' '));
  return 0;
}

function parse(args: string[]): { profile?: string; compile?: boolean; link?: boolean; cmake?: boolean } {
  const flag = { type: 'boolean' } as const;
  try {
    const profile = { type: 'string', default: 'posix' } as const;
    return parseArgs({ args, options: { profile, compile: flag, link: flag, cmake: flag } }).values;
  } catch {
    throw new UsageError(`usage: ${help.split('\n')[0]}`);
  }
}

function forCompiling(profile: Profile): string[] {
  return [...targetFlags(profile), '-nostdlibinc', ...headerFlags(`${SYSROOT}/include`), ...lenientFlags('c')];
}

function forLinking(profile: Profile): string[] {
  const libraries = [`lib/${profile}/record.o`, ...libraryPaths(profile)].map((path) => `${SYSROOT}/${path}`);
  const words = [...linkerFlags(DEFAULT_STACK_SIZE), `--allow-undefined-file=${SYSROOT}/lib/${profile}/imports.txt`];
  return [targetFlags(profile)[0], '-nostdlib', `-Wl,${[...words, ...libraries].join(',')}`];
}
