import { writeFileSync } from 'node:fs';
import { TARGET } from '../toolchain/arguments.ts';
import { parseCommandLine, quoteForMake } from '../toolchain/command-line.ts';
import { drive, type TranslatedSource } from '../toolchain/driver.ts';
import { buildFromCommandLine } from '../toolchain/node/build.ts';
import { diskWorkspace } from '../toolchain/node/disk.ts';
import { nodeToolchain } from '../toolchain/node/toolchain.ts';
import { nameOf, withExtension } from '../toolchain/paths.ts';
import type { Request } from '../toolchain/request.ts';
import { CompileError } from '../toolchain/types.ts';
import { UsageError } from './command.ts';

export const help = `wasmcrt cc [options] <sources, objects, archives…>

Compiles and links as cc does. It takes -c -o -I -D -U -O -g -std= -W… -l -L -E -S -M… and clang's other flags.

  --profile ucrt|posix     whose C library to follow. Left out, a link follows its objects or the signs in
                           its sources, and -c takes posix
  --check                  stop at null pointers, bad indexes, overflow and misuse of the heap
  --fuse                   merge the program with the hot paths of the runtime, and inline across the seam
  --stack-size <size>      8M unless given
  --source-charset <name>  the encoding of sources that are not Unicode, such as gbk or cp1251
  --no-legacy-stdio        withhold the plain printf and scanf names, as Windows does
  --import <names>         functions that the embedder supplies
  --export <names>         functions that the embedder calls
  -v                       say what was chosen and repaired, and why

Examples:
  wasmcrt cc -O2 main.c list.c -o app.wasm
  make CC="wasmcrt cc --profile ucrt" AR="wasmcrt ar"`;

export async function main(words: string[]): Promise<number> {
  try {
    await compile(words);
    return 0;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    console.error(error.message);
    return 1;
  }
}

async function compile(words: string[]): Promise<void> {
  const workspace = diskWorkspace('.');
  const request = parseCommandLine(words, workspace);
  const log = (text: string): void => void process.stderr.write(text);

  // Build systems ask these before anything else.
  if (words.includes('-dumpmachine')) return console.log(TARGET);
  if (request.inputs.length === 0 && (request.verbose || words.includes('--version'))) {
    return console.log(`wasmcrt cc, with ${nodeToolchain().backend.description}`);
  }

  const { stage, output, inputs, dependencies } = request;
  if (stage === 'link' && !dependencies.isSideOutput && !words.includes('-')) {
    return save(output ?? 'a.wasm', (await buildFromCommandLine(words, { log })).wasm, request);
  }
  if (output && stage !== 'link' && inputs.filter(({ kind }) => kind === 'source').length > 1) {
    throw new UsageError('-o names one file, and there are several sources to compile');
  }
  const products = await drive(request, workspace, nodeToolchain());
  log(products.log);
  if (dependencies.isOnlyOutput)
    return save(dependencies.file ?? output ?? '-', makeRules(products.sources, request), request);
  if (products.module) save(output ?? 'a.wasm', products.module.wasm, request);
  for (const source of products.sources) {
    if (stage !== 'link' && stage !== 'syntax') save(outputOf(source, request), source.output, request);
    if (!dependencies.isSideOutput) continue;
    const sharing = (dependencies.file ?? output) ? products.sources : [source];
    save(dependencies.file ?? withExtension(output ?? nameOf(source.path), '.d'), makeRules(sharing, request), request);
  }
}

function outputOf({ path }: TranslatedSource, { stage, output }: Request): string {
  return output ?? (stage === 'preprocess' ? '-' : withExtension(nameOf(path), stage === 'assembly' ? '.s' : '.o'));
}

function makeRules(sources: TranslatedSource[], { stage, output, dependencies: wish }: Request): string {
  const rules = sources.map(({ path, dependencies }) => {
    const target = (stage !== 'preprocess' && output) || withExtension(nameOf(path), '.o');
    const files = dependencies.map(quoteForMake);
    const phonies = wish.hasPhonyTargets ? files.slice(1).map((file) => `${file}:\n`) : [];
    return `${wish.targets.join(' ') || quoteForMake(target)}: ${files.join(' \\\n  ')}\n${phonies.join('')}`;
  });
  return rules.join('');
}

function save(path: string, content: string | Uint8Array, { inputs }: Request): void {
  if (path === '-') return void process.stdout.write(content);
  if (inputs.some((input) => input.kind === 'source' && input.path === path)) {
    throw new UsageError(`${path} is a source, and would be overwritten. Give -o another name`);
  }
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${(error as Error).message.replace(/^\w+: |,.*/g, '')}`);
  }
}
