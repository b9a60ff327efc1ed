// What is taken from the packaged clang's own sysroot.
import { runLLVM } from '@yowasp/clang';
import type { Profile } from '../../runtime/host/abi.ts';
import { readArchive, type Member } from '../../runtime/toolchain/objects/archive.ts';
import { isDefined, isShared, WasmObject } from '../../runtime/toolchain/objects/object.ts';
import { concat } from '../../runtime/wasm/sections.ts';
import { readFile } from './files.ts';
import { prefixDefinitions, prefixSymbols } from './objects/prefix.ts';

const PACKAGED_SYSROOT = 'node_modules/@yowasp/clang/gen/llvm-resources.tar';
/** runtime/guest/math has the plain names, and adds `errno` to each function. */
const LIBM_PREFIX = '__libm_';
/** runtime/guest/libc++ defines these. One that it leaves out is a link error. */
const BRIDGE_PREFIX = '__cxx_';

/** The C names that mean the same in wasi-libc and here, and those of the compiler and the linker. */
const SAME_IN_BOTH = new RegExp(
  `^(${[
    '__(cxa_atexit|dso_handle|indirect_function_table|stack_pointer|\\w+[tds][if][23])',
    'abort|getenv|getentropy|nanosleep|isatty|aligned_alloc|[cm]alloc|realloc|free',
    'f(open|dopen|close|flush|read|write|seek|ileno|putwc)|(un)?getw?c|setbuf',
    '(f|sn|sw|vf|vsn|vas)printf|sscanf',
    '(is|to)[a-z]+(_l)?|btowc|wctob|mbrlen|mbtowc|wcrtomb|(mbsnrtowcs|wcsnrtombs)',
    '(use|free)locale|localeconv|str(cmp|len|error_r|ftime_l)|(str|wcs)(coll|xfrm)_l|wcslen|w?mem(chr|cmp)',
  ].join('|')})$`,
);

/** What runtime/guest/libc++ has anew. In ucrt, that is all that depends on the sizes of two types. */
const REMADE: Record<Profile, RegExp> = {
  posix: /::w(cin|cout|cerr|clog)$/,
  ucrt: /::w(cin|cout|cerr|clog)$|wchar_t|long double|::(to_wstring|stold|locale::(has|use)_facet)/,
};

/** The compiler's helpers, `setjmp`, and maths. */
export function supportMembers(): Member[] {
  const [builtins, setjmp, libc] = packagedArchives('libclang_rt.builtins.a', 'libsetjmp.a', 'libc.a');
  return [...builtins, ...setjmp, ...prefixDefinitions(mathsMembers(libc), LIBM_PREFIX)];
}

/** libc++ and libc++abi, turned from wasi-libc to our runtime. */
export async function cppMembers(profile: Profile): Promise<Member[]> {
  const members = packagedArchives('libc++.a', 'libc++abi.a').flat();
  const symbols = members.flatMap(({ content }) => new WasmObject(content).symbols.filter(isShared));
  const own = new Set(symbols.filter(isDefined).map(({ name }) => name));
  const bridged = symbols.map(({ name }) => name).filter((name) => !own.has(name) && !SAME_IN_BOTH.test(name));
  const plain = await demangle([...own]);
  const remade = [...own].filter((_, index) => REMADE[profile].test(plain[index]));
  return prefixSymbols(members, new Set([...bridged, ...remade]), BRIDGE_PREFIX);
}

async function demangle(names: string[]): Promise<string[]> {
  const printed: Uint8Array[] = [];
  const stdout = (bytes: Uint8Array | null): void => void (bytes && printed.push(bytes.slice()));
  await runLLVM(['c++filt', '@names'], { names: names.join('\n') }, { stdout, fetchProgress: () => undefined });
  const lines = new TextDecoder().decode(concat(printed)).trimEnd().split('\n');
  if (lines.length !== names.length) throw new Error(`c++filt gave ${lines.length} of ${names.length} names.`);
  return lines;
}

function packagedArchives(...names: string[]): Member[][] {
  const tar = readFile(PACKAGED_SYSROOT);
  return names.map((name) => readArchive(fileInTar(tar, name)));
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
