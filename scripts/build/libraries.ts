import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { encodeRecord, PROFILES, type Profile } from '../../runtime/host/abi.ts';
import { libraryPaths } from '../../runtime/toolchain/arguments.ts';
import { parseCommandLine, SOURCE_FILE } from '../../runtime/toolchain/command-line.ts';
import { drive } from '../../runtime/toolchain/driver.ts';
import { diskWorkspace } from '../../runtime/toolchain/node/disk.ts';
import { chooseBackend, readSysroot } from '../../runtime/toolchain/node/toolchain.ts';
import { readArchive, writeArchive, type Member } from '../../runtime/toolchain/objects/archive.ts';
import { assemble, LINKING_VERSION } from '../../runtime/toolchain/objects/object.ts';
import { DEFAULT_STACK_SIZE } from '../../runtime/toolchain/request.ts';
import type { Workspace } from '../../runtime/toolchain/workspace.ts';
import { readAsset } from '../../runtime/platform/node/assets.ts';
import { concat, SectionId } from '../../runtime/wasm/sections.ts';
import { listFiles, readFile, root, writeFile } from './files.ts';
import { prefixSymbols } from './objects/prefix.ts';
import { splitObject } from './objects/split.ts';

const PACKAGED_SYSROOT = 'node_modules/@yowasp/clang/gen/llvm-resources.tar';
/** runtime/guest/math has the plain names, and adds `errno` to each function. */
const LIBM_PREFIX = '__libm_';
/** Their names are ones that programs also use for their own things. */
const SPLIT_MEMBERS = ['math-real.c.o', 'math-complex.c.o', 'math-microsoft.c.o'];

/** Writes the archives of dist/sysroot/lib/: the little that is linked into a guest. */
export async function buildLibraries(): Promise<void> {
  rmSync(join(root, 'dist/sysroot/lib'), { recursive: true, force: true });
  const support = writeArchive(supportMembers());
  for (const profile of PROFILES) {
    const [ownPath, supportPath] = libraryPaths(profile);
    writeFile(`dist/sysroot/${ownPath}`, writeArchive(await guestMembers(profile)));
    writeFile(`dist/sysroot/${supportPath}`, support);
    writeFile(`dist/sysroot/lib/${profile}/record.o`, recordObject(profile));
  }
}

/** Compiles with the headers of dist/sysroot. */
export async function compileObjects(words: string[], workspace: Workspace): Promise<Member[]> {
  const sysroot = readSysroot();
  const toolchain = { backend: chooseBackend(sysroot), sysroot, readAsset };
  const { sources, log } = await drive(parseCommandLine(['-c', ...words], workspace), workspace, toolchain);
  process.stderr.write(log);
  return sources.map(({ path, output }) => ({ name: `${path.replaceAll('/', '-')}.o`, content: output }));
}

async function guestMembers(profile: Profile): Promise<Member[]> {
  const paths = listFiles('runtime/guest').map((path) => path.replace('runtime/guest/', ''));
  const flags = ['--profile', profile, '-O2', '-std=gnu17', '-std=gnu++17', '-Wall'];
  const sources = paths.filter((path) => SOURCE_FILE.test(path));
  const objects = await compileObjects([...flags, ...sources], diskWorkspace(join(root, 'runtime/guest')));
  return objects.flatMap((member) => (SPLIT_MEMBERS.includes(member.name) ? splitObject(member.content) : [member]));
}

/** What is taken from the packaged clang's own sysroot: the compiler's helpers, `setjmp`, and maths. */
function supportMembers(): Member[] {
  const tar = readFile(PACKAGED_SYSROOT);
  const members = (name: string): Member[] => readArchive(fileInTar(tar, name));
  return [
    ...members('libclang_rt.builtins.a'),
    ...members('libsetjmp.a'),
    ...prefixSymbols(mathsMembers(members('libc.a')), LIBM_PREFIX),
  ];
}

/** The archive keeps the folders of musl together, so its complex and real maths are two runs of members. */
function mathsMembers(libc: Member[]): Member[] {
  const run = (first: string, last = first): Member[] => {
    const [start, end] = [first, last].map((stem) => libc.findIndex(({ name }) => name === `${stem}.c.obj`));
    if (start < 0 || end < start) throw new Error(`The packaged libc.a has no run from ${first} to ${last}.`);
    return libc.slice(start, end + 1);
  };
  return [
    run('complex-builtins'),
    run('fmin-fmax', 'math-builtins'),
    run('__cexp', 'ctanl'),
    run('__cos', 'truncl'),
  ].flat();
}

function fileInTar(tar: Buffer, name: string): Uint8Array {
  const BLOCK = 512;
  for (let at = 0; tar[at];) {
    const field = (start: number, end: number): string => tar.toString('latin1', at + start, at + end).split('\0')[0];
    const size = parseInt(field(124, 136), 8);
    if (field(0, 100).endsWith(`/${name}`)) return tar.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
  throw new Error(`${PACKAGED_SYSROOT} has no ${name}.`);
}

/** Puts the module's record into a link that we do not drive. */
function recordObject(profile: Profile): Uint8Array {
  const empty = assemble([{ id: SectionId.Custom, name: 'linking', content: Uint8Array.of(LINKING_VERSION) }]);
  return concat([empty, encodeRecord({ profile, stackSize: DEFAULT_STACK_SIZE })]);
}
