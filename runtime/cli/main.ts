#!/usr/bin/env node
import { UsageError, type Command } from './command.ts';

const COMMANDS: Record<string, () => Promise<Command>> = {
  run: () => import('./run.ts'),
  test: () => import('./test.ts'),
  cc: () => import('./cc.ts'),
  ar: () => import('./ar.ts'),
  flags: () => import('./flags.ts'),
  playground: () => import('./playground.ts'),
  inspect: () => import('./inspect.ts'),
};

const HELP = `wasmcrt: compile C to WebAssembly and run it

Usage: wasmcrt <command> [options]

  run         compile and run sources, or run a module
  cc          compile and link, like cc
  ar          make an archive, like ar
  flags       print what your own clang needs
  test        run C fixtures
  inspect     list a module's profile, ABI version and imports
  playground  serve the playground, or write it as a static site

Examples:
  wasmcrt run hello.c
  wasmcrt run game.c board.c -O2 -- --level 3
  wasmcrt cc main.c util.c -o app.wasm && wasmcrt run app.wasm
  make CC="wasmcrt cc" AR="wasmcrt ar"
  wasmcrt test exercises/

wasmcrt <command> --help explains a command. wasmcrt --version prints the version.`;

/** Errors whose message is all that a user needs. They go by name, since each bundle has its own classes. */
const EXPLAINED = ['CompileError', 'LoadError', 'UsageError'];

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help']);
  if (name === undefined || ['--help', '-h', 'help'].includes(name)) return print(HELP);
  if (name === '--version' || name === '-V') return print((await import('../../package.json')).default.version);
  if (!Object.hasOwn(COMMANDS, name)) {
    const advice = /\.\w+$/.test(name) ? `Did you mean: wasmcrt run ${name}` : 'See wasmcrt --help';
    throw new UsageError(`there is no command "${name}". ${advice}`);
  }
  const command = await COMMANDS[name]();
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return own.includes('--help') || own.includes('-h') ? print(command.help.trimEnd()) : command.main(args);
}

function print(text: string): number {
  console.log(text);
  return 0;
}

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  const { name, message, syscall } = error as NodeJS.ErrnoException;
  if (!EXPLAINED.includes(name) && !syscall) throw error;
  console.error(name === 'CompileError' ? message.trimEnd() : `wasmcrt: ${message}`);
  process.exitCode = name === 'UsageError' ? 2 : 1;
}
