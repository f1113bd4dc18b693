// Section 1.3 and appendix C: set cover over pairs, and Pairwise Selection.
import { describe, expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';
import { pairGreedy } from '../../src/solvers/paper/pair-greedy';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, layouts, planOf, pointsOf, PROBLEMS, settingsFor, times } from './inputs.mjs';
import { coverable, covers, distance, missed, pairCovers, sitesOf, smallestSubset, subsets } from './oracle.mjs';

/** Whether `order` can be read as steps that each add the new sites of a pair that covers the most open targets. */
function isGreedy(plan, order, taken = 0) {
  const chosen = order.slice(0, taken);
  const open = coverable(plan).filter((target) => !covers(plan, chosen, target));
  if (open.length === 0) return taken === order.length;
  const pairs = [...subsets(plan.sites.length, 2)];
  const gains = pairs.map(([a, b]) => open.filter((target) => pairCovers(plan, a, b, target)).length);
  return pairs.some((pair, i) => {
    const fresh = pair.filter((site) => !chosen.includes(site));
    const comesNext = fresh.every((site) => order.slice(taken, taken + fresh.length).includes(site));
    return gains[i] === Math.max(...gains) && comesNext && isGreedy(plan, order, taken + fresh.length);
  });
}

test.each(Object.entries(PROBLEMS))('%s: every step takes a pair that covers the most open targets', (_, problem) => {
  for (const layout of layouts) {
    forSeeds(8, (random) => {
      const plan = planOf(layout, random, { ...problem, targets: 20, minAngle: random.pick([0, 45, 60, 75, 90]) });
      const sites = sitesOf(pairGreedy(buildScene(plan), settingsFor('pair-greedy'), UNWATCHED));
      expect(missed(plan, sites)).toEqual([]);
      expect(isGreedy(plan, sites)).toBe(true);
    });
  }
});

test('a pair covers the symmetric difference of two disks of radius d / (2 sin α)', () => {
  forSeeds(20, (random) => {
    const [a, b] = pointsOf('scattered', random, 2);
    const minAngle = 5 + 80 * random.next();
    const alpha = (minAngle * Math.PI) / 180;
    const radius = distance(a, b) / (2 * Math.sin(alpha));
    const centres = [1, -1].map((side) => {
      const out = side / (2 * Math.tan(alpha));
      return [(a[0] + b[0]) / 2 - out * (b[1] - a[1]), (a[1] + b[1]) / 2 + out * (b[0] - a[0])];
    });
    const targets = pointsOf('scattered', random, 200);
    const { status } = judge(buildScene({ sites: [a, b], targets, coverage: { minAngle }, placement: [a, b] }));
    const inOneDisk = (target) => centres.filter((centre) => distance(centre, target) <= radius).length === 1;
    expect(Array.from(status, (own) => own === Status.Covered)).toEqual(targets.map(inOneDisk));
  });
});

describe('MinRep, through listed pairs', () => {
  /** Three groups of two on each side. A superedge lists the edges of the graph that join its two groups. */
  function minRep(random) {
    const edges = times(36, (i) => [i % 6, 6 + Math.floor(i / 6)]).filter(() => random.next() < 0.4);
    const joins =
      (i) =>
      ([a, b]) =>
        a >> 1 === i % 3 && b >> 1 === 3 + Math.floor(i / 3);
    const superedges = times(9, (i) => edges.filter(joins(i))).filter((joining) => joining.length > 0);
    const isCover = (chosen) =>
      superedges.every((joining) => joining.some((edge) => edge.every((v) => chosen.includes(v))));
    // All on one line and out of range, so that only the lists can cover a target.
    const plan = {
      sites: times(12, (v) => ({ id: `v${v}`, at: [v, 0] })),
      targets: superedges.map((joining, i) => ({
        at: [100 + i, 0],
        pairs: joining.map((edge) => edge.map((v) => `v${v}`)),
      })),
      coverage: { minAngle: 45, range: 1 },
    };
    return { scene: buildScene(plan), isCover };
  }
  const verticesOf = ({ placement }) => placement.map(({ at }) => at[0]);

  test("auto finds MinRep's optimum", () => {
    forSeeds(12, (random) => {
      const { scene, isCover } = minRep(random);
      const vertices = verticesOf(solve(scene, settingsFor('auto')));
      expect(isCover(vertices)).toBe(true);
      expect(vertices).toHaveLength(smallestSubset(12, isCover).length);
    });
  });

  test('pair-greedy covers every superedge', () => {
    forSeeds(40, (random) => {
      const { scene, isCover } = minRep(random);
      expect(isCover(verticesOf(solve(scene, settingsFor('pair-greedy'))))).toBe(true);
    });
  });
});
