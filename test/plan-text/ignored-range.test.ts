import { expect, test } from 'vitest';
import { readPlan } from '../../src/plan/read';

const RANGED = { far: { range: 30 } };
const MIXED = { ...RANGED, plain: {} };
const IN_PLAN = { coverage: { minAngle: 45, range: 5 } };
const IN_TARGET = { targets: [{ at: [1, 1], coverage: { range: 5 } }] };

test.each([
  ["the plan's, when every type has one", { sensors: RANGED, ...IN_PLAN }, ['coverage.range']],
  [
    "the plan's, when no site allows the other type",
    { sensors: MIXED, sites: [{ at: [0, 0], sensors: ['far'] }], ...IN_PLAN },
    ['coverage.range'],
  ],
  ["a target's, when every type has one", { sensors: RANGED, ...IN_TARGET }, ['targets.0.coverage.range']],
  ["a target's, when one type has one", { sensors: MIXED, ...IN_TARGET }, ['targets.0.coverage.range']],
  ["not the plan's, as the default of a type", { sensors: MIXED, ...IN_PLAN }, []],
  ['not one that the types repeat', { sensors: { same: { range: 5 } }, ...IN_PLAN, ...IN_TARGET }, []],
  ['none without a catalogue', { ...IN_PLAN, ...IN_TARGET }, []],
])('a range is reported as ignored: %s', (_, parts, places) => {
  const text = JSON.stringify({ sites: [[0, 0]], targets: [[1, 1]], coverage: { minAngle: 45 }, ...parts });
  const { plan, problems } = readPlan(text);
  expect(plan).toBeDefined();
  expect(problems.map(({ code, path }) => [code, path.join('.')])).toEqual(places.map((at) => ['range-ignored', at]));
});
