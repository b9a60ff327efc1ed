// Whether time and memory grow no faster than the work.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { root } from '../build/files.ts';
import { isAvailable, listJobs } from './jobs.ts';
import { Bench } from './measure.ts';
import { runtimeNamed } from './runtimes.ts';
import { heading, tableRow } from './table.ts';

const PROGRAMS = join(root, 'scripts/bench/programs');
const MEBIBYTE = 1 << 20;
/** Makes a process say on stderr, as it ends, how many KiB it held at most. */
const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));`;

export async function measureGrowth(folder: string, rounds: number): Promise<void> {
  const bench = new Bench([runtimeNamed('wasmcrt')], folder);
  const [small, large] = [listJobs(0.1), listJobs(1)];
  console.log('Rows that time a call should show 1×, and rows that time a process up to 10×.\n');
  console.log(heading(['a tenth', 'the whole']));
  for (const [index, job] of small.entries()) {
    if (!isAvailable(job) || job.args.length === 0) continue;
    const [before, after] = [await bench.measure(job, rounds), await bench.measure(large[index], rounds)];
    for (const row of job.rows) console.log(tableRow(row, [before.get(row)![0], after.get(row)![0]]));
  }

  console.log();
  const writer = await runtimeNamed('wasmcrt').build([join(PROGRAMS, 'streams.c')], ['-O2'], join(folder, 'writer'));
  for (const isSlow of [false, true]) {
    const [tenth, whole] = [await peakWhileWriting(writer, 1e8, isSlow), await peakWhileWriting(writer, 1e9, isSlow)];
    console.log(
      `Peak memory behind a ${isSlow ? 'slow' : 'fast'} reader: ${tenth} MiB for 100 MB, ${whole} MiB for 1 GB`,
    );
  }
  await runtimeNamed('wasmcrt').build([join(PROGRAMS, 'hello.c')], ['-O2'], join(folder, 'hello'));
  console.log(`Memory after each 10,000 runs in one process: ${await memoryOverRuns(join(folder, 'hello.wasm'))} MiB`);
}

async function peakWhileWriting([node, ...args]: string[], bytes: number, isSlow: boolean): Promise<number> {
  const child = spawn(node, ['--import', REPORT_PEAK, ...args, 'stream-fwrite', `${bytes}`]);
  let received = 0;
  for await (const { length } of child.stdout) {
    if (isSlow && (received + length) >> 20 > received >> 20) await sleep(10);
    received += length;
  }
  if (received < bytes) throw new Error(`Only ${received} of ${bytes} bytes arrived.`);
  const lines = Buffer.concat(await child.stderr.toArray())
    .toString()
    .trim()
    .split('\n');
  return Math.round(Number(lines.at(-1)) / 1024);
}

async function memoryOverRuns(path: string): Promise<string> {
  const { run } = await import(pathToFileURL(join(root, 'dist/node/index.js')).href);
  const wasm = readFileSync(path);
  const readings: number[] = [];
  for (let count = 1; count <= 60_000; count++) {
    await run(wasm);
    if (count % 10_000 === 0) readings.push(Math.round(process.memoryUsage.rss() / MEBIBYTE));
  }
  return readings.join(', ');
}
