import { describe, expect, test } from 'vitest';
import { bitmapOf } from '../../src/coverage/area/patches';
import { judge, Status } from '../../src/coverage/judge';
import { Random } from '../../src/geometry/random';
import { buildScene } from '../../src/plan/build-scene';
import { cameraPlan, hardwarePlan, locatingPlan, mixedPlan, rectangle, seeds } from '../support/random-plans';

/** Walls, sensors and points all on one lattice, so that sight lines graze corners and limits are met exactly. */
function tiedPlan(seed) {
  const random = new Random(seed);
  const corner = () => [random.below(21), random.below(13)].map((whole) => whole + 0.125 * (seed % 2));
  const made = () => ({
    ...(random.next() < 0.4 && { height: random.pick([1, 2]) }),
    ...(random.next() < 0.6 && { material: random.pick(['board', 'glass']) }),
  });
  const wall = ([x, y]) => [
    [x, y],
    [x + random.pick([-4, 3]), y],
    [x + random.pick([-4, 3]), y + random.pick([-3, 4])],
  ];
  return {
    sensors: {
      anchor: { range: random.pick([5, 10, 20]), rangeError: 0.1, radio: true },
      camera: { fieldOfView: random.pick([90, 180, 270]), bearingError: 1 },
    },
    materials: { board: { loss: 6.020599913279624, rangeError: 0.1 }, glass: { loss: 0, transparent: true } },
    floorplan: {
      outline: rectangle(0, 0, 20, 12),
      holes: [0, 1, 2].map(() => ({ points: rectangle(...corner(), 2, 1), ...made() })),
      walls: [0, 1, 2].map(() => ({ points: wall(corner()), ...made() })),
    },
    sites: Array.from({ length: 9 }, () => ({ at: corner(), height: random.pick([0, 1, 3]) })),
    coverage: random.pick([
      { minAngle: 45, minRange: 1 },
      { minAngle: 0, minSensors: 1 },
      { maxGap: 180 },
      { accuracy: { horizontal: 0.25 } },
      { minAngle: 90 },
    ]),
  };
}

/** The plan with a random placement, once with an area and once with the grid that it stands for. */
function asAreaAndGrid(plan, seed, spacing) {
  const random = new Random(seed);
  const shape = {
    clearance: random.pick([0, 0.125, 0.31]),
    ...((!plan.floorplan?.outline || seed % 3 === 0) && {
      within: [...rectangle(0, 0, 18, 11).slice(0, 3), [2.125, 9.125]],
    }),
    ...(seed % 4 === 0 && { exclude: [rectangle(5.125, 3, 2, 2.125)] }),
  };
  const height = random.pick([0, 1, 1.5]);
  const placement = plan.sites
    .filter(() => random.next() < 0.7)
    .map(({ at, height, sensors = Object.keys(plan.sensors ?? {}) }) => ({
      at,
      height,
      ...(sensors.length > 0 && { sensor: random.pick(sensors), heading: 45 * random.below(8) }),
      ...(sensors.some((name) => plan.sensors[name].verticalFieldOfView) && { tilt: 105 * random.next() - 15 }),
      fixed: random.next() < 0.15,
    }));
  return [{ area: { ...shape, resolution: spacing } }, { grid: { ...shape, spacing } }].map((entry) =>
    buildScene({ ...plan, placement, targets: [{ ...entry, height }] }),
  );
}

describe.each([
  ['every rule on a pair', mixedPlan, 0.17],
  ['cones and heights', hardwarePlan, 0.17],
  ['accuracy, gaps, spread and materials', locatingPlan, 0.17],
  ['lenses, tilts and pixels', cameraPlan, 0.23],
  ['ties', tiedPlan, 0.25],
])('with %s', (_, make, spacing) => {
  test.each(seeds(25))("an area's verdict is its grid's, point for point: seed %i", (seed) => {
    const [ofArea, ofGrid] = asAreaAndGrid(make(seed), seed, spacing);
    const [found, expected] = [judge(ofArea), judge(ofGrid)];
    const [{ xs, ys, points }] = ofArea.areas;
    const [uncovered, uncoverable] = ['uncovered', 'uncoverable'].map((key) => bitmapOf(found.areas[0][key], points));
    const wrong = [...expected.status.keys()].flatMap((target) => {
      const at = [xs.indexOf(ofGrid.targets.x[target]), ys.indexOf(ofGrid.targets.y[target])];
      const status = uncovered.has(...at)
        ? Status.Uncovered
        : uncoverable.has(...at)
          ? Status.Uncoverable
          : Status.Covered;
      return points.has(...at) && status === expected.status[target]
        ? []
        : [[xs[at[0]], ys[at[1]], status, expected.status[target]]];
    });
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(found.counts).toEqual(expected.counts);
    expect(found.area.total).toBeCloseTo(expected.counts.total * spacing ** 2, 5);
    for (const [figure, value] of Object.entries({ ...expected.reached, worstAngle: expected.worstAngle })) {
      expect({ ...found.reached, worstAngle: found.worstAngle }[figure] ?? -1).toBeCloseTo(value ?? -1, 4);
    }
  });
});
