// Lemma 2.4 and Theorem A.1 where a net is a small part of the points, so that it hits no range by luck.
import { describe, expect, test } from 'vitest';
import { frameFor } from '../../src/solvers/paper/refine-3r/frames';
import { StripNets, stripShares } from '../../src/solvers/paper/refine-3r/strip-net';
import { hittingSet } from '../../src/solvers/paper/refine/reweighting';
import { WedgeNets, wedgeShares } from '../../src/solvers/paper/refine/wedge-net';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, layouts, pointsOf, times, weightsOf } from './inputs.mjs';
import { around, inside } from './ranges.mjs';

const { PI } = Math;
const RADIUS = 10;
const APEX = [0, 0];
const step = ([x, y], turn, length) => [x + length * Math.cos(turn), y + length * Math.sin(turn)];

const HELD = 110;
const WEIGHTLESS = 1e-9;

/** All the weight is in one place in the range. */
function cluster(random, { from, width }, away) {
  const turn = from + width * (0.1 + 0.8 * random.next());
  const held = times(HELD, () => step(APEX, turn + 0.3 * (random.next() - 0.5), away * (1 + 0.1 * random.next())));
  return { held, others: [], stride: away * random.pick([3, 10, 100]), epsilon: 0.99 };
}

/**
 * A third of the weight is just inside one side, and the rest just outside, so that every slice starts and ends
 * outside. Only the hull edge for that side's own axis is then in the range.
 */
function fence(random, { from, width }, away) {
  const [side, inward] = random.pick([
    [from, 1e-6],
    [from + width, -1e-6],
  ]);
  const along = (turn, offset, count = HELD) => times(count, (i) => step(APEX, turn, away * (1 - (i + offset) / 250)));
  const outside = (weight, ...where) => along(side - inward, ...where).map((point) => ({ point, weight }));
  const others = [...outside(2, -0.5, HELD + 1), ...outside(WEIGHTLESS, -0.25), ...outside(WEIGHTLESS, 0.25)];
  // A point in each gap between the two wedges keeps the fence off the hull that is built from the apex.
  for (const gap of [from - PI / 6, from + width + PI / 6])
    others.push({ point: step(APEX, gap, away / 10), weight: WEIGHTLESS });
  return { held: along(side + inward, 0), others, stride: (10 + random.next()) * RADIUS, epsilon: 0.33 };
}

/** Adds a weightless decoy wherever a step from one of the range's points leaves the range. */
function amongDecoys({ held, others, stride }, range, reach) {
  const decoys = held
    .flatMap((point) => times(12, (i) => step(point, (i * PI) / 6, stride)))
    .filter((point) => inside(around([point], APEX), range, reach).length === 0);
  const weighing = (weight) => (point) => ({ point, weight });
  const all = [...decoys.map(weighing(WEIGHTLESS)), ...others, ...held.map(weighing(1))];
  return { points: all.map(({ point }) => point), weights: Float64Array.from(all, ({ weight }) => weight) };
}

describe.each([
  { name: 'wedge', netsOf: (points) => new WedgeNets(points), shares: wedgeShares, reach: Infinity, most: 110 },
  {
    name: 'strip',
    netsOf: (points, range) => new StripNets(points, frameFor(range), RADIUS),
    shares: stripShares,
    reach: 3 * RADIUS,
    most: 400,
  },
])('the $name net', ({ netsOf, shares, reach, most }) => {
  const UPRIGHT = { from: PI / 6, width: (2 * PI) / 3 };

  test.each([
    ['cluster', cluster],
    ['fence', fence],
  ])('hits a range that points any way and holds a heavy %s among decoys', (_, shape) => {
    forSeeds(60, (random, seed) => {
      const range = { from: 2 * PI * random.next(), width: (2 * PI) / 3 };
      const away = RADIUS * random.pick([0.01, 0.1, 0.9]);
      const heavy = shape(random, range, away);
      const { points, weights } = amongDecoys(heavy, range, reach);
      const net = netsOf(points, range).draw(weights, shares(heavy.epsilon));
      const picked = around(
        net.map((i) => points[i]),
        APEX,
      );
      expect(inside(picked, range, reach).length, `seed ${seed}`).toBeGreaterThan(0);
    });
  });

  test.each(layouts)(`has at most ${most}/ε of 8,000 %s points`, (layout) => {
    forSeeds(1, (random) => {
      const points = pointsOf(layout, random, 8000);
      const nets = netsOf(points, UPRIGHT);
      for (const weights of [new Float64Array(points.length).fill(1), weightsOf(random, points.length)]) {
        for (const epsilon of [0.5, 0.25])
          expect(nets.draw(weights, shares(epsilon)).length).toBeLessThanOrEqual(most / epsilon);
      }
    });
  });

  test('is reweighted until it hits ranges that each hold a few of 3,000 points', () => {
    forSeeds(4, (random) => {
      // An upright double wedge just off a line holds a short run of it. Three runs far apart need three points.
      const points = times(3000, (i) => [i / 300, 0]);
      const ranges = times(3, (i) => 2 + 3 * i + random.next()).flatMap((middle) =>
        times(10, () => {
          const apex = [middle + 0.01 * (random.next() - 0.5), 0.006];
          return Int32Array.from(inside(around(points, apex), UPRIGHT), ({ i }) => i);
        }),
      );
      const missedBy = (net) => [...ranges.keys()].filter((range) => !ranges[range].some((i) => net.includes(i)));
      const space = { sites: [...points.keys()], pointsOf: (range) => ranges[range], missedBy };
      const nets = netsOf(points, UPRIGHT);
      expect(missedBy(nets.draw(new Float64Array(points.length).fill(1), nets.firstSize(1 / 8)))).not.toEqual([]);
      const { sites, guess } = hittingSet(space, nets, UNWATCHED);
      expect(missedBy(sites)).toEqual([]);
      expect(guess).toBeLessThan(2 * 3);
      expect(sites.length).toBeLessThanOrEqual(20 * 3);
    });
  });
});
