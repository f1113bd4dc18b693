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
