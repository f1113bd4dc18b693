// Verdicts under accuracy, gaps, spread and materials, against the oracle.
import { expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { bestChoice, canCover } from '../../src/coverage/one-per-site';
import { ruleOf } from '../../src/coverage/rule';
import { SiteOptions } from '../../src/coverage/site-options';
import { Random } from '../../src/geometry/random';
import { buildScene } from '../../src/plan/build-scene';
import { Sensing } from '../../src/sensing/sensing';
import { seenBy } from '../../src/sensing/serving';
import { Sightings } from '../../src/sensing/sightings';
import { coverable, covers, errorsAt } from '../support/oracle';
import { locatingPlan, seeds } from '../support/random-plans';

test.each([0, 1, 2, 3])('the verdicts and the errors are those of the plain rule, with %i spare', (survive) => {
  const tally = { true: 0, false: 0 };
  for (const seed of seeds(25)) {
    const random = new Random(seed);
    const plan = locatingPlan(seed, { siteCount: 5 + 2 * survive, targetCount: 8, survive });
    const placement = plan.sites.map(({ at, height, sensors = Object.keys(plan.sensors) }) => ({
      at,
      height,
      sensor: random.pick(sensors),
      heading: (Math.atan2(6 - at[1], 10 - at[0]) * 180) / Math.PI,
    }));
    const scene = buildScene({ ...plan, placement });
    const { status, serving } = judge(scene);
    plan.targets.forEach((target, t) => {
      const expected = covers(plan, placement, target);
      tally[expected]++;
      expect(status[t] === Status.Covered, `seed ${seed}, target ${t}`).toBe(expected);
      const seen = seenBy(new Sightings(), scene, scene.placement, serving, t);
      const errors = ruleOf(scene, t).accuracy?.information.errors(seen);
      const { horizontal, vertical } = errorsAt(plan, placement, target);
      if (!errors || horizontal > 100) return;
      expect([errors.horizontal, errors.vertical]).toEqual([
        expect.closeTo(horizontal, 5),
        expect.closeTo(vertical, 5),
      ]);
    });
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(30);
});

test.each([0, 1, 2, 3])('a target is uncoverable when no layout covers it, with %i spare', (survive) => {
  const tally = { true: 0, false: 0 };
  for (const seed of seeds(20)) {
    const plan = locatingPlan(seed + 100 * survive, { siteCount: 5 + survive, survive });
    const expected = coverable(plan);
    for (const can of expected) tally[can]++;
    const found = [...judge(buildScene(plan)).status].map((status) => status !== Status.Uncoverable);
    expect(found, `seed ${seed}`).toEqual(expected);
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(10);
});

function choice(sensors, places, coverage) {
  const plan = { sensors, sites: places.map((at) => ({ at })), targets: [{ at: [0, 0] }], coverage };
  const scene = buildScene(plan);
  const [rule, options] = [ruleOf(scene, 0), new SiteOptions(new Sensing(scene)).optionsFor(0, new Sightings())];
  expect(canCover(rule, options)).toBe(coverable(plan)[0]);
  const best = bestChoice(rule, options);
  return canCover(rule, options) && best.items().map((item) => scene.types[best.type[item]].name);
}

const TYPES = { ranger: { rangeError: 0.1 }, camera: { bearingError: 1 } };

test('one site cannot give both a range and a bearing', () => {
  expect(choice(TYPES, [[5, 0]], { minSensors: 1, accuracy: { horizontal: 1 } })).toBe(false);
});

test('two sites in line with the target take one type each', () => {
  expect(
    choice(
      TYPES,
      [
        [20, 0],
        [-5, 0],
      ],
      { accuracy: { horizontal: 0.15 } },
    ),
  ).toEqual(['ranger', 'camera']);
});

test('the pairs left by different failures cannot lean on two types at one site', () => {
  // Sites in line need one of each type, and any two of these three must do.
  const line = [
    [5, 0],
    [6, 0],
    [-5, 0],
  ];
  expect(choice(TYPES, line, { minAngle: 0, maxError: 0.2 })).not.toBe(false);
  expect(choice(TYPES, line, { minAngle: 0, maxError: 0.2, survive: 1 })).toBe(false);
});
