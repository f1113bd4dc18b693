// Appendix B: matchings and simple b-edge covers, against brute force.
import { expect, test } from 'vitest';
import { smallestEdgeCover } from '../../src/solvers/paper/suppliers/edge-cover';
import { maximiseMatching } from '../../src/solvers/paper/suppliers/matching';
import { forSeeds, times } from './inputs.mjs';
import { smallestSubset } from './oracle.mjs';

const twoOf = (random, count) => random.shuffle(times(count, (i) => i)).slice(0, 2);
const cycle = (length) => times(length, (i) => [i, (i + 1) % length]);

function largestMatching(neighbours, free = 2 ** neighbours.length - 1, known = new Map([[0, 0]])) {
  if (known.has(free)) return known.get(free);
  const vertex = 31 - Math.clz32(free);
  const rest = free ^ (1 << vertex);
  const sizes = neighbours[vertex]
    .filter((v) => rest & (1 << v))
    .map((v) => 1 + largestMatching(neighbours, rest ^ (1 << v), known));
  return known.set(free, Math.max(largestMatching(neighbours, rest, known), ...sizes)).get(free);
}

test('the matching is a largest one, on graphs full of odd cycles', () => {
  forSeeds(3000, (random) => {
    const count = 4 + random.below(15);
    const neighbours = times(count, () => []);
    const mate = new Int32Array(count).fill(-1);
    for (const [a, b] of times(count + random.below(count), () => twoOf(random, count))) {
      neighbours[a].push(b);
      neighbours[b].push(a);
      // A greedy start leaves only the long augmenting paths, which are those that pass through blossoms.
      if (mate[a] < 0 && mate[b] < 0) [mate[a], mate[b]] = [b, a];
    }
    maximiseMatching(neighbours, mate);
    expect(mate.every((other, v) => other < 0 || (mate[other] === v && neighbours[v].includes(other)))).toBe(true);
    expect(mate.filter((other) => other >= 0).length / 2).toBe(largestMatching(neighbours));
  });
});

test('the cover is a smallest one, with parallel edges and half-edges', () => {
  let feasible = 0;
  forSeeds(600, (random) => {
    const [vertices, b] = [2 + random.below(5), 1 + random.below(3)];
    const edges = times(6 + random.below(6), () => twoOf(random, vertices).slice(random.below(5) ? 0 : 1));
    const isCover = (chosen) =>
      times(vertices, (v) => chosen.filter((e) => edges[e].includes(v)).length >= b).every(Boolean);
    const cover = smallestEdgeCover(edges, vertices, b);
    if (!isCover([...edges.keys()])) return expect(cover).toBeUndefined();
    expect(isCover(cover)).toBe(true);
    expect(new Set(cover).size).toBe(smallestSubset(edges.length, isCover).length);
    feasible++;
  });
  expect(feasible).toBeGreaterThan(300);
});

test.each([3, 5, 7, 1001])('an odd cycle of %i takes half its edges rounded up, or each edge once', (length) => {
  expect(smallestEdgeCover(cycle(length), length, 1)).toHaveLength((length + 1) / 2);
  expect(smallestEdgeCover([...cycle(length), ...cycle(length)], length, 2)).toHaveLength(length);
  expect(smallestEdgeCover([...cycle(length), ...cycle(length)], length, 3)).toHaveLength((3 * length + 1) / 2);
});
