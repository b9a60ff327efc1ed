import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DIST } from '../platform/node/assets.ts';
import type { Fixture, FixtureOptions, Verdict } from './fixture.ts';

/** Clang recurses deeply. */
const STACK_MIB = 64;

/** Workers that compile and run fixtures. They last between rounds, and with them the loaded compiler. */
export class FixturePool {
  private readonly workers: (Worker | undefined)[];

  constructor(
    size: number,
    private readonly options: FixtureOptions,
  ) {
    this.workers = Array.from({ length: size });
  }

  /** The verdicts come to `report` as they are ready, and are returned in the fixtures' order. */
  async check(fixtures: Fixture[], report: (verdict: Verdict) => void): Promise<Verdict[]> {
    const verdicts: Verdict[] = [];
    const queue = fixtures.entries();
    const work = async (slot: number): Promise<void> => {
      for (const [index, fixture] of queue) report((verdicts[index] = await this.checkOne(slot, fixture)));
    };
    await Promise.all(this.workers.map((_, slot) => work(slot)));
    return verdicts;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker?.terminate()));
  }

  private async checkOne(slot: number, fixture: Fixture): Promise<Verdict> {
    const settings = { workerData: this.options, execArgv: [], resourceLimits: { stackSizeMb: STACK_MIB } };
    const worker = (this.workers[slot] ??= new Worker(join(DIST, 'node/test-worker.js'), settings));
    worker.postMessage(fixture);
    try {
      return (await once(worker, 'message'))[0];
    } catch (error) {
      this.workers[slot] = undefined;
      return {
        name: fixture.name,
        status: 'failed',
        milliseconds: 0,
        message: `its worker died: ${(error as Error).message}`,
      };
    }
  }
}
