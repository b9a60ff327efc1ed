// The package's entry point in a browser. It exports what index.ts does, and shares its types.
export { LoadError } from './host/load-error.ts';
export { createRuntime } from './platform/browser/create-runtime.ts';
export { run } from './platform/browser/run.ts';
export { compile } from './toolchain/browser/compile.ts';
export { CompileError } from './toolchain/types.ts';
