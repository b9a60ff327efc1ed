import { compile, type Profile } from 'wasmcrt';
import { reasonForMissing } from '../../runtime/toolchain/missing-names.ts';
import { DECLARING_FLAGS, HEADERS, includeLines, readDeclarations } from '../../scripts/declarations.ts';

/** Built into the compiler, or overloaded. */
const HAS_NO_ADDRESS = /setjmp|longjmp|^(_l?rot[lr](64)?|random|SetConsoleTitle)$/;

/** A module that takes the address of every declared function, and so imports all that is not linked into it. */
export async function compileEverything(profile: Profile) {
  const declared = await readDeclarations(HEADERS, profile);
  const names = [...declared.functions].filter((name) => !HAS_NO_ADDRESS.test(name) && !reasonForMissing(name));
  const source = `${includeLines(HEADERS)}${names.map((name) => `#undef ${name}\n`).join('')}
    void *volatile everything[] = { ${names.map((name) => `(void *)${name}`).join(',\n')} };
    int main(void) { return !everything[0]; }`;
  const { wasm } = await compile(source, { profile, flags: [...DECLARING_FLAGS, '-fno-builtin'] });
  return { declared, wasm };
}
