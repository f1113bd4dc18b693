import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';
import { tradeOff } from '../../src/solvers/auto/trade-off';
import { prove } from '../../src/solvers/bound';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { rectangle } from '../support/random-plans';

const highs = loadHighs();
const SPACING = 0.1;

const ROOMS = {
  materials: { drywall: { loss: 5, rangeError: 0.1 } },
  floorplan: {
    outline: rectangle(0, 0, 11, 7),
    holes: [rectangle(2.5, 3, 0.6, 0.6)],
    walls: [
      {
        points: [
          [6, 0],
          [6, 5.5],
        ],
        material: 'drywall',
      },
    ],
  },
  sites: [{ alongWalls: { spacing: 1.5 }, height: 2.5 }],
};
const withArea = (plan) => ({
  ...ROOMS,
  ...plan,
  targets: [{ area: { resolution: SPACING, clearance: 0.3 }, height: 1 }],
});
const withGrid = (plan) => ({ ...plan, targets: [{ grid: { spacing: SPACING, clearance: 0.3 }, height: 1 }] });

/** Cancels after a number of polls, which unlike a time limit does the same work on any machine. */
function solved(plan, overrides = {}, polls = 1500) {
  let left = polls;
  return solve(buildScene(plan), settingsOf(plan, overrides), { ...UNWATCHED, cancelled: () => left-- <= 0 });
}

describe.each([
  ['an angle', { coverage: { minAngle: 45 } }],
  ['a range that leaves some of it uncoverable', { coverage: { minAngle: 40, range: 3.4 } }],
  ['spares', { coverage: { minAngle: 30, survive: 1 } }],
  [
    'TDoA through a wall',
    {
      sensors: { anchor: { range: 12, arrivalError: 0.1, radio: true } },
      coverage: { accuracy: { horizontal: 0.25 }, maxGap: 200 },
    },
  ],
  [
    'tilted cameras',
    {
      sensors: { dome: { fieldOfView: 100, verticalFieldOfView: 56, pixels: 1920 } },
      coverage: { minSensors: 1, minPixelDensity: 125 },
    },
  ],
  ['wide cones', { sensors: { wide: { fieldOfView: 220, range: 6 } }, coverage: { minAngle: 30 } }],
])('an area under %s', (_, rest) => {
  const plan = withArea(rest);

  test('is covered at every point of its grid, and the bound holds for the grid', async () => {
    const result = solved(plan);
    const { counts } = judge(buildScene({ ...withGrid(plan), placement: result.placement }));
    expect(counts).toEqual({ ...result.targets, uncovered: 0 });
    expect(result.area.covered).toBeCloseTo(counts.covered * SPACING ** 2, 6);
    let [bound, left] = [0, 3];
    await prove(buildScene(plan), () => highs, {
      bound: (own) => (bound = own),
      matured() {},
      enough: () => left-- <= 0,
    });
    expect(bound).toBeGreaterThanOrEqual(result.cost / 3);
    expect(bound).toBeLessThanOrEqual(result.cost);
  });
});

test('an area needs no more sensors than its grid', () => {
  const plan = withArea({ coverage: { minAngle: 55 } });
  expect(solved(plan, {}, 4000).cost).toBeLessThanOrEqual(solved(withGrid(plan), {}, 4000).cost);
});

test('under a budget the weight is by the square metre, and the trade-off counts points', () => {
  const plan = withArea({ coverage: { minAngle: 45 } });
  plan.targets[0].weight = 2;
  const result = solved(plan, { budget: 3 });
  expect(result.cost).toBe(3);
  expect(result.weight.covered).toBeCloseTo(2 * result.area.covered, 6);
  expect(result.area.covered).toBeGreaterThan(0.45 * result.area.total);
  const { points, totalTargets } = tradeOff(buildScene(plan), settingsOf(plan, { timeLimit: 0.5 }), UNWATCHED);
  expect([totalTargets, points.at(-1).covered]).toEqual([
    result.targets.total,
    result.targets.total - result.targets.uncoverable,
  ]);
});
