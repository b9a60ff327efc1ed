import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROFILES } from '../../runtime/host/abi.ts';
import { HEADERS } from '../../scripts/declarations.ts';
import { ROOT, wasmcrt } from './cli.ts';

const COMMANDS = ['run', 'cc', 'ar', 'flags', 'test', 'inspect', 'playground'];

/** A line for each thing that a user may lean on: headers, flags, and C names with their wasm types. */
export function describeSurface(): string[] {
  const flags = COMMANDS.flatMap((command) =>
    Array.from(wasmcrt([command, '--help']).stdout.matchAll(/ (--[a-z-]+)/g), ([, flag]) => `${command} ${flag}`),
  );
  const names = PROFILES.flatMap((profile) => {
    const { imports, linked, types } = JSON.parse(
      readFileSync(join(ROOT, `dist/sysroot/lib/${profile}/index.json`), 'utf8'),
    );
    const offered = [...imports, ...linked.filter((name: string) => !name.startsWith('__'))];
    return offered.map((name) => [profile, name, types[name] ?? []].flat().join(' '));
  });
  return [...new Set([...HEADERS.map((name) => `header ${name}`), ...flags, ...names])].sort();
}
