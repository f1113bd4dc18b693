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
