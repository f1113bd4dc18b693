import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,mjs}'],
    // A bound above a valid layout's cost is then an error, and not a note.
    env: { SENSORPLAN_STRICT: '1' },
    globalSetup: 'test/support/build.mjs',
    setupFiles: ['test/support/breathe.mjs', 'test/support/bundles.mjs'],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
