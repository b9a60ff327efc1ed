import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { encodeRecord } from '../../host/abi.ts';
import { DIST } from '../../platform/node/assets.ts';
import { concat } from '../../wasm/sections.ts';
import { CompileError, type CompiledModule, type CompileOptions, type Sources } from '../types.ts';

const STACK_SIZE = 8 << 20;

/** Compiles and links with the clang that WASMCRT_CLANG names. */
export async function compile(sources: Sources, options: CompileOptions = {}): Promise<CompiledModule> {
  const files = typeof sources === 'string' ? { 'main.c': sources } : sources;
  const { profile = 'posix', flags = [] } = options;
  const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-'));
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const args = [
      ...['--target=wasm32-unknown-unknown', '-nostdlib', '-nostdlibinc', '-I', join(DIST, 'sysroot/include')],
      ...['-I', join(DIST, 'sysroot/include/c++')],
      ...['-D__WASMCRT__', `-D__WASMCRT_${profile.toUpperCase()}__`, '-fms-extensions', '-fno-exceptions'],
      ...(profile === 'ucrt' ? ['-fshort-wchar', '-Xclang', '-mlong-double-64'] : []),
      `-Wl,--no-entry,--import-undefined,--import-memory,--import-table,--stack-first,-z,stack-size=${STACK_SIZE}`,
      ...['__wasm_call_ctors', '__stack_pointer', '__main_argc_argv', '__main_void', 'main', 'wmain'].map(
        (name) => `-Wl,--export-if-defined=${name}`,
      ),
      ...Object.keys(files).filter((path) => /\.(c|cpp)$/.test(path)),
      ...flags,
    ];
    const { status, stderr } = spawnSync(process.env.WASMCRT_CLANG ?? 'clang', [...args, '-o', 'a.wasm'], {
      cwd: folder,
    });
    if (status !== 0) throw new CompileError(`${stderr}`, []);
    const wasm = concat([readFileSync(join(folder, 'a.wasm')), encodeRecord({ profile, stackSize: STACK_SIZE })]);
    return { wasm, profile, diagnostics: [], log: `${stderr}` };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
