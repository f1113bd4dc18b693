// Section 2 and Theorem 3.1: the lemmas, the rounds and the methods, against brute force.
import { describe, expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { refine, refinementOf } from '../../src/solvers/paper/refine';
import { refine3r, relaxedRefinementOf } from '../../src/solvers/paper/refine-3r';
import { doubleWedges } from '../../src/solvers/paper/refine/rounds';
import { Stopped, UNWATCHED } from '../../src/solvers/types';
import { forSeeds, layouts, planOf, PROBLEMS, settingsFor } from './inputs.mjs';
import { bearing, coverable, everySite, missed, optimum, serves, sitesOf } from './oracle.mjs';

const CASES = [
  ...Object.entries(PROBLEMS).map(([name, problem]) => ({ name, problem, method: refine, start: refinementOf })),
  {
    name: '(α,R)-AngDist within 3R',
    problem: { range: 4 },
    method: refine3r,
    start: (scene) => relaxedRefinementOf(scene, UNWATCHED),
    range: 12,
  },
  {
    name: '(α,R)-AngDist within 3R, over many cells',
    problem: { range: 2.5, size: 40, sites: 500, targets: 25 },
    method: refine3r,
    start: (scene) => relaxedRefinementOf(scene, UNWATCHED),
    range: 7.5,
    large: true,
  },
];

describe.each(CASES)('$name', ({ problem, method, start, range = problem.range, large }) => {
  const forPlans = (count, check) => {
    for (const layout of layouts)
      forSeeds(large ? 2 : count, (random) => check(planOf(layout, random, problem), random));
  };

  test('the seed serves every target, and each round reaches its angle before any pruning', () => {
    forPlans(20, (plan, random) => {
      const refinement = start(buildScene(plan), random, UNWATCHED);
      let sites = refinement.seed();
      const unseeded = coverable(plan).filter((target) => !sites.some((site) => serves(plan, site, target, range)));
      expect(unseeded).toEqual([]);
      for (const part of [1 / 2, 3 / 4, 7 / 8, 15 / 16]) {
        const minAngle = part * plan.coverage.minAngle;
        sites = [...new Set([...sites, ...refinement.hit(doubleWedges(refinement, sites, minAngle))])];
        expect(missed(plan, sites, { minAngle, range })).toEqual([]);
      }
    });
  });

  test('the result keeps its promise for any δ, and has no sensor to spare', () => {
    forPlans(12, (plan, random) => {
      const delta = random.pick([1.01, 2, 3, 8, 100]);
      const solution = method(buildScene(plan), settingsFor('refine', { delta }), UNWATCHED);
      const promise = { minAngle: (1 - 1 / delta) * plan.coverage.minAngle, range };
      const sites = sitesOf(solution);
      expect(solution.guarantee).toEqual({ ...promise, range: range ?? null });
      expect(solution.rounds).toHaveLength(1 + Math.ceil(Math.log2(delta)));
      expect(missed(plan, sites, promise)).toEqual([]);
      const last = { minAngle: solution.rounds.at(-1).angle, range };
      for (const i of large ? [] : sites.keys()) expect(missed(plan, sites.toSpliced(i, 1), last)).not.toEqual([]);
    });
  });

  if (large) return;

  test('Lemmas 2.1 to 2.3: the optimum has a sensor in every double wedge, which is at least π − α wide', () => {
    let wedges = 0;
    forPlans(20, (plan, random) => {
      const best = optimum(plan);
      const refinement = start(buildScene(plan), random, UNWATCHED);
      let sites = refinement.seed();
      for (const part of [1 / 2, 3 / 4, 7 / 8, 15 / 16]) {
        const minAngle = part * plan.coverage.minAngle;
        for (const wedge of doubleWedges(refinement, sites, minAngle)) {
          const target = plan.targets[wedge.target];
          expect(best.some((site) => serves(plan, site, target) && wedge.holds(site))).toBe(true);
          const { from, width } = wedge.arc();
          expect(width).toBeGreaterThanOrEqual(Math.PI * (1 - plan.coverage.minAngle / 180));
          for (const site of everySite(plan).filter((site) => minAngle > 0 && serves(plan, site, target))) {
            expect(wedge.holds(site)).toBe((bearing(target, plan.sites[site]) - from + 4 * Math.PI) % Math.PI <= width);
          }
          wedges++;
          // Only what each target needs, so that later rounds have work left.
          if (!sites.some((site) => wedge.holds(site) && serves(plan, site, target))) {
            sites = [
              ...sites,
              random.pick(everySite(plan).filter((site) => wedge.holds(site) && serves(plan, site, target))),
            ];
          }
        }
      }
    });
    expect(wedges).toBeGreaterThan(50);
  });
});

test('the seed for 3R is no larger than the optimum', () => {
  for (const layout of layouts) {
    forSeeds(15, (random) => {
      const plan = planOf(layout, random, { range: 2.5 });
      expect(relaxedRefinementOf(buildScene(plan), UNWATCHED).seed().length).toBeLessThanOrEqual(optimum(plan).length);
    });
  }
});

describe.each([
  ['refine', refine],
  ['refine-3r', refine3r],
])('%s', (name, method) => {
  const forPlan = (check) =>
    forSeeds(1, (random) => check(planOf('scattered', random, { sites: 60, targets: 80, minAngle: 60, range: 3 })));
  const cancelledAt = (stage) => {
    let cancelled = false;
    return { ...UNWATCHED, stage: (now) => (cancelled ||= now === stage), cancelled: () => cancelled };
  };

  test('reports each round: its angle, and the sensors added and dropped', () => {
    forPlan((plan) => {
      const { rounds, sensors } = method(buildScene(plan), settingsFor(name), UNWATCHED);
      expect(rounds.map(({ angle }) => angle)).toEqual([0, 30, 45, 52.5]);
      rounds.forEach(({ added, dropped, placement }, i) => {
        expect(placement).toHaveLength((rounds[i - 1]?.placement.length ?? 0) + added - dropped);
      });
      expect(rounds.at(-1).placement).toHaveLength(sensors.length);
    });
  });

  test('when cancelled, gives the last finished round and its weaker promise', () => {
    forPlan((plan) => {
      const solution = method(buildScene(plan), settingsFor(name), cancelledAt('Round 3 of 3'));
      expect(solution).toMatchObject({ ending: 'cancelled', guarantee: { minAngle: 45 } });
      expect(missed(plan, sitesOf(solution), solution.guarantee)).toEqual([]);
      for (const stage of ['Seed', 'Round 1 of 3']) {
        expect(() => method(buildScene(plan), settingsFor(name), cancelledAt(stage))).toThrow(Stopped);
      }
    });
  });

  test('a huge δ ends, at the full angle', () => {
    forPlan((plan) => {
      const solution = method(buildScene(plan), settingsFor(name, { delta: 1e300 }), UNWATCHED);
      expect(missed(plan, sitesOf(solution), { range: solution.guarantee.range })).toEqual([]);
    });
  });
});
