import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { root } from '../build/files.ts';
import type { Job } from './jobs.ts';
import type { Runtime } from './runtimes.ts';

const NEWLINE = 10;
const FLAGS = ['-O2', '-fno-builtin', '-w'];

/** Nanoseconds, by runtime and then by round. */
export type Samples = number[][];

interface Report {
  nanoseconds: number;
  checksum: string;
}

/** Builds and runs jobs in a scratch folder. */
export class Bench {
  private readonly built = new Map<string, string[]>();

  constructor(
    private readonly runtimes: Runtime[],
    private readonly folder: string,
  ) {}

  /** Runs the job on each runtime in turn, again and again, so that a slow spell of the machine hits them all. */
  async measure(job: Job, rounds: number): Promise<Map<string, Samples>> {
    const commands: string[][] = [];
    for (const runtime of this.runtimes) commands.push(await this.build(runtime, job));
    writeFileSync(join(this.folder, 'stdin'), job.input?.() ?? '');
    this.checkAgreement(job, commands);

    const samples = new Map<string, Samples>(job.rows.map((row) => [row, commands.map(() => [])]));
    for (let round = 0; round < rounds; round++) {
      commands.forEach((command, index) => {
        const reports = this.run(job, command, devNull);
        job.rows.forEach((row, place) => samples.get(row)![index].push(reports[place].nanoseconds));
      });
    }
    return samples;
  }

  /** Gives the command that runs the job's program. */
  private async build(runtime: Runtime, { sources, library, flags = [] }: Job): Promise<string[]> {
    const key = [runtime.name, ...sources, ...flags].join(' ');
    if (!this.built.has(key)) {
      const others = library?.() ?? [];
      const paths = [...sources.map((path) => resolve(root, 'scripts/bench/programs', path)), ...others];
      const common = library ? ['-O2', '-w', `-I${dirname(others[0])}`] : FLAGS;
      const output = join(this.folder, `program-${this.built.size}`);
      this.built.set(key, await runtime.build(paths, [...common, ...flags], output));
    }
    return this.built.get(key)!;
  }

  private checkAgreement(job: Job, commands: string[][]): void {
    const stdout = join(this.folder, 'stdout');
    const results = commands.map((command) => {
      const checksums = this.run(job, command, stdout).map(({ checksum }) => checksum);
      // Emscripten ends an unfinished last line.
      const printed = readFileSync(stdout);
      const lines = printed.at(-1) === NEWLINE ? printed.subarray(0, -1) : printed;
      return [...checksums, createHash('sha256').update(lines).digest('hex')];
    });
    results.forEach((result, index) => {
      const place = result.findIndex((value, at) => value !== results[0][at]);
      if (place < 0) return;
      const what = job.rows[place] ?? `the output of ${job.rows[0]}`;
      throw new Error(`${this.runtimes[0].name} and ${this.runtimes[index].name} disagree on ${what}.`);
    });
  }

  /** Gives a report for each row of the job. */
  private run(job: Job, [command, ...args]: string[], stdout: string): Report[] {
    const files = [openSync(join(this.folder, 'stdin'), 'r'), openSync(stdout, 'w')];
    const start = performance.now();
    const { status, stderr } = spawnSync(command, [...args, ...job.args.map(String)], {
      stdio: [...files, 'pipe'],
      encoding: 'utf8',
      env: {},
    });
    const nanoseconds = (performance.now() - start) * 1e6;
    files.forEach((file) => closeSync(file));
    if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${stderr}`);
    if (job.timesProcess) return [{ nanoseconds, checksum: '' }];
    const lines = stderr.split('\n').map((line) => line.split(' '));
    return job.rows.map((row) => {
      const [, time, checksum] = lines.find(([name]) => name === row) ?? [];
      if (!checksum) throw new Error(`${job.sources[0]} did not report ${row}:\n${stderr}`);
      return { nanoseconds: Number(time), checksum };
    });
  }
}
