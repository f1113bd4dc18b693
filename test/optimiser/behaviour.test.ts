import { expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';
import { Model } from '../../src/solvers/covering/model';
import { tradeOff } from '../../src/solvers/auto/trade-off';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { greatestWeight } from '../support/oracle';
import { hardwarePlan, seeds } from '../support/random-plans';

/** Cancels after a number of polls, which unlike a time limit does the same work on any machine. */
function solved(plan, polls = Infinity, overrides = {}) {
  let left = polls;
  return solve(buildScene(plan), settingsOf(plan, overrides), { ...UNWATCHED, cancelled: () => left-- <= 0 });
}

const rooms = (count) => ({
  floorplan: {
    outline: [
      [0, 0],
      [6 * count, 0],
      [6 * count, 5],
      [0, 5],
    ],
    walls: Array.from({ length: count - 1 }, (_, i) => [
      [6 * i + 6, 0],
      [6 * i + 6, 4],
    ]),
  },
  sites: [{ alongWalls: { spacing: 1.5 } }],
  targets: [{ grid: { spacing: 1 } }],
  coverage: { minAngle: 40, range: 8 },
});
const places = ({ placement }) => placement.map(({ at }) => `${at}`);

test('no time at all, or Cancel at once, still gives a valid layout', () => {
  expect(solved(rooms(5), Infinity, { timeLimit: 0 })).toMatchObject({ ending: 'limit', targets: { covered: 150 } });
  expect(solved(rooms(5), 0)).toMatchObject({ ending: 'cancelled', targets: { covered: 150 } });
});

test('solving again leaves a best layout untouched, whatever the seed or the time', () => {
  const { placement } = solved(rooms(2));
  placement[0].id = 'by the door';
  for (const polls of [0, 3000]) {
    expect(solved({ ...rooms(2), placement }, polls, { seed: 7 })).toMatchObject({ changed: false, placement });
  }
});

test('after a small edit most sensors stay', () => {
  const before = solved(rooms(6), 20_000);
  const edited = { ...rooms(6), placement: before.placement };
  edited.floorplan.holes = [
    [
      [2.2, 2.2],
      [3.8, 2.2],
      [3.8, 2.8],
      [2.2, 2.8],
    ],
  ];
  const after = solved(edited, 20_000, { seed: 2 });
  expect(after.targets.uncovered).toBe(0);
  expect(places(before).filter((place) => !places(after).includes(place)).length).toBeLessThanOrEqual(4);
});

test('a sensor on no site is replaced, and a pinned one stays as written, at no cost', () => {
  const pinned = { id: 'old', at: [3, 0.01], fixed: true };
  const plan = {
    sites: [
      [5, 0],
      [0, 5],
    ],
    targets: [[0, 0]],
    coverage: { minAngle: 45 },
    placement: [{ at: [0, 4] }, pinned],
  };
  expect(solved(plan)).toMatchObject({ cost: 1, placement: [pinned, { id: 'S2', at: [0, 5] }] });
});

test.each(seeds(4))('among layouts of equal cost the widest angle wins: seed %i', (seed) => {
  const sites = [0, 35, 50, 65, 88].map((degrees) =>
    [Math.cos, Math.sin].map((part) => 5 * part((degrees * Math.PI) / 180)),
  );
  const result = solved({ sites, targets: [[0, 0]], coverage: { minAngle: 30 } }, Infinity, { seed });
  expect(result.reached.worstAngle).toBeCloseTo(88, 6);
});

test('a camera is centred on the targets that need it', () => {
  const { placement } = solved({
    sensors: { camera: { fieldOfView: 90 } },
    sites: [[0, 0]],
    targets: [
      [10, 0],
      [10, 10 * Math.tan((40 * Math.PI) / 180)],
    ],
    coverage: { minAngle: 0, minSensors: 1 },
  });
  expect(placement).toEqual([{ id: 'S1', at: [0, 0], sensor: 'camera', heading: 20 }]);
});

test('where headings are thinned, the columns of the bound hold all that any heading sees', () => {
  const plan = { ...rooms(2), sensors: { camera: { fieldOfView: 70 } }, targets: [{ grid: { spacing: 0.3 } }] };
  const scene = buildScene(plan);
  const { columns, sensing } = new Model(scene, true);
  expect(columns.count).toBeLessThan(40 * scene.sites.count);
  for (let site = 0; site < scene.sites.count; site += 3) {
    const widened = [...columns.site].flatMap((own, c) => (own === site ? [new Set(columns.targetsOf(c))] : []));
    for (let heading = 0; heading < 360; heading += 2.3) {
      const served = sensing.targetsOf({ ...columns.choose(columns.firstOf[site]).sensor, heading });
      expect(widened.some((targets) => served.every((target) => targets.has(target)))).toBe(true);
    }
  }
  expect(judge(buildScene({ ...plan, placement: solved(plan, 500).placement })).counts.uncovered).toBe(0);
});

test('a budget too small for one pair is refused with what to change', () => {
  expect(() => solved(rooms(1), 0, { budget: 1 })).toThrow(/Raise "budget" to 2/);
});

test.each(seeds(5))('each point of the trade-off is the best at its cost: seed %i', (seed) => {
  const plan = hardwarePlan(seed);
  const total = plan.targets.reduce((sum, { weight }) => sum + weight, 0);
  const { points } = tradeOff(buildScene(plan), settingsOf(plan, { timeLimit: 600 }), UNWATCHED);
  expect((points.at(-1)?.share ?? 0) * total).toBeCloseTo(greatestWeight(plan, Infinity), 9);
  for (const { cost, share } of points) expect(share * total).toBeCloseTo(greatestWeight(plan, cost), 9);
});

test('a camera serves its listed pairs, and a target right under it, whichever way it points', () => {
  const sensors = { camera: { cost: 2, fieldOfView: 60 }, anchor: { cost: 3 } };
  const sites = [
    { id: 'p', at: [1, 0] },
    { id: 'q', at: [0, 2] },
  ];
  const paired = { sensors, sites, targets: [{ at: [1, 1], pairs: [['p', 'q']] }], coverage: { minAngle: 90 } };
  expect(solved(paired).cost).toBe(4);
  expect(solved({ sensors, sites, targets: [[1, 0]], coverage: { minAngle: 0 } }).cost).toBe(4);
});

test('a sensor typed to within a millimetre of its site is left as it is', () => {
  const placement = [{ at: [5, 0.0004] }, { at: [0, 5] }];
  const plan = {
    sites: [
      [5, 0],
      [0, 5],
    ],
    targets: [[0, 0]],
    coverage: { minAngle: 45 },
    placement,
  };
  expect(solved(plan)).toMatchObject({ changed: false, placement });
});

test('a sensor on a site that is listed at two heights is read back on the right one', () => {
  const result = solved({
    sites: [{ at: [3, 0], height: 9 }, [3, 0], [0, 3]],
    targets: [[0, 0]],
    coverage: { minAngle: 45, range: 4 },
    placement: [{ id: 'S2', at: [0, 3] }],
  });
  expect(result.placement).toContainEqual({ id: 'S2.2', at: [3, 0], height: 0 });
  expect(result.targets.covered).toBe(1);
});

test.each([
  [{ minAngle: 0, maxUncertainty: 30 }, 90],
  [{ minAngle: 30, survive: 8, range: 20 }, 90],
])('the first layout is sensible with thousands of sites in reach: %j', (coverage, most) => {
  const within = [
    [0, 0],
    [40, 0],
    [40, 30],
    [0, 30],
  ];
  const plan = { sites: [{ grid: { spacing: 0.75, within } }], targets: [{ grid: { spacing: 2, within } }], coverage };
  const result = solved(plan, 0);
  expect(result.targets.covered).toBe(300);
  expect(result.cost).toBeLessThan(most);
});
