import { IMPORTABLE_NAMES } from '../../runtime/generated/names.ts';
import { PROFILES, type Profile } from '../../runtime/host/abi.ts';
import { libraryPaths } from '../../runtime/toolchain/arguments.ts';
import { Headers } from '../../runtime/toolchain/headers.ts';
import { encodeType, indexPath, type LibraryIndex } from '../../runtime/toolchain/link/library.ts';
import { readSysroot } from '../../runtime/toolchain/node/toolchain.ts';
import { readArchive } from '../../runtime/toolchain/objects/archive.ts';
import { isDefined, isShared, WasmObject, type ObjectSymbol } from '../../runtime/toolchain/objects/object.ts';
import { CompileError } from '../../runtime/toolchain/types.ts';
import { memoryWorkspace } from '../../runtime/toolchain/workspace.ts';
import { readModule } from '../../runtime/wasm/module.ts';
import { readFile, writeFile } from './files.ts';
import { compileObjects } from './libraries.ts';

/** Writes what the link step must know of the library: its names, and the wasm type of each function. */
export async function buildLibraryIndex(): Promise<void> {
  for (const profile of PROFILES) {
    const imports = IMPORTABLE_NAMES[profile].split(' ').filter((name) => !/^__(core|host)_/.test(name));
    const members = libraryPaths(profile).flatMap((path) => readArchive(readFile(`dist/sysroot/${path}`)));
    const linked = members.flatMap(({ content }) => new WasmObject(content).definitions);
    const declared = await declaredFunctions(profile, imports);
    const { exportedFunctions } = readModule(readFile(`dist/assets/core-${profile}.wasm`));
    const core = Array.from(exportedFunctions, ([name, signature]) => ({ name, signature }));

    const typed = [...declared, ...core, ...linked.reverse()].filter(({ signature }) => signature);
    const index: LibraryIndex = {
      imports,
      linked: linked.map(({ name }) => name),
      inline: declared.filter((symbol) => isDefined(symbol) && imports.includes(symbol.name)).map(({ name }) => name),
      types: Object.fromEntries(typed.map(({ name, signature }) => [name, encodeType(signature!)])),
    };
    writeFile(`dist/sysroot/${indexPath(profile)}`, JSON.stringify(index));
    writeFile(`dist/sysroot/lib/${profile}/imports.txt`, `${imports.join('\n')}\n`);
  }
}

/** Has the compiler take the address of each function, which gives it a symbol with the type of its prototype. */
async function declaredFunctions(profile: Profile, imports: string[]): Promise<ObjectSymbol[]> {
  const headers = new Headers(readSysroot());
  const includes = [...new Set(imports.flatMap((name) => headers.declaring(name) ?? []))];
  const probe = async (names: string[]): Promise<ObjectSymbol[]> => {
    const lines = [
      ...includes.map((header) => `#include <${header}>`),
      ...names.map((name) => `#undef ${name}\nvoid *address_of_${name} = (void *)${name};`),
    ];
    const words = ['--profile', profile, '-std=gnu17', '-w', '-ferror-limit=0', '-fno-spell-checking', 'probe.c'];
    const [{ content }] = await compileObjects(words, memoryWorkspace({ 'probe.c': lines.join('\n') }));
    return new WasmObject(content).symbols.filter(isShared);
  };

  const likely = imports.filter((name) => headers.declaring(name));
  return probe(likely).catch((error) => {
    if (!(error instanceof CompileError)) throw error;
    // Some names are overloaded, built into the compiler, or only macros in this profile.
    const refused = Array.from(error.message.matchAll(/address_of_(\w+)/g), ([, name]) => name);
    return probe(likely.filter((name) => !refused.includes(name)));
  });
}
