import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { CLI } from '../support/paths';
import { makeFolder, removeFolder } from '../support/scratch.mjs';

/** A folder that goes when the test file ends. Its name has a space and an accent, as people's do. */
export function scratchFolder() {
  const folder = makeFolder('sensorplan é ');
  afterAll(() => removeFolder(folder));
  const save = (name, content) => {
    const isPlan = typeof content === 'object' && !ArrayBuffer.isView(content);
    writeFileSync(join(folder, name), isPlan ? JSON.stringify(content) : content);
    return join(folder, name);
  };
  return { folder, save };
}

/** Starts the built command line. `node` holds flags for Node itself. */
export function start(args, { node = [], ...options } = {}) {
  const child = spawn(process.execPath, [...node, CLI, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (data) => (output[name] += data));
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
  return { child, ended };
}

export const run = (...args) => start(args).ended;

export async function runJson(...args) {
  const result = await run(...args, '--json');
  return { ...result, json: JSON.parse(result.stdout) };
}

/** Two of its four sites are enough. */
export const SMALL = {
  sites: [
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10],
  ],
  targets: [
    [5, 4],
    [4, 5.5],
  ],
  coverage: { minAngle: 45 },
};
