import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = resolve(ROOT, process.env.SENSORPLAN_DIST ?? 'dist');
export const CLI = resolve(DIST, 'cli.js');

/** Other people's floors and files, kept outside the project. Tests that need them skip when they are missing. */
export const SHARED = resolve(ROOT, process.env.SENSORPLAN_SHARED || '../shared');
export const hasShared = existsSync(SHARED);
