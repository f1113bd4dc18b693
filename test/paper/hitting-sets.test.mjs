// Section 2.2 and Lemma A.2: reweighting, and shifting.
import { expect, test } from 'vitest';
import { solveByShifting } from '../../src/solvers/paper/refine-3r/shifting';
import { ListedRanges } from '../../src/solvers/paper/refine/range-space';
import { hittingSet } from '../../src/solvers/paper/refine/reweighting';
import { SampledNets } from '../../src/solvers/paper/refine/sampled-net';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, pointsOf, times } from './inputs.mjs';
import { distance, smallestSubset } from './oracle.mjs';

const hitsAll = (sites, ranges) => ranges.every((range) => range.some((site) => sites.includes(site)));
const spaceOf = (ranges, count) =>
  new ListedRanges(
    ranges.map((range) => Int32Array.from(range)),
    count,
  );

test('reweighting hits every range, and its last guess is under twice the optimum', () => {
  forSeeds(150, (random) => {
    const ranges = times(25, () => [...new Set(times(1 + random.below(5), () => random.below(12)))]);
    const { sites, guess } = hittingSet(spaceOf(ranges, 12), new SampledNets(random), UNWATCHED);
    expect(hitsAll(sites, ranges)).toBe(true);
    expect(guess).toBeLessThan(2 * smallestSubset(12, (chosen) => hitsAll(chosen, ranges)).length);
  });
});

test('reweighting finds three planted sites among thousands, which a plain sample would miss', () => {
  forSeeds(5, (random) => {
    const ranges = times(900, (i) => [i % 3, ...times(5, (j) => 3 + 5 * i + j)]);
    const { sites } = hittingSet(spaceOf(ranges, 4503), new SampledNets(random), UNWATCHED);
    expect(sites.length).toBeLessThan(40);
    expect(sites.slice(-3).sort()).toEqual([0, 1, 2]);
  });
});

test('a range with no site is an error and not a hang', () => {
  forSeeds(1, (random) => {
    expect(() => hittingSet(spaceOf([[0], []], 1), new SampledNets(random), UNWATCHED)).toThrow(/no site/);
  });
});

test('shifting hands out bounded cells, and loses at most (1 + 1/2)² when each is solved exactly', () => {
  forSeeds(40, (random) => {
    const sites = pointsOf('scattered', random, 11, 20);
    const disks = pointsOf('scattered', random, 40, 20)
      .map((centre) => ({ centre, range: sites.flatMap((site, i) => (distance(site, centre) <= 3 ? i : [])) }))
      .filter(({ range }) => range.length > 0);
    const exact = (some) =>
      smallestSubset(sites.length, (chosen) =>
        hitsAll(
          chosen,
          some.map(({ range }) => range),
        ),
      );
    const chosen = solveByShifting(
      disks,
      ({ centre }) => centre,
      random.next(),
      6,
      (cell) => {
        const widest = Math.max(...cell.flatMap((a) => cell.map((b) => distance(a.centre, b.centre))));
        expect(widest).toBeLessThanOrEqual(12 * Math.SQRT2);
        return exact(cell);
      },
    );
    expect(
      hitsAll(
        chosen,
        disks.map(({ range }) => range),
      ),
    ).toBe(true);
    expect(chosen.length).toBeLessThanOrEqual(2.25 * exact(disks).length);
  });
});

test('shifting keeps the shift that does not part two neighbours', () => {
  const oneSiteEach = (cell) => [cell[0]];
  expect(solveByShifting([0, 11.5, 12.5, 17], (x) => [x, 0], 0, 6, oneSiteEach)).toHaveLength(2);
  expect(solveByShifting([0, 5.5, 6.5], (x) => [x, 0], 0, 6, oneSiteEach)).toHaveLength(1);
  expect(solveByShifting([0, 17, 19, 23.5, 24.5, 6], (x) => [x, 0], 0, 6, oneSiteEach)).toHaveLength(3);
});
