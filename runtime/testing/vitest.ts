import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { checkFixture } from './check.ts';
import { findFixtures } from './find.ts';
import type { FixtureOptions } from './fixture.ts';

export type { FixtureOptions };

/** Registers a vitest test for each fixture at or under a path. */
export function testFixtures(path: string | URL, options: FixtureOptions = {}): void {
  const place = resolve(typeof path === 'string' ? path : fileURLToPath(path));
  const fixtures = findFixtures(place);
  if (fixtures.length === 0) throw new Error(`There is no fixture in ${place}.`);
  for (const fixture of fixtures) {
    // A run has its own time limit, and the first compile may take seconds.
    test(relative(place, resolve(fixture.name)) || fixture.name, { timeout: 0 }, async () => {
      const { message } = await checkFixture(fixture, options);
      if (message) throw new Error(message);
    });
  }
}
