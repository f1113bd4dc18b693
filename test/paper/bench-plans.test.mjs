// The independent judge, on the benchmark plans. Set SENSORPLAN_SLOW=1 for the four largest as well.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { solve } from '../../src/solvers/solve';
import { hasShared, SHARED } from '../support/paths';
import { settingsFor } from './inputs.mjs';

const ANYWHERE = ['refine', 'pair-greedy'];
const LARGEST = ['hotel', 'warehouse', 'clinic', 'airport'];
const PLANS = {
  'open-yard': [...ANYWHERE, ['suppliers', 12]],
  'open-field': [...ANYWHERE, 'refine-3r', 'suppliers', ['suppliers', 40]],
  flat: ANYWHERE,
  office: ANYWHERE,
  ...Object.fromEntries(LARGEST.map((name) => [name, ANYWHERE])),
};
const RUNS = Object.entries(PLANS).flatMap(([name, methods]) => methods.map((method) => [name, ...[method].flat()]));

describe.skipIf(!hasShared)('the judge finds no miss', () => {
  for (const [name, method, budget] of RUNS) {
    const skipped = LARGEST.includes(name) && !process.env.SENSORPLAN_SLOW;
    test.skipIf(skipped)(`${name}, ${method}${budget ? ` with a budget of ${budget}` : ''}`, async () => {
      const { judge } = await import(pathToFileURL(join(SHARED, 'tools', 'judge.mjs')).href);
      const plan = JSON.parse(readFileSync(join(SHARED, 'bench', `${name}.sensorplan.json`), 'utf8'));
      const { placement, guarantee } = solve(buildScene(plan), settingsFor(method, { budget }));
      expect(judge(plan, placement, guarantee)).toMatchObject({ covered: plan.targets.length, offSite: 0 });
    });
  }
});
