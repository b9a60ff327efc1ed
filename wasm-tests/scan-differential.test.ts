import { expect, test } from 'vitest';
import { SUBJECTS } from './scan/cases.ts';
import { compareWithGlibc, hasGlibc } from './scan/compare.ts';

const COUNT = 2000;

test.for(SUBJECTS)('$program agrees with glibc', async (subject, { skip }) => {
  skip(!hasGlibc, 'needs gcc and glibc');
  const { differences, excused } = await compareWithGlibc(subject, 1, COUNT);
  expect(differences.slice(0, 5)).toEqual([]);
  expect(excused).toBeLessThan(COUNT / 20);
});
