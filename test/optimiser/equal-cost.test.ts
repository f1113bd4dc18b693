import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { covers, errorsAt } from '../support/oracle';
import { rectangle, seeds } from '../support/random-plans';
import { Random } from '../../src/geometry/random';

// With the clock stopped, the work done is the same on any machine.
beforeEach(() => void vi.spyOn(Date, 'now').mockReturnValue(0));
afterEach(() => vi.restoreAllMocks());

const solved = (plan, seed, bound) =>
  solve(buildScene(plan), settingsOf(plan, { seed }), { ...UNWATCHED, lowerBound: () => bound });

function worstError(plan, placement) {
  const { targets } = buildScene(plan);
  return Math.max(...Array.from(targets.x, (x, t) => errorsAt(plan, placement, { at: [x, targets.y[t]] }).horizontal));
}

const hall = (width, depth, anchor, coverage) => ({
  floorplan: { outline: rectangle(0, 0, width, depth) },
  sensors: { anchor: { range: 60, ...anchor } },
  sites: [{ alongWalls: { spacing: 1 } }],
  targets: [{ grid: { spacing: width / 40, clearance: 1 } }],
  coverage,
});

test.each(seeds(5))('four anchors in a bare hall locate as well as its corners: seed %i', (seed) => {
  const plan = hall(20, 12, { rangeError: 0.1 }, { minAngle: 30, minSensors: 4, maxError: 0.3 });
  expect(worstError(plan, solved(plan, seed, 4).placement)).toBeLessThanOrEqual(0.12);
});

test.each([
  [10, 10],
  [20, 12],
  [30, 9],
  [40, 25],
])('by TDoA too, in a hall of %i by %i', (width, depth) => {
  const plan = hall(width, depth, { arrivalError: 0.1 }, { minSensors: 4, accuracy: { horizontal: 2 } });
  const corners = rectangle(0.1, 0.1, width - 0.2, depth - 0.2).map((at) => ({ at, sensor: 'anchor' }));
  for (const seed of [1, 2]) {
    expect(worstError(plan, solved(plan, seed, 4).placement)).toBeLessThanOrEqual(1.05 * worstError(plan, corners));
  }
});

test.each(seeds(5))('where one sensor is enough, its spare stands well away: seed %i', (seed) => {
  const plan = {
    floorplan: { outline: rectangle(0, 0, 4, 4) },
    sensors: { station: { fieldOfView: 150, range: 7 } },
    sites: [{ alongWalls: { spacing: 0.5 }, height: 2.3 }],
    targets: [{ grid: { spacing: 0.25, clearance: 0.5 }, height: 1.2 }],
    coverage: { minAngle: 0, minSensors: 1, survive: 1 },
  };
  const [a, b] = solved(plan, seed, 2).placement.map(({ at }) => at);
  expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeGreaterThanOrEqual(2.5);
});

test.each(seeds(8))('of all the cheapest layouts it gives the one whose worst error is least: seed %i', (seed) => {
  const random = new Random(seed);
  const point = () => ({ at: [20 * random.next(), 12 * random.next()] });
  const plan = {
    sensors: { anchor: { rangeError: 0.1 } },
    sites: Array.from({ length: 10 }, point),
    targets: Array.from({ length: 8 }, point),
    coverage: { minAngle: 10, minSensors: 3 },
  };
  const sensors = plan.sites.map((site) => ({ ...site, sensor: 'anchor' }));
  const triples = sensors.flatMap((a, i) =>
    sensors.slice(0, i).flatMap((b, j) => sensors.slice(0, j).map((c) => [a, b, c])),
  );
  const valid = triples.filter((triple) => plan.targets.every((target) => covers(plan, triple, target)));
  const least = Math.min(...valid.map((triple) => worstError(plan, triple)));
  expect(worstError(plan, solved(plan, seed, 3).placement)).toBeLessThanOrEqual(1.005 * least);
});

test('a written placement that is as cheap stays, however poor', () => {
  const plan = hall(20, 12, { rangeError: 0.1 }, { minAngle: 0, minSensors: 4 });
  const { sites } = buildScene(plan);
  plan.placement = [0, 1, 2, 3].map((site) => ({ at: [sites.x[site], sites.y[site]], sensor: 'anchor' }));
  expect(solved(plan, 1, 4).changed).toBe(false);
});
