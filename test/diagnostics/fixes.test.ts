import { describe, expect, test } from 'vitest';
import { Explainer } from '../../src/diagnostics/explain';
import { coverageFixes } from '../../src/diagnostics/fixes';
import { Random } from '../../src/geometry/random';
import { applyFix, box, check, polar } from './support';

function fixesFor(plan) {
  const { scene, verdict, problems } = check(plan);
  return coverageFixes(
    scene,
    verdict,
    problems.find(({ code }) => code === 'uncoverable'),
  );
}
const uncoverable = (plan) => check(plan).verdict.counts.uncoverable;

describe('adding a site', () => {
  const plan = {
    floorplan: {
      outline: box(0, 0, 10, 6),
      walls: [
        [
          [6, 0],
          [6, 6],
        ],
      ],
    },
    sites: [[1, 1]],
    targets: [[3, 3]],
    coverage: { minAngle: 45 },
  };
  const toNearestWall = ([x, y]) => Math.min(x, 10 - x, y, 6 - y, Math.abs(x - 6));

  test.each([
    ['one where one is in sight', {}, 1],
    ['two in a room that has none', { targets: [[8, 3]] }, 2],
    ['as many as the rule needs', { targets: [[8, 3]], coverage: { minAngle: 45, minSensors: 3, survive: 1 } }, 4],
  ])('adds %s, by a wall', (_, change, count) => {
    const [fix] = fixesFor({ ...plan, ...change });
    expect(fix.values).toHaveLength(count);
    for (const at of fix.values) expect(toNearestWall(at)).toBeCloseTo(0.15);
    expect(uncoverable(applyFix({ ...plan, ...change }, fix))).toBe(0);
  });

  test.each([
    ['no wall is in range', { coverage: { minAngle: 45, range: 1 } }],
    ['the rule is exactly 90°', { sites: [[1, 1.7]], coverage: { minAngle: 90 } }],
    ['there is no floorplan', { floorplan: undefined }],
    ['the units are millimetres', { units: 'mm', floorplan: undefined, sites: [[1000, 1000]] }],
  ])('works when %s', (_, change) => {
    const [fix] = fixesFor({ ...plan, ...change });
    expect(fix.kind).toBe('append');
    expect(uncoverable(applyFix({ ...plan, ...change }, fix))).toBe(0);
  });

  test('mounts it as high as the nearest site', () => {
    expect(fixesFor({ ...plan, sites: [{ at: [1, 1], height: 3 }] })[0].values).toMatchObject([{ height: 3 }]);
  });

  test('is not offered when no site could help', () => {
    expect(
      fixesFor({ ...plan, sensors: { uwb: { rangeError: 1 } }, coverage: { minAngle: 45, maxError: 0.1 } }),
    ).toEqual([]);
  });
});

describe('lowering minAngle', () => {
  const plan = { sites: [polar('A', 0), polar('B', 32.6)], targets: [[0, 0]], coverage: { minAngle: 45 } };
  const lowerings = (of) => fixesFor(of).filter(({ kind }) => kind === 'set');

  test('offers the best that the sites reach, for the plan or for the target', () => {
    const fixes = lowerings(plan);
    expect(fixes.map(({ title }) => title)).toEqual([
      'Lower minAngle to 32°, which the sites can reach',
      'Lower minAngle to 32° for this target only',
    ]);
    expect(fixes.map((fix) => uncoverable(applyFix(plan, fix)))).toEqual([0, 0]);
  });

  test("changes the target's own angle when it has one", () => {
    expect(lowerings({ ...plan, targets: [{ at: [0, 0], coverage: { minAngle: 50 } }] })).toMatchObject([
      { path: ['targets', 0, 'coverage', 'minAngle'], value: 32 },
    ]);
  });

  test('is not offered when the angle is not what is lacking', () => {
    expect(lowerings({ ...plan, coverage: { minAngle: 45, minSensors: 3 } })).toEqual([]);
  });
});

function randomPlan(random) {
  const point = () => [random.below(200) / 10 + 0.03, random.below(120) / 10 + 0.07];
  const sites = Array.from({ length: 2 + random.below(7) }, () => ({ at: point(), height: random.pick([0, 3]) }));
  const coverage = {
    minAngle: random.pick([0, 30, 60, 80]),
    range: random.pick([6, 12, undefined]),
    minRange: random.pick([0, 0, 2]),
    minSensors: random.pick([2, 2, 3]),
    survive: random.pick([0, 0, 1]),
    maxUncertainty: random.pick([undefined, undefined, 40]),
    maxError: random.pick([undefined, undefined, 0.25]),
  };
  return {
    floorplan: {
      outline: box(0, 0, 20.1, 12.1),
      walls: [[point(), point()], { points: [point(), point()], height: 1.5 }],
    },
    sensors: { camera: { fieldOfView: 120, bearingError: 1 }, uwb: { range: 9, rangeError: 0.1 } },
    sites,
    targets: Array.from({ length: 5 }, point),
    coverage,
    placement: sites
      .filter(() => random.next() < 0.7)
      .map((site) => ({
        ...site,
        fixed: random.next() < 0.2,
        ...random.pick([{ sensor: 'uwb' }, { sensor: 'camera', heading: random.below(360) }]),
      })),
  };
}

test('on random plans every target has a reason, and every fix does what it says', () => {
  const random = new Random(7);
  const offered = { append: 0, set: 0 };
  for (let run = 0; run < 60; run++) {
    const plan = randomPlan(random);
    const { scene, verdict, problems } = check(plan);
    const explainer = new Explainer(scene, verdict);
    for (let target = 0; target < 5; target++) {
      expect(explainer.explain(target)).toMatch(/^[A-Z\d](?!.*(NaN|undefined|Infinity|∞| {2})).*\.$/);
    }
    for (const problem of problems.filter(({ code }) => code === 'uncoverable')) {
      const target = problem.path[1];
      for (const fix of coverageFixes(scene, verdict, problem)) {
        offered[fix.kind]++;
        expect(check(applyFix(plan, fix)).verdict.status[target]).not.toBe(2);
        if (typeof fix.value !== 'number') continue;
        expect(check(applyFix(plan, { ...fix, value: fix.value + 1 })).verdict.status[target]).toBe(2);
      }
    }
  }
  expect(Math.min(offered.append, offered.set)).toBeGreaterThan(20);
});
