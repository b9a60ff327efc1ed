import { existsSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { RunResult } from '../host/options.ts';
import { printable } from '../host/printable.ts';
import { run } from '../platform/node/run.ts';
import { showDifference } from './diff.ts';
import type { Fixture, FixtureOptions, Verdict } from './fixture.ts';
import { loadFixture, type LoadedFixture } from './load.ts';
import { withoutMark, withPlainNewlines } from './saved-text.ts';

const STDERR_SHOWN = 2000;

/** Compiles and runs one fixture. Whatever goes wrong is its own failure. */
export async function checkFixture(fixture: Fixture, options: FixtureOptions = {}): Promise<Verdict> {
  const start = performance.now();
  const judged = await judge(fixture, options).catch((error: Error) =>
    failed(error.name === 'CompileError' ? `it does not compile\n${error.message.trimEnd()}` : error.message),
  );
  return { name: fixture.name, ...judged, milliseconds: Math.round(performance.now() - start) };
}

type Judgement = Pick<Verdict, 'status' | 'message'>;

function failed(message: string): Judgement {
  return { status: 'failed', message: printable(message) };
}

async function judge(fixture: Fixture, options: FixtureOptions): Promise<Judgement> {
  const loaded = await loadFixture(fixture, options);
  const result = await run(loaded.wasm, loaded.options);
  const printed = Buffer.from(result.stdoutBytes);
  const difference = result.failure?.kind === 'limit' ? undefined : findDifference(loaded, printed);
  const badEnd = describeBadEnd(result, loaded.exitCode);
  if (badEnd) {
    const stderr = result.stderr && `stderr:\n${result.stderr.slice(-STDERR_SHOWN).trimEnd()}`;
    return failed([badEnd, difference, stderr].filter(Boolean).join('\n'));
  }
  // A case with settings and no stdout checks only its exit code, and stays so.
  const isNew = !loaded.expected && !(fixture.isCase && existsSync(fixture.settings));
  if (options.update && (difference || isNew)) {
    writeFileSync(fixture.expected, printed);
    return { status: 'updated' };
  }
  if (isNew && !fixture.isCase)
    return failed(`${basename(fixture.expected)} is missing. Write it, or run with --update`);
  return difference ? failed(`the output differs\n${difference}`) : { status: 'passed' };
}

function describeBadEnd({ exitCode, failure }: RunResult, wanted: number): string | undefined {
  if (exitCode === wanted && failure?.kind !== 'limit') return undefined;
  if (failure?.kind === 'limit' && failure.limit === 'time') return `it timed out: ${failure.message}`;
  return failure?.message ?? `the exit code is ${exitCode}, not ${wanted}`;
}

function findDifference({ expected, options }: LoadedFixture, printed: Buffer): string | undefined {
  if (!expected || expected.equals(printed) || withoutMark(expected).equals(printed)) return undefined;
  // A fixture that asks for CRLF is about its line ends.
  const clean = options.crlf ? withoutMark(expected) : withPlainNewlines(withoutMark(expected));
  return clean.equals(printed) ? undefined : showDifference(clean, printed);
}
