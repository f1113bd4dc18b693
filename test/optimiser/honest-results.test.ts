import loadHighs from 'highs';
import { afterEach, expect, test, vi } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { prove } from '../../src/solvers/bound';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { covers, optimum } from '../support/oracle';
import { mixedPlan, seeds } from '../support/random-plans';

const highs = loadHighs();
afterEach(() => vi.unstubAllEnvs());

const solvedWith = (plan, bound) =>
  solve(buildScene(plan), settingsOf(plan), { ...UNWATCHED, lowerBound: () => bound });

async function proven(plan) {
  let [bound, left] = [0, 15];
  await prove(buildScene(plan), () => highs, {
    bound: (own) => (bound = own),
    matured() {},
    enough: () => left-- <= 0,
  });
  return solvedWith(plan, bound);
}

const PAIR = {
  sites: [
    [5, 0],
    [0, 5],
  ],
  targets: [[0, 0]],
  coverage: { minAngle: 45 },
};

test.each(seeds(6))('beside two masts at 1e12, the last unit of cost still counts: seed %i', async (seed) => {
  const plan = { ...mixedPlan(seed), placement: undefined };
  for (const site of plan.sites) site.cost = Math.round(site.cost ?? 1);
  const least = optimum(plan).cost;
  plan.sites.push({ at: [505, 0], cost: 1e12 }, { at: [500, 5], cost: 1e12 });
  plan.targets.push({
    at: [500, 0],
    coverage: {
      minAngle: 45,
      range: 6,
      lineOfSight: false,
      minSensors: 2,
      survive: 0,
      minRange: 0,
      maxUncertainty: 99,
    },
  });
  plan.coverage.range ??= 30;
  expect(await proven(plan)).toMatchObject({ cost: 2e12 + least, lowerBound: 2e12 + least, optimal: true });
  expect(solvedWith(plan, 2e12 + least - 1)).toMatchObject({ cost: 2e12 + least, optimal: false });
});

test('a budget is not passed by a few units beside a huge price', () => {
  const sites = [{ at: [5, 0], cost: 1e12 }, { at: [0, 5] }, { at: [40, 5] }, { at: [45, 0] }];
  const plan = { sites, targets: [{ at: [0, 0], weight: 9 }, [40, 0]], coverage: { minAngle: 45, range: 6 } };
  expect(solve(buildScene(plan), settingsOf(plan, { budget: 1e12 + 2 })).cost).toBe(1e12 + 1);
});

test.each([0, 30, 123.4])('a cone may use the tolerance of both its edges: turned by %f°', async (turn) => {
  const at = (degrees) => [Math.cos, Math.sin].map((part) => 6.5 * part(((degrees + turn) * Math.PI) / 180));
  const plan = {
    sensors: { camera: { fieldOfView: 90, range: 10 } },
    sites: [[0, 0], at(0).map((value) => 2.3 * value)],
    targets: [{ at: at(0) }, { at: at(90.000009) }],
    coverage: { minAngle: 0, minSensors: 1 },
  };
  const result = await proven(plan);
  expect(result).toMatchObject({ cost: 1, optimal: true });
  expect(plan.targets.every((target) => covers(plan, result.placement, target))).toBe(true);
});

const MOUNTED = {
  sensors: { short: { cost: 100, range: 5 }, long: { cost: 900, range: 30 } },
  sites: [{ id: 'A', at: [10, 0], fixed: true }, { id: 'B', at: [0, 10], fixed: true }, [3, 0], [0, 3]],
  targets: [[0, 0]],
  coverage: { minAngle: 45 },
};

test('a sensor on a fixed site keeps its type', async () => {
  const placement = MOUNTED.sites.slice(0, 2).map(({ id, at }) => ({ id, at, sensor: 'short' }));
  const result = await proven({ ...MOUNTED, placement });
  expect(result).toMatchObject({ cost: 200, optimal: true, notes: [] });
  expect(result.placement.slice(0, 2)).toEqual(placement);
});

test('where the plan does not say what is mounted, the result says that it chose', () => {
  expect(solvedWith(MOUNTED, 0).notes.join()).toMatch(/which type is mounted on 2 fixed sites, A among them/);
});

test('a bound above the cost is kept from the user, who is told', () => {
  vi.stubEnv('SENSORPLAN_STRICT', '');
  const result = solvedWith(PAIR, 3);
  expect(result).toMatchObject({ cost: 2, lowerBound: null, optimal: false });
  expect(result.notes.join()).toMatch(/the proof is wrong/);
});

test('in every test it is an error', () => {
  expect(() => solvedWith(PAIR, 3)).toThrow(/the proof is wrong/);
});

test('a bound that rises while the layout is checked is in the result', () => {
  let isChecking = false;
  const scene = buildScene(PAIR);
  // Only the check of the finished layout asks for the sensors that are written in the plan.
  const plan = Object.defineProperty({ ...PAIR }, 'placement', { get: () => void (isChecking = true) });
  const result = solve({ ...scene, plan }, settingsOf(PAIR), { ...UNWATCHED, lowerBound: () => (isChecking ? 2 : 1) });
  expect(result).toMatchObject({ lowerBound: 2, optimal: true });
});
