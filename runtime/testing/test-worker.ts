// The entry point of a Worker that checks fixtures, one after another.
import { parentPort, workerData } from 'node:worker_threads';
import { checkFixture } from './check.ts';
import type { Fixture } from './fixture.ts';

parentPort!.on('message', async (fixture: Fixture) => parentPort!.postMessage(await checkFixture(fixture, workerData)));
