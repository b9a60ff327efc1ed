import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { encodeRecord, PROFILES, type Profile } from '../../runtime/host/abi.ts';
import { cppLibraryPath, libraryPaths } from '../../runtime/toolchain/arguments.ts';
import { parseCommandLine, SOURCE_FILE } from '../../runtime/toolchain/command-line.ts';
import { drive } from '../../runtime/toolchain/driver.ts';
import { diskWorkspace } from '../../runtime/toolchain/node/disk.ts';
import { chooseBackends, readSysroot } from '../../runtime/toolchain/node/toolchain.ts';
import { writeArchive, type Member } from '../../runtime/toolchain/objects/archive.ts';
import { assemble, LINKING_VERSION } from '../../runtime/toolchain/objects/object.ts';
import { DEFAULT_STACK_SIZE } from '../../runtime/toolchain/request.ts';
import type { Workspace } from '../../runtime/toolchain/workspace.ts';
import { readAsset } from '../../runtime/platform/node/assets.ts';
import { concat, SectionId } from '../../runtime/wasm/sections.ts';
import { listFiles, root, writeFile } from './files.ts';
import { splitObject } from './objects/split.ts';
import { cppMembers, supportMembers } from './packaged-libraries.ts';

/** Their names are ones that programs also use for their own things. */
const SPLIT_MEMBERS = ['math-real.c.o', 'math-complex.c.o', 'math-microsoft.c.o'];

/** Writes the archives of dist/sysroot/lib/: the little that is linked into a guest. */
export async function buildLibraries(): Promise<void> {
  rmSync(join(root, 'dist/sysroot/lib'), { recursive: true, force: true });
  const support = writeArchive(supportMembers());
  for (const profile of PROFILES) {
    const [ownPath, supportPath] = libraryPaths(profile);
    const [bridge, own] = [true, false].map((isForCpp) => guestSources(profile, isForCpp));
    writeFile(`dist/sysroot/${ownPath}`, writeArchive(await guestMembers(profile, own)));
    const cpp = [...(await guestMembers(profile, bridge)), ...(await cppMembers(profile))];
    writeFile(`dist/sysroot/${cppLibraryPath(profile)}`, writeArchive(cpp));
    writeFile(`dist/sysroot/${supportPath}`, support);
    writeFile(`dist/sysroot/lib/${profile}/record.o`, recordObject(profile));
  }
}

/** Compiles with the headers of dist/sysroot. */
export async function compileObjects(words: string[], workspace: Workspace): Promise<Member[]> {
  const sysroot = readSysroot();
  const toolchain = { ...chooseBackends(sysroot), sysroot, readAsset };
  const { sources, log } = await drive(parseCommandLine(['-c', ...words], workspace), workspace, toolchain);
  process.stderr.write(log);
  return sources.map(({ path, output }) => ({ name: `${path.replaceAll('/', '-')}.o`, content: output }));
}

function guestSources(profile: Profile, isForCpp: boolean): string[] {
  return listFiles('runtime/guest')
    .map((path) => path.replace('runtime/guest/', ''))
    .filter((path) => SOURCE_FILE.test(path) && path.startsWith('libc++/') === isForCpp)
    .filter((path) => profile === 'ucrt' || !path.includes('/ucrt/'));
}

async function guestMembers(profile: Profile, sources: string[]): Promise<Member[]> {
  const flags = ['--profile', profile, '-O2', '-std=gnu17', '-std=gnu++17', '-Wall'];
  const objects = await compileObjects([...flags, ...sources], diskWorkspace(join(root, 'runtime/guest')));
  return objects.flatMap((member) => (SPLIT_MEMBERS.includes(member.name) ? splitObject(member.content) : [member]));
}

/** Puts the module's record into a link that we do not drive. */
function recordObject(profile: Profile): Uint8Array {
  const empty = assemble([{ id: SectionId.Custom, name: 'linking', content: Uint8Array.of(LINKING_VERSION) }]);
  return concat([empty, encodeRecord({ profile, stackSize: DEFAULT_STACK_SIZE })]);
}
