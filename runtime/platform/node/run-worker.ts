// The entry point of a Worker that runs programs for `run`, one after another.
import { parentPort } from 'node:worker_threads';
import { loadProgram, type Program } from '../../host/load.ts';
import type { Outcome, RunOptions } from '../../host/options.ts';
import { packError } from '../worker/errors.ts';
import type { Job, Report } from '../worker/protocol.ts';
import { remoteConsole, remoteDisplay, remoteSystem } from '../worker/remote.ts';
import { SharedUplink } from '../worker/shared-uplink.ts';
import { readAsset } from './assets.ts';
import { fewerExports } from './fewer-exports.ts';
import { MemoryPool } from './memory-pool.ts';
import { executeHere, nodePlatform } from './platform.ts';

export interface RunRequest {
  /** Left out when it is the one that this Worker ran last. */
  wasm?: Uint8Array;
  job: Job;
  mounts: RunOptions['mounts'];
}

const post = (report: Report): void => parentPort!.postMessage(report);
const memories = new MemoryPool();
let program: Program;

async function run({ wasm, job, mounts }: RunRequest): Promise<Outcome> {
  if (wasm) program = await loadProgram(wasm, readAsset, fewerExports());
  const uplink = new SharedUplink(job.link!, post);
  const system = (command: string): number | undefined => {
    const asking = remoteSystem(uplink, command);
    for (let step = asking.next(); ; step = asking.next()) {
      if (step.done) return step.value;
      uplink.wait(step.value);
    }
  };
  const options = {
    ...job.settings,
    mounts,
    onFrame: remoteDisplay(job, uplink),
    system: job.hooks.system ? system : undefined,
  };
  const platform = nodePlatform(options, await remoteConsole(job, uplink), uplink.wait);
  if (platform.limits.time < Infinity) post({ kind: 'started' });
  return executeHere(program, { ...platform, createMemory: memories.take }, options);
}

parentPort!.on('message', (request: RunRequest) =>
  run(request).then(
    (outcome) => {
      post({ kind: 'ended', outcome });
      memories.reclaim();
    },
    (error) => parentPort!.postMessage(packError(error)),
  ),
);
