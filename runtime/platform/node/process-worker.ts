// The entry point of a Worker that runs one program on the standard streams of the process.
import { workerData } from 'node:worker_threads';
import { runInProcess } from './process-run.ts';

process.exit(await runInProcess(workerData));
