// What the headers declare, as the compiler sees it.
import type { Profile } from '../runtime/host/abi.ts';
import { parseCommandLine } from '../runtime/toolchain/command-line.ts';
import { drive } from '../runtime/toolchain/driver.ts';
import { nodeToolchain } from '../runtime/toolchain/node/toolchain.ts';
import { asText, memoryWorkspace } from '../runtime/toolchain/workspace.ts';
import { listFiles } from './build/files.ts';

/** The C headers that a program may include. */
export const HEADERS = listFiles('runtime/include')
  .map((path) => path.slice('runtime/include/'.length))
  .filter((name) => name.endsWith('.h') && !/^(wasmcrt|libc\+\+)\//.test(name));

/** These show every declaration, and none as an inline definition. */
export const DECLARING_FLAGS = ['-D_NO_CRT_STDIO_INLINE', '-D_DEBUG', '-D__STDC_WANT_LIB_EXT1__=1', '-w'];

export function includeLines(headers: string[]): string {
  return headers.map((name) => `#include <${name}>\n`).join('');
}

export interface Declarations {
  functions: Set<string>;
  macros: Set<string>;
}

export async function readDeclarations(headers: string[], profile: Profile): Promise<Declarations> {
  const workspace = memoryWorkspace({ 'all.c': includeLines(headers) });
  const request = parseCommandLine(['--profile', profile, ...DECLARING_FLAGS, '-E', '-dD', 'all.c'], workspace);
  const text = asText((await drive(request, workspace, nodeToolchain())).sources[0].output);
  const parts = [...text.matchAll(/^# \d+ ".*".*\n((?:(?!# \d).*\n)*)/gm)];
  const functions = new Set(parts.flatMap(([, part]) => functionsIn(part)));
  return { functions, macros: new Set([...text.matchAll(/^#define (\w+)/gm)].map(([, name]) => name)) };
}

function functionsIn(text: string): string[] {
  let code = text.replace(/^#.*/gm, '').replace(/__attribute__\s*\(\((?:[^()]|\([^()]*\))*\)\)/g, '');
  for (let before = ''; before !== code;) [before, code] = [code, code.replace(/\{[^{}]*\}/g, ';')];
  const statements = code.split(';').filter((statement) => !/^\s*(typedef|_Static_assert)\b/.test(statement));
  return statements.flatMap((statement) => /(\w+)\s*\((?!\s*\*)/.exec(statement)?.[1] ?? []);
}
