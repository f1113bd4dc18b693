import { expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { Random } from '../../src/geometry/random';
import { buildScene } from '../../src/plan/build-scene';
import { covers } from '../support/oracle';
import { hardwarePlan, mixedPlan, seeds } from '../support/random-plans';

const withoutFixed = (plan) => ({ ...plan, sites: plan.sites.map((site) => ({ ...site, fixed: false })) });

test.each(seeds(60))('each status is that of the plain rule, with few sites or many: seed %i', (seed) => {
  const plan = withoutFixed(mixedPlan(seed, seed % 3 ? 10 : 40, 30));
  if (plan.sites.length > 10) plan.coverage = { ...plan.coverage, survive: 0, minAngle: 89, maxUncertainty: 12 + seed };
  const placement = plan.sites.filter((_, i) => i % 3 !== 1).map(({ id, at }) => ({ id, at }));
  const expected = plan.targets.map((target) => {
    if (covers(plan, placement, target)) return Status.Covered;
    return covers(plan, plan.sites, target) ? Status.Uncovered : Status.Uncoverable;
  });
  expect([...judge(buildScene({ ...plan, placement })).status]).toEqual(expected);
});

test.each(seeds(60))('real hardware covers what the plain rule says: seed %i', (seed) => {
  const random = new Random(seed);
  const plan = hardwarePlan(seed, seed % 4 ? 8 : 60, 30);
  const placement = plan.sites.map(({ at, height, sensors }) => ({
    at,
    height,
    sensor: random.pick(sensors ?? ['camera', 'anchor']),
    heading: random.below(720) - 360,
  }));
  const { status } = judge(buildScene({ ...plan, placement }));
  expect([...status].map((own) => own === Status.Covered)).toEqual(plan.targets.map((t) => covers(plan, placement, t)));
});

test('a fixed site counts though the placement leaves it out', () => {
  const plan = {
    sites: [{ at: [5, 0], fixed: true }, [0, 5]],
    targets: [[0, 0]],
    coverage: { minAngle: 45 },
    placement: [[0, 5]],
  };
  expect(judge(buildScene(plan)).counts.covered).toBe(1);
});

test('a near, coarse sensor pairs with a far, accurate one among many others', () => {
  const far = Array.from({ length: 30 }, (_, i) => ({ at: [50 * Math.cos(i), 50 * Math.sin(i)], sensor: 'coarse' }));
  const placement = [...far, { at: [1, 0], sensor: 'coarse' }, { at: [6, 5], sensor: 'fine' }];
  const plan = {
    sensors: { coarse: { rangeError: 1 }, fine: { rangeError: 0.01, bearingError: 0.1 } },
    sites: [],
    targets: [{ at: [0, 0] }],
    coverage: { minAngle: 20, maxUncertainty: 20, maxError: 0.1 },
    placement,
  };
  expect(covers(plan, placement, plan.targets[0])).toBe(true);
  expect(judge(buildScene(plan)).counts.covered).toBe(1);
});
