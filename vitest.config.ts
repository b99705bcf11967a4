import { defineConfig } from 'vitest/config';

/** Generous, as tests start real programs on shared machines; no test asserts on time. */
const TIMEOUT_MS = 180_000;

export default defineConfig({
  test: {
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
    maxWorkers: '100%',
    projects: ['engine', 'harness', 'reports', 'regression'].map((name) => ({
      extends: true,
      // No module keeps state, so test files may share what a worker has already loaded.
      test: { name, include: [`${name}/**/*.test.ts`], isolate: false },
    })),
  },
});
