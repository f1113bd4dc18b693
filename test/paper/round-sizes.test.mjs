// Theorems 2.7 to 2.9 and 3.1: the rounds are small before pruning, which would hide any waste.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { refine, refinementOf } from '../../src/solvers/paper/refine';
import { refine3r, relaxedRefinementOf } from '../../src/solvers/paper/refine-3r';
import { ExtendedSectors } from '../../src/solvers/paper/refine-3r/extended-sectors';
import { frameFor } from '../../src/solvers/paper/refine-3r/frames';
import { doubleWedges } from '../../src/solvers/paper/refine/rounds';
import { servingOfSites } from '../../src/solvers/paper/instance';
import { Sensing } from '../../src/sensing/sensing';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, planOf, pointsOf, PROBLEMS, settingsFor, times } from './inputs.mjs';
import { distance, pairCovers } from './oracle.mjs';
import { around, inside } from './ranges.mjs';

const SITES_PER_ROOM = 400;
const relaxed = (scene) => relaxedRefinementOf(scene, UNWATCHED);

/** Rooms out of each other's range. Each has only targets that one pair of its sites covers, so it needs just two. */
function plantedPlan(random, rooms, { floorplan, ...coverage }) {
  const plan = { ...(floorplan && { floorplan }), sites: [], targets: [], coverage: { minAngle: 60, ...coverage } };
  for (let room = 0; room < rooms; room++) {
    const moved = (points) => points.map(([x, y]) => [x + 50 * room, y]);
    const pair = [plan.sites.length, plan.sites.length + 1];
    plan.sites.push(...moved([...times(2, (i) => [3 + 4 * i, 5]), ...pointsOf('scattered', random, SITES_PER_ROOM)]));
    plan.targets.push(...moved(pointsOf('scattered', random, 150)).filter((at) => pairCovers(plan, ...pair, at)));
  }
  return plan;
}

// The theorems name no constants. These are about twice what the rounds add, and a small part of the sites.
describe.each([
  { name: 'α-Ang', rooms: 1, factor: 8 },
  { name: '(α,R)-AngDist', rooms: 4, factor: 12 },
  { name: 'α-ArtAng', rooms: 1, factor: 8 },
  { name: '(α,R)-AngDist within 3R', problem: { range: 5 }, rooms: 4, factor: 40, method: refine3r, start: relaxed },
])('$name', ({ name, problem = PROBLEMS[name], rooms, factor, method = refine, start = refinementOf }) => {
  const optimum = 2 * rooms;

  test(`the seed and each round add at most ${factor} · OPT of ${rooms * SITES_PER_ROOM} sites`, () => {
    forSeeds(5, (random, seed) => {
      const scene = buildScene(plantedPlan(random, rooms, problem));
      const refinement = start(scene, random, UNWATCHED);
      const found = [refinement.seed()];
      for (const angle of [30, 45, 52.5]) {
        found.push(refinement.hit(doubleWedges(refinement, [...new Set(found.flat())], angle)));
      }
      const { rounds } = method(scene, settingsFor('refine', { seed }), UNWATCHED);
      const sizes = [...found.map((sites) => sites.length), ...rounds.map(({ added }) => added)];
      expect(Math.max(...sizes)).toBeLessThanOrEqual(factor * optimum);
    });
  });
});

describe('Lemma A.2', () => {
  const RANGE = 2;

  test('a sector is weighed at R, and is hit by any point of its extension to 3R', () => {
    let hitFromAfar = 0;
    forSeeds(5, (random) => {
      const plan = planOf('scattered', random, { sites: 150, targets: 60, minAngle: 60, range: RANGE });
      const scene = buildScene(plan);
      const refinement = relaxed(scene);
      // Every other site of the seed gives each target one sensor, and so leaves many without a pair.
      const seed = refinement.seed().filter((_, i) => i % 2 === 0);
      const wedges = doubleWedges(refinement, seed, 55);
      const space = new ExtendedSectors(wedges, servingOfSites(new Sensing(scene)), plan.sites.length);
      const within = (radius) =>
        wedges.map((wedge) =>
          inside(around(plan.sites, plan.targets[wedge.target]), wedge.arc(), radius).map(({ i }) => i),
        );
      const [near, far] = [within(RANGE), within(3 * RANGE)];
      near.forEach((sites, range) => {
        expect(new Set(Array.from(space.pointsOf(range), (point) => space.sites[point]))).toEqual(new Set(sites));
      });
      space.sites.forEach((site, point) => {
        const missing = (sectors) => [...sectors.keys()].filter((range) => !sectors[range].includes(site));
        expect(space.missedBy([point])).toEqual(missing(far));
        hitFromAfar += missing(near).length - missing(far).length;
      });
    });
    expect(hitFromAfar).toBeGreaterThan(100);
  });

  test('a round solves each frame in cells of 12R, over the sites within R', () => {
    const missedBy = vi.spyOn(ExtendedSectors.prototype, 'missedBy');
    onTestFinished(() => missedBy.mockRestore());
    forSeeds(1, (random) => {
      const plan = planOf('scattered', random, { sites: 3000, targets: 300, size: 80, minAngle: 60, range: RANGE });
      const refinement = relaxed(buildScene(plan));
      refinement.hit(doubleWedges(refinement, refinement.seed(), 55));
      const cells = [...new Set(missedBy.mock.contexts)];
      for (const { wedges, sites } of cells) {
        expect(new Set(wedges.map((wedge) => frameFor(wedge.arc()))).size).toBe(1);
        const isNear = (site) => wedges.some(({ target }) => distance(plan.sites[site], plan.targets[target]) <= RANGE);
        expect(sites.every(isNear)).toBe(true);
      }
      const widths = cells.map(({ sites }) =>
        Math.max(...sites.map((a) => Math.max(...sites.map((b) => distance(plan.sites[a], plan.sites[b]))))),
      );
      expect(Math.max(...widths)).toBeGreaterThan(6 * RANGE);
      expect(Math.max(...widths)).toBeLessThanOrEqual((12 * Math.SQRT2 + 2) * RANGE);
    });
  });
});
