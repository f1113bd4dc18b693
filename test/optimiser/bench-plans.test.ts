import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CLI, hasShared, SHARED } from '../support/paths';

const names = hasShared
  ? readdirSync(join(SHARED, 'bench')).filter((name) => name.endsWith('.json'))
  : ['(no shared folder)'];

test.skipIf(!hasShared).each(names)('the independent judge passes the layout for %s', async (name) => {
  const { judge } = await import(pathToFileURL(join(SHARED, 'tools/judge.mjs')).href);
  const path = join(SHARED, 'bench', name);
  const result = JSON.parse(
    execFileSync(process.execPath, [CLI, 'solve', path, '--json', '--time-limit', '1'], { encoding: 'utf8' }),
  );
  expect(judge(JSON.parse(readFileSync(path, 'utf8')), result.placement)).toMatchObject({
    missed: 0,
    offSite: 0,
    uncoverable: 0,
  });
});

const LOCATING = ['tdoa-warehouse', 'surround-yard', 'height-office', 'radio-clinic', 'aoa-hotel'];

test.skipIf(!hasShared).each(LOCATING)('the independent judge of accuracy passes the layout for %s', async (name) => {
  const { judge } = await import(pathToFileURL(join(SHARED, 'tools/judge-hardware.mjs')).href);
  const path = join(SHARED, 'bench-hardware', `${name}.sensorplan.json`);
  const output = execFileSync(process.execPath, [CLI, 'solve', path, '--json', '--time-limit', '1'], {
    encoding: 'utf8',
  });
  expect(judge(JSON.parse(readFileSync(path, 'utf8')), JSON.parse(output).placement).missed).toBe(0);
});
