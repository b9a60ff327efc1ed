import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureGrowth } from './growth.ts';
import { isAvailable, listJobs } from './jobs.ts';
import { Bench } from './measure.ts';
import { isInstalled, runtimeNamed, RUNTIMES, type Runtime } from './runtimes.ts';
import { measureStartUp } from './start-up.ts';
import { heading, tableRow } from './table.ts';

const USAGE = `Usage: npm run bench -- [options] [rows]

Runs the same programs on each runtime, checks that their output agrees, and prints how many times longer
each peer takes than the first: the median of the rounds, and their range. A row is chosen by any part of its name.

  --on a,b     runtimes, of ${RUNTIMES.map(({ name }) => name).join(', ')}
  --rounds n   5 by default
  --scale x    multiplies the amount of work: 0.1 is a quick look
  --start-up   in place of the rows: how long a hello takes to start, in each way
  --growth     in place of the rows: time at ten times the input, and memory in long runs`;

function chooseRuntimes(names: string | undefined): Runtime[] {
  if (names === undefined) return RUNTIMES.filter((runtime) => !runtime.isOptional && isInstalled(runtime));
  return names.split(',').map(runtimeNamed);
}

async function main(folder: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      on: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      scale: { type: 'string', default: '1' },
      'start-up': { type: 'boolean' },
      growth: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [rounds, scale] = [Number(values.rounds), Number(values.scale)];
  if (!(rounds >= 1 && scale > 0)) throw new Error('--rounds and --scale take positive numbers.');
  console.log(`Node ${process.version} on ${cpus()[0].model}, ${rounds} rounds\n`);
  if (values['start-up']) return measureStartUp(folder, rounds);
  if (values.growth) return measureGrowth(folder, rounds);

  const isChosen = (row: string): boolean => positionals.length === 0 || positionals.some((part) => row.includes(part));
  const jobs = listJobs(scale);
  const rows = jobs.flatMap((job) => job.rows);
  if (!rows.some(isChosen)) throw new Error(`No row has such a name. The rows are ${rows.join(', ')}.`);

  const runtimes = chooseRuntimes(values.on);
  const bench = new Bench(runtimes, folder);
  console.log(heading(runtimes.map(({ name }) => name)));
  for (const job of jobs.filter((job) => job.rows.some(isChosen) && isAvailable(job))) {
    for (const [row, samples] of await bench.measure(job, rounds)) {
      if (isChosen(row)) console.log(tableRow(row, samples));
    }
  }
}

const folder = mkdtempSync(join(tmpdir(), 'wasmcrt-bench-'));
try {
  await main(folder);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
