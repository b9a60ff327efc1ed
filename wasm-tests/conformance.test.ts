import { join } from 'node:path';
import { test } from 'vitest';
import { testFixtures } from 'wasmcrt/vitest';
import { hasShared, SHARED } from './support/cli.ts';

if (hasShared) testFixtures(join(SHARED, 'cases'), { timeout: 60_000 });
else test.skip('the conformance cases: ../shared/cases is not there');
