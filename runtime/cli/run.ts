import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { execute } from '../host/execute.ts';
import { loadProgram } from '../host/load.ts';
import { readAsset } from '../platform/node/assets.ts';
import { nodePlatform } from '../platform/node/platform.ts';
import { openProcessConsole } from '../platform/node/process-console.ts';
import { compile } from '../toolchain/node/compile.ts';

export const help = 'wasmcrt run [--profile ucrt|posix] <sources… | app.wasm> [-- args…]';

export async function main(words: string[]): Promise<number> {
  const split = words.includes('--') ? words.indexOf('--') : words.length;
  const own = words.slice(0, split);
  const paths = own.filter((word) => /\.(c|cpp|wasm)$/.test(word));
  const files = Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)]));
  const flags = own.filter((word) => /^-[^-]/.test(word));
  const profile = own.includes('ucrt') ? 'ucrt' : 'posix';
  const module = paths[0].endsWith('.wasm') ? readFileSync(paths[0]) : await compile(files, { profile, flags });
  const options = { args: words.slice(split + 1), limits: { output: Infinity } };
  const device = openProcessConsole();
  const outcome = await execute(
    await loadProgram(module, readAsset),
    nodePlatform(options, device, device.wait),
    options,
  );
  device.close();
  if (outcome.failure) console.error(`wasmcrt: ${outcome.failure.message}`);
  return outcome.exitCode;
}
