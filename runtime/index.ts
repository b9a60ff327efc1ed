export type { Profile } from './host/abi.ts';
export type { Failure, Files, Limits, Module, RunOptions, RunResult } from './host/options.ts';
export { run } from './platform/node/run.ts';
export { compile } from './toolchain/node/compile.ts';
export { CompileError } from './toolchain/types.ts';
export type { CompiledModule, CompileOptions, Diagnostic, Sources } from './toolchain/types.ts';
