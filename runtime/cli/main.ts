#!/usr/bin/env node
import { UsageError, type Command } from './command.ts';

const COMMANDS: Record<string, () => Promise<Command>> = {
  run: () => import('./run.ts'),
  test: () => import('./test.ts'),
  cc: () => import('./cc.ts'),
  ar: () => import('./ar.ts'),
  flags: () => import('./flags.ts'),
  playground: () => import('./playground.ts'),
};

const [name, ...args] = process.argv.slice(2);
try {
  process.exitCode = await (await COMMANDS[name]()).main(args);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`wasmcrt: ${error.message}`);
  process.exitCode = 2;
}
