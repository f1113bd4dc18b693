// On an area each method keeps its promise at every point, as judged on the equal grid.
import { describe, expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';
import { solve } from '../../src/solvers/solve';
import { Stopped, UNWATCHED } from '../../src/solvers/types';
import { forSeeds, PROBLEMS, settingsFor, times } from './inputs.mjs';

const SQUARE = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const RESOLUTION = 0.11;

/** Few enough sites that some of the floor is uncoverable, and slivers are left between the samples. */
function plansOf(random, { floorplan, ...coverage }) {
  const sites = times(30, () => [10 * random.next(), 10 * random.next()]);
  const rest = {
    ...(floorplan && { floorplan }),
    sites,
    coverage: { minAngle: random.pick([30, 45, 60]), ...coverage },
  };
  return [{ area: { resolution: RESOLUTION, within: SQUARE } }, { grid: { spacing: RESOLUTION, within: SQUARE } }].map(
    (entry) => ({ ...rest, targets: [[10.5, 4], entry] }),
  );
}

function coverableOf(grid) {
  const { status } = judge(buildScene(grid));
  return [...status.keys()].filter((target) => status[target] !== Status.Uncoverable);
}

function missedOnGrid(grid, coverable, placement, { minAngle, range }) {
  const coverage = { ...grid.coverage, minAngle, ...(range && { range }) };
  const { status } = judge(buildScene({ ...grid, coverage, placement }));
  return coverable.filter((target) => status[target] !== Status.Covered).length;
}

const CASES = [
  ['refine', 'α-Ang', {}],
  ['refine', 'a range', { range: 3.5 }],
  ['refine', 'walls', PROBLEMS['α-ArtAng with a range']],
  ['refine-3r', 'a range', { range: 2 }],
  ['pair-greedy', 'walls', { ...PROBLEMS['α-ArtAng with a range'], minRange: 0.5 }],
  ['suppliers', 'a range', { range: 2 }],
  ['suppliers', 'a budget', {}, { budget: 7 }],
];

describe.each(CASES)('%s with %s', (method, _, problem, more) => {
  test('keeps its promise at every point, and counts as the grid does', () => {
    forSeeds(3, (random, seed) => {
      const [area, grid] = plansOf(random, problem);
      const result = solve(buildScene(area), settingsFor(method, { seed, ...more }));
      const { placement, guarantee, rounds = [], radius } = result;
      const coverable = coverableOf(grid);
      expect(missedOnGrid(grid, coverable, placement, guarantee)).toBe(0);
      expect(result.targets).toEqual(judge(buildScene({ ...grid, placement })).counts);
      for (const round of rounds.slice(1, 2))
        expect(missedOnGrid(grid, coverable, round.placement, { ...guarantee, minAngle: round.angle })).toBe(0);
      if (radius === undefined) return;

      const { x, y } = buildScene(grid).targets;
      const second = (t) => placement.map(({ at }) => Math.hypot(at[0] - x[t], at[1] - y[t])).sort((a, b) => a - b)[1];
      expect(radius).toBeCloseTo(Math.max(...coverable.map(second)), 9);
    });
  });

  test('can be cancelled while it looks at the floor', () => {
    forSeeds(1, (random) => {
      const control = { ...UNWATCHED, cancelled: () => true };
      expect(() => solve(buildScene(plansOf(random, problem)[0]), settingsFor(method, more), control)).toThrow(Stopped);
    });
  });
});

test('refine leaves no sensor that the floor can spare', () => {
  forSeeds(1, (random) => {
    const [area, grid] = plansOf(random, PROBLEMS['α-ArtAng with a range']);
    const { placement, guarantee } = solve(buildScene(area), settingsFor('refine'));
    const coverable = coverableOf(grid);
    for (const i of placement.keys())
      expect(missedOnGrid(grid, coverable, placement.toSpliced(i, 1), guarantee)).toBeGreaterThan(0);
  });
});

test.each(['refine', 'refine-3r', 'suppliers', 'pair-greedy'])(
  '%s finds a coverable sliver that no sample is on',
  (method) => {
    const plan = {
      sites: [
        [5.13, 5.1],
        [5.3, 5.23],
      ],
      targets: [{ area: { within: SQUARE } }],
      coverage: { minAngle: 30, range: 0.15 },
    };
    const scene = buildScene(plan);
    const { status, counts } = judge(scene);
    expect([status.includes(Status.Uncovered), counts.uncovered > 0]).toEqual([false, true]);
    expect(solve(scene, settingsFor(method)).placement).toHaveLength(2);
  },
);
