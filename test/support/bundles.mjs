import { resolve } from 'node:path';
import { vi } from 'vitest';

// Source that a test imports has no bundles beside it.
vi.mock('../../src/formats/import/thread/bundles', () => ({
  bundlePath: (name) => resolve(process.env.SENSORPLAN_DIST ?? 'dist', name),
}));
