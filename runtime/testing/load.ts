import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { Files, ProgramSettings } from '../host/options.ts';
import { buildFromCommandLine } from '../toolchain/node/build.ts';
import type { Fixture, FixtureOptions, FixtureSettings } from './fixture.ts';
import { withoutMark, withPlainNewlines } from './saved-text.ts';

const DEFAULT_TIMEOUT = 10_000;
/** Far more than an expected file holds, and little enough to stop a printing loop quickly. */
const DEFAULT_OUTPUT = 64 << 20;

export interface LoadedFixture {
  wasm: Uint8Array;
  options: ProgramSettings & { stdin: Uint8Array };
  exitCode: number;
  expected?: Buffer;
}

/** Reads a fixture's files and compiles its program. */
export async function loadFixture(fixture: Fixture, common: FixtureOptions = {}): Promise<LoadedFixture> {
  const {
    profile,
    flags = [],
    exitCode = 0,
    args,
    name,
    env,
    locale,
    crlf,
    clock,
    seed,
    limits,
  } = readSettings(fixture.settings);
  const sources = fixture.sources.map((path) => basename(path).replace(/^[-@]/, './$&'));
  const words = [...sources, ...(profile ? ['--profile', profile] : []), ...flags, ...(common.flags ?? [])];
  const { wasm } = await buildFromCommandLine(words, { cwd: fixture.folder, log: () => {} });
  const input = readIfThere(fixture.stdin) ?? Buffer.of();
  const options = {
    ...{ args, name, env, locale, crlf, clock, seed },
    stdin: fixture.isCase ? input : withPlainNewlines(withoutMark(input)),
    files: readTree(fixture.files),
    limits: { output: DEFAULT_OUTPUT, ...limits, time: common.timeout ?? limits?.time ?? DEFAULT_TIMEOUT },
  };
  return { wasm, options, exitCode, expected: readIfThere(fixture.expected) };
}

function readIfThere(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

function readSettings(path: string): FixtureSettings {
  const saved = readIfThere(path);
  try {
    return saved ? { ...JSON.parse(withoutMark(saved).toString()) } : {};
  } catch (error) {
    throw new Error(`${basename(path)} is not JSON: ${(error as Error).message}`, { cause: error });
  }
}

function readTree(folder: string): Files {
  const paths = existsSync(folder) ? (readdirSync(folder, { recursive: true }) as string[]) : [];
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path.split(sep).join('/'), readFileSync(join(folder, path))]));
}
