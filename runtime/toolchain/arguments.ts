// The flags that make clang and wasm-ld produce a guest. `wasmcrt flags` prints the same ones.
import type { Profile } from '../host/abi.ts';
import type { Language } from './request.ts';

export const TARGET = 'wasm32-unknown-unknown';

export const MAIN_SYMBOLS = ['__main_argc_argv', '__main_void', 'main', 'wmain'];

/** What every object of a profile must agree on. */
export function targetFlags(profile: Profile): string[] {
  return [
    `--target=${TARGET}`,
    '-D__WASMCRT__',
    `-D__WASMCRT_${profile.toUpperCase()}__`,
    '-fms-extensions',
    '-fno-exceptions',
    '-fmath-errno',
    // A write through a null pointer must happen, for the host to find and report it.
    '-fno-delete-null-pointer-checks',
    '-mbulk-memory',
    '-mnontrapping-fptoint',
    ...['-mllvm', '-wasm-enable-sjlj'],
    // Microsoft's compiler never reasons from types about aliasing, and its programs count on that.
    ...(profile === 'ucrt' ? ['-fshort-wchar', '-Xclang', '-mlong-double-64', '-fno-strict-aliasing'] : []),
  ];
}

export function headerFlags(includeFolder: string, libcxxFolder?: string): string[] {
  if (libcxxFolder)
    return [`${includeFolder}/libc++`, libcxxFolder, includeFolder].flatMap((path) => ['-isystem', path]);
  return ['-isystem', includeFolder, '-idirafter', `${includeFolder}/c++`];
}

export function languageFlags(language: Language): string[] {
  return ['-x', language, ...(language === 'c' ? ['-std=gnu17'] : ['-std=gnu++17', '-fno-threadsafe-statics'])];
}

const FORGIVEN: Record<Language, string[]> = {
  c: [
    'implicit-function-declaration',
    'implicit-int',
    'int-conversion',
    'incompatible-pointer-types',
    'incompatible-function-pointer-types',
  ],
  'c++': ['register', 'c++11-narrowing', 'dynamic-exception-spec', 'reserved-user-defined-literal'],
};

/** What Visual Studio, Turbo C and older versions of gcc let pass. */
export function lenientFlags(language: Language): string[] {
  return [
    // From clang 21 on, `a < b < c` is an error of the group "parentheses".
    ...[...FORGIVEN[language], 'return-mismatch', 'parentheses'].map((name) => `-Wno-error=${name}`),
    '-Wno-main-return-type',
    '-fno-strict-return',
  ];
}

/** Each has a handler in imports/check/. */
const CHECKS = [
  'null',
  'array-bounds',
  'pointer-overflow',
  'signed-integer-overflow',
  'integer-divide-by-zero',
  'shift-exponent',
  'vla-bound',
  'return',
  'unreachable',
];

export const CHECK_FLAGS = [
  '-g',
  `-fsanitize=${CHECKS.join(',')}`,
  '-fno-sanitize-recover=all',
  '-fno-sanitize-ignorelist',
];

export function linkerFlags(stackSize: number): string[] {
  return [
    '--no-entry',
    '--import-memory',
    '--import-table',
    '--stack-first',
    ...['-z', `stack-size=${stackSize}`],
    ...['__wasm_call_ctors', '__stack_pointer', ...MAIN_SYMBOLS].map((name) => `--export-if-defined=${name}`),
  ];
}

/** In the sysroot, in the order of linking. */
export function libraryPaths(profile: Profile): string[] {
  return [`lib/${profile}/libwasmcrt.a`, 'lib/libsupport.a'];
}

/** libc++. It comes after the others. */
export function cppLibraryPath(profile: Profile): string {
  return `lib/${profile}/libc++.a`;
}
