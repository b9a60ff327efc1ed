// Compares random conversions with glibc's. It needs gcc and a build:
//   node --import ./scripts/typescript.mjs scripts/differential/format.ts [count] [seed]
import { compareWithGlibc } from './format-comparison.ts';

const [count = 1_000_000, seed = 1] = process.argv.slice(2).map(Number);
const { compared, differences } = await compareWithGlibc(count, seed);
for (const { glibc, ours } of differences.slice(0, 20)) console.log(`glibc: ${glibc}\nours:  ${ours}\n`);
console.log(`${compared - differences.length} of ${compared} conversions agree.`);
process.exitCode = differences.length === 0 && compared === count ? 0 : 1;
