// The long run of wasm-tests/scan-differential.test.ts. Arguments: rounds of 20,000 cases, and the first seed.
import { SUBJECTS } from '../../wasm-tests/scan/cases.ts';
import { compareWithGlibc } from '../../wasm-tests/scan/compare.ts';

const ROUND = 20_000;
const [rounds = 10, firstSeed = 1] = process.argv.slice(2).map(Number);

for (let seed = firstSeed; seed < firstSeed + rounds; seed++) {
  for (const subject of SUBJECTS) {
    const { differences, excused } = await compareWithGlibc(subject, seed, ROUND);
    console.log(`${subject.program}, seed ${seed}: ${differences.length} differences, ${excused} known ones`);
    for (const difference of differences.slice(0, 5)) console.log(difference);
    if (differences.length > 0) process.exitCode = 1;
  }
}
