// The entry point of a Worker that runs one program on the standard streams of the process.
import { workerData } from 'node:worker_threads';
import { runInProcess } from './process-run.ts';

void runInProcess(workerData).then((exitCode) => process.exit(exitCode));
