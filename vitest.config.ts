import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['wasm-tests/**/*.test.ts'],
    // The first compile of a process loads clang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
