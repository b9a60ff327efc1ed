// Compares random stream operations with glibc. It needs gcc and a build.
// node --import ./scripts/typescript.mjs scripts/differential/streams.ts [count of seeds] [first seed]
import { compareStreamTraces } from './stream-traces.ts';

const [count = 20_000, first = 0] = process.argv.slice(2).map(Number);
const differences = await compareStreamTraces(first, first + count);
for (const difference of differences.slice(0, 10)) console.log(`${difference}\n`);
console.log(`${count - differences.length} of ${count} traces agree with glibc`);
process.exitCode = differences.length > 0 ? 1 : 0;
