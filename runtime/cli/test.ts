import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { findFixtures } from '../testing/find.ts';
import type { Fixture, FixtureOptions } from '../testing/fixture.ts';
import { FixturePool } from '../testing/pool.ts';
import { findReporter, type Reporter } from '../testing/reporters.ts';
import { snapshot, waitForChange } from '../testing/watch.ts';
import { parseDuration, refuseOptions, takeOptions } from './arguments.ts';
import { UsageError } from './command.ts';

export const help = `Usage: wasmcrt test [options] [paths…] [-- compiler flags…]

Compiles and runs the fixtures under the paths, or under the current directory. A fixture is
  a folder with main.c and stdout, and perhaps stdin, files/ and case.json;
  name.c beside name.expected, and perhaps name.in; or
  each pair of .in and .out files beside a program, or in a folder below it.

  --update          write the expected files from what the programs print
  --filter TEXT     only fixtures whose name holds this text or matches it as a pattern
  --watch           run again when a file changes
  --timeout TIME    for each run, such as 5 (seconds) or 500ms (default: 10)
  --reporter NAME   tap, junit or json
  --shard I/N       only the I-th of N parts, for a CI matrix
  --jobs N          how many at once (default: the number of processors)

Examples:
  wasmcrt test exercises/
  wasmcrt test --filter sort --update
  wasmcrt test --shard 2/4 --reporter junit > report.xml
  wasmcrt test -- -O2 --check`;

interface Plan {
  paths: string[];
  filters: string[];
  shard: [index: number, count: number];
  jobs: number;
  watches: boolean;
  reporter: Reporter;
  options: FixtureOptions;
}

export async function main(words: string[]): Promise<number> {
  const plan = readPlan(words);
  const pool = new FixturePool(plan.jobs, plan.options);
  process.stdout.on('error', () => process.exit(1));
  try {
    for (;;) {
      const before = plan.watches ? snapshot(plan.paths) : '';
      const exitCode = await runRound(plan, pool);
      if (!plan.watches) return exitCode;
      console.error('Watching for changes. Ctrl-C ends.');
      await waitForChange(plan.paths, before);
    }
  } finally {
    await pool.close();
  }
}

async function runRound(plan: Plan, pool: FixturePool): Promise<number> {
  const { reporter } = plan;
  const fixtures = select(plan);
  let done = 0;
  const verdicts = await pool.check(fixtures, (verdict) =>
    process.stdout.write(reporter.progress?.(verdict, ++done, fixtures.length) ?? ''),
  );
  process.stdout.write(reporter.finish(verdicts));
  return verdicts.some(({ status }) => status === 'failed') ? 1 : 0;
}

function select({ paths, filters, shard: [index, count] }: Plan): Fixture[] {
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new UsageError(`there is no file or folder ${absent}`);
  const found = [...new Map(paths.flatMap(findFixtures).map((fixture) => [fixture.name, fixture])).values()];
  if (found.length === 0)
    throw new UsageError(`no fixture found in ${paths.join(', ')}. wasmcrt test --help tells what one is`);
  const chosen = found.filter(({ name }) => filters.length === 0 || filters.some((filter) => matches(name, filter)));
  if (chosen.length === 0)
    throw new UsageError(`no fixture matches --filter ${filters.join(', ')}, of ${found.length} found`);
  return chosen.filter((_, at) => at % count === index - 1);
}

function matches(name: string, filter: string): boolean {
  try {
    return name.includes(filter) || new RegExp(filter).test(name);
  } catch {
    return false;
  }
}

function readPlan(words: string[]): Plan {
  const split = words.includes('--') ? words.indexOf('--') : words.length;
  const options: FixtureOptions = { flags: words.slice(split + 1) };
  const reporter = chooseReporter('default');
  const plan: Plan = {
    paths: [],
    filters: [],
    shard: [1, 1],
    jobs: availableParallelism(),
    watches: false,
    reporter,
    options,
  };
  const rest = takeOptions(words.slice(0, split), {
    '--update': () => (options.update = true),
    '--filter': (text) => plan.filters.push(text),
    '--watch': () => (plan.watches = true),
    '--timeout': (text) => (options.timeout = parseDuration(text)),
    '--reporter': (name) => (plan.reporter = chooseReporter(name)),
    '--shard'(text) {
      const [index, count] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
      if (!(index >= 1 && index <= count))
        throw new UsageError(`--shard takes I/N with I from 1 to N, and got ${text}`);
      plan.shard = [index, count];
    },
    '--jobs'(text) {
      if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--jobs takes a number from 1, and got ${text}`);
      plan.jobs = Number(text);
    },
  });
  return { ...plan, paths: rest.length > 0 ? refuseOptions(rest, 'test') : ['.'] };
}

function chooseReporter(name: string): Reporter {
  const reporter = findReporter(name, process.stdout.isTTY === true);
  if (!reporter) throw new UsageError(`there is no reporter "${name}". Choose tap, junit or json`);
  return reporter;
}
