import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const makeFolder = (prefix = 'sensorplan-') => realpathSync(mkdtempSync(join(tmpdir(), prefix)));

export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
