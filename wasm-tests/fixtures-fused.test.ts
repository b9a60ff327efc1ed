import { testFixtures } from 'wasmcrt/vitest';

testFixtures(new URL('../fixtures', import.meta.url), { timeout: 60_000, flags: ['--fuse'] });
