// Section 2.2 and Theorem A.1: each net hits every heavy range, ties and all.
import { describe, expect, test } from 'vitest';
import { frameFor, FRAMES } from '../../src/solvers/paper/refine-3r/frames';
import { Blocks, stripShares, StripNets } from '../../src/solvers/paper/refine-3r/strip-net';
import { ListedRanges } from '../../src/solvers/paper/refine/range-space';
import { SampledNets } from '../../src/solvers/paper/refine/sampled-net';
import { bySlice, Slicing } from '../../src/solvers/paper/refine/slices';
import { verifiedNet } from '../../src/solvers/paper/refine/verified-net';
import { wedgeShares, WedgeNets } from '../../src/solvers/paper/refine/wedge-net';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, layouts, pointsOf, times, weightsOf } from './inputs.mjs';
import { sum } from './oracle.mjs';
import { around, inside, TIE } from './ranges.mjs';

const { PI } = Math;

const share = (members, weights) => sum(members.map(({ i }) => weights[i])) / sum(weights);

/** On the points, as when a site stands on a target, and off them. */
const apexesOf = (random, points, count) => [
  ...times(count, () => random.pick(points)),
  ...times(count, () => [random.next() * 14 - 2, random.next() * 14 - 2]),
];

/** Every double wedge of a width: what it holds changes only as a side meets a point, or has just passed one. */
const doubleWedges = (polar, width) =>
  [...new Set(polar.map(({ turn }) => turn))].flatMap((turn) =>
    [turn, turn + 1e-6, turn - width, turn - width + 1e-6].map((from) => ({ from, width, period: PI })),
  );

/** Checks that each range of at least `epsilon` within `radius` has a net point within `reach`. Counts those ranges. */
function expectHits(net, weights, polar, ranges, epsilon, radius = Infinity, reach = radius) {
  const near = polar.filter(({ away }) => away <= radius + TIE);
  const picked = polar.filter(({ i }) => net.has(i));
  const heavy = ranges.filter((range) => share(inside(near, range), weights) >= epsilon);
  expect(heavy.filter((range) => inside(picked, range, reach).length === 0)).toEqual([]);
  return heavy.length;
}

/** Few points and few slices, so that a wrong pick is not made good by a lucky one. */
function smallSlicing(layout, random) {
  const points = pointsOf(layout, random, 10 + random.below(30));
  return {
    points,
    slicing: new Slicing(points, 0, 1),
    weights: weightsOf(random, points.length),
    shares: 3 + random.below(5),
  };
}

const inThreeSlices = (held, sliceOf) => new Set(held.map(({ i }) => sliceOf[i])).size >= 3;

describe.each(layouts)('on %s points', (layout) => {
  test('a slice is one point or light, and the slices are few', () => {
    forSeeds(30, (random) => {
      const { slicing, weights, shares } = smallSlicing(layout, random);
      const sliceOf = slicing.cut(weights, shares);
      const slices = [...new Set(sliceOf)].map((slice) => weights.filter((_, i) => sliceOf[i] === slice));
      expect(slices.length).toBeLessThanOrEqual(2 * shares + 1);
      expect(slices.filter((held) => held.length > 1 && sum(held) >= sum(weights) / shares)).toEqual([]);
    });
  });

  test('the hull edges hit every wedge on their axis that has points in three slices', () => {
    const outcomes = [];
    forSeeds(600, (random) => {
      const { points, slicing, weights, shares } = smallSlicing(layout, random);
      const sliceOf = slicing.cut(weights, shares);
      const net = new Set(slicing.hullEdges(bySlice(slicing.order, sliceOf)));
      for (const polar of apexesOf(random, points, 4).map((apex) => around(points, apex))) {
        for (const { turn } of polar.filter(({ turn }) => turn >= 0 && turn < PI)) {
          const held = inside(polar, { from: 0, width: turn, period: 2 * PI });
          if (inThreeSlices(held, sliceOf)) outcomes.push(held.some(({ i }) => net.has(i)));
        }
      }
    });
    expect(outcomes.length).toBeGreaterThan(1000);
    expect(outcomes.includes(false)).toBe(false);
  });

  test('the wedge net hits every heavy double wedge', () => {
    let heavy = 0;
    forSeeds(4, (random) => {
      const points = pointsOf(layout, random, 180);
      const weights = weightsOf(random, points.length);
      const epsilon = random.pick([0.2, 0.5, 0.7]);
      const net = new Set(new WedgeNets(points).draw(weights, wedgeShares(epsilon)));
      for (const apex of apexesOf(random, points, 2)) {
        const polar = around(points, apex);
        heavy += expectHits(net, weights, polar, doubleWedges(polar, (2 * PI) / 3), epsilon);
      }
    });
    expect(heavy).toBeGreaterThan(30);
  });

  test('the blocks hit, within 3R, every piece on their axis that has points in three blocks of a strip', () => {
    const outcomes = [];
    forSeeds(600, (random) => {
      const { points, slicing, weights, shares } = smallSlicing(layout, random);
      const radius = random.pick([3, 5, 10]);
      const net = new Set(new Blocks(slicing, radius).picks(weights, shares));
      const sliceOf = slicing.cut(weights, shares);
      const stripOf = ({ i }) => Math.floor(slicing.u[i] / radius);
      for (const polar of apexesOf(random, points, 6).map((apex) => around(points, apex))) {
        const picked = polar.filter(({ i }) => net.has(i));
        for (const width of [PI / 6, PI / 4, PI / 3, PI / 2]) {
          const piece = { from: 0, width, period: 2 * PI };
          const held = inside(polar, piece, radius);
          const parts = held.map((one) => held.filter((other) => stripOf(other) === stripOf(one)));
          if (parts.some((part) => inThreeSlices(part, sliceOf)))
            outcomes.push(inside(picked, piece, 3 * radius).length > 0);
        }
      }
    });
    expect(outcomes.length).toBeGreaterThan(200);
    expect(outcomes.includes(false)).toBe(false);
  });

  test("a frame's strip net hits, within 3R, every heavy double sector of that frame", () => {
    let heavy = 0;
    forSeeds(4, (random) => {
      const points = pointsOf(layout, random, 180);
      const weights = weightsOf(random, points.length);
      const [epsilon, radius] = [random.pick([0.1, 0.3]), random.pick([3, 5])];
      for (const frame of FRAMES) {
        const net = new Set(new StripNets(points, frame, radius).draw(weights, stripShares(epsilon)));
        for (const apex of apexesOf(random, points, 2)) {
          const polar = around(points, apex);
          const ranges = doubleWedges(polar, PI * (2 / 3 + random.next() / 3)).filter(
            (range) => frameFor(range) === frame,
          );
          heavy += expectHits(net, weights, polar, ranges, epsilon, radius, 3 * radius);
        }
      }
    });
    expect(heavy).toBeGreaterThan(20);
  });

  test('a verified sample hits every heavy double sector, with O(1/ε · log 1/ε) points', () => {
    let heavy = 0;
    forSeeds(6, (random) => {
      const points = pointsOf(layout, random, 150);
      const ranges = apexesOf(random, points, 3).flatMap((apex) => {
        const polar = around(points, apex).filter(({ away }) => away <= 5);
        return doubleWedges(polar, (2 * PI) / 3).map((range) => inside(polar, range).map(({ i }) => i));
      });
      const space = new ListedRanges(
        ranges.map((range) => Int32Array.from(range)),
        points.length,
      );
      const weights = weightsOf(random, space.sites.length);
      const weightAt = new Map(space.sites.map((site, point) => [site, weights[point]]));
      const epsilon = random.pick([0.1, 0.2, 0.3]);
      const { net } = verifiedNet(space, new SampledNets(random), weights, epsilon, UNWATCHED);
      const sites = new Set(net.map((point) => space.sites[point]));
      const heavyRanges = ranges.filter(
        (range) => sum(range.map((site) => weightAt.get(site))) >= epsilon * sum(weights),
      );
      expect(heavyRanges.filter((range) => !range.some((site) => sites.has(site)))).toEqual([]);
      expect(net.length).toBeLessThanOrEqual((4 / epsilon) * Math.log2(1 / epsilon));
      heavy += heavyRanges.length;
    });
    expect(heavy).toBeGreaterThan(20);
  });
});

test('a sample follows the weights', () => {
  forSeeds(1, (random) => {
    const draws = times(4000, () => new SampledNets(random).draw(Float64Array.of(1, 6, 1), 1)[0]);
    expect(draws.filter((point) => point === 1).length / draws.length).toBeCloseTo(0.75, 1);
  });
});

test('some frame cuts any sector into quarters and pieces of at most 60°', () => {
  for (let from = 0; from < 360; from += 2.5) {
    for (let width = 120; width <= 180; width += 2.5) {
      const frame = Math.round((frameFor({ from: (from * PI) / 180, width: (width * PI) / 180 }) * 180) / PI);
      const axes = times(12, (i) => frame + 90 * (i - 2)).filter((axis) => axis > from && axis < from + width);
      const pieces = [...axes, from + width].map((end, i) => end - (axes[i - 1] ?? from));
      expect(pieces.length).toBeLessThanOrEqual(3);
      expect(pieces.filter((piece) => piece > 60 && piece !== 90)).toEqual([]);
    }
  }
});

// A block's picks mostly stand in for each other. Here one kind alone saves a piece at the origin, with R = 10.
test.each([
  {
    pick: 'hull edge',
    width: PI / 4,
    above: [],
    block: (y) => [
      [-1, y + 0.5],
      [y + 0.1, y],
      [y + 0.5, y + 1],
    ],
  },
  {
    pick: 'rightmost point',
    width: PI / 2,
    above: [
      [-4, 59],
      [5, 60],
    ],
    block: (y) => [
      [-0.05, y],
      [0.05, y + 2],
    ],
  },
])("a piece that only a block's $pick can hit is hit", ({ width, above, block }) => {
  const points = [...above, ...[1, 4, 6.5].flatMap(block)];
  const shares = points.length / (block(0).length + 0.5);
  const net = new Set(new Blocks(new Slicing(points, 0, 1), 10).picks(new Float64Array(points.length).fill(1), shares));
  const picked = around(points, [0, 0]).filter(({ i }) => net.has(i));
  expect(inside(picked, { from: 0, width, period: 2 * PI }, 30)).not.toEqual([]);
});
