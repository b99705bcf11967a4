import { defineConfig } from 'vitest/config';
import type { Reporter } from 'vitest/node';
import { GateReporter } from './regression/reporter.ts';

/** Generous, as tests start real programs on shared machines; no test asserts on time. */
const TIMEOUT_MS = 180_000;

/** Says which tests were skipped and why; with BURIN_NO_SKIPS, fails the run for them. */
const skips: Reporter = {
  onTestRunEnd(modules) {
    const forbidden = Boolean(process.env.BURIN_NO_SKIPS);
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const result = test.result();
      const note = result.state === 'skipped' ? result.note : undefined;
      if (note || forbidden) console.log(`skipped: ${test.fullName}: ${note ?? 'no reason given'}`);
      if (forbidden) process.exitCode = 1;
    }
  },
};

export default defineConfig({
  test: {
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
    maxWorkers: '100%',
    reporters: [new GateReporter(), skips],
    projects: ['engine', 'harness', 'reports', 'regression'].map((name) => ({
      extends: true,
      // No module keeps state, so test files may share what a worker has already loaded.
      test: { name, include: [`${name}/**/*.test.ts`], isolate: false },
    })),
  },
});
