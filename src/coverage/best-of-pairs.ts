import type { Sightings } from '../sensing/sightings';

/** Among more sensors than this, a place's best pair is sought among the nearest, and the widest pair. */
const NEAREST = 16;

/** The least value of any pair, or the first that is `enough`. NaN with fewer than two sensors. */
export function leastOverPairs(seen: Sightings, value: (i: number, j: number) => number, enough = -Infinity): number {
  if (seen.count < 2) return NaN;
  const items = seen.items();
  if (seen.count > NEAREST) {
    items.sort((a, b) => seen.distance(a) - seen.distance(b)).splice(NEAREST, Infinity, ...(seen.widestPair() ?? []));
  }
  let least = Infinity;
  for (let a = 0; a < items.length && least > enough; a++) {
    for (let b = 0; b < a; b++) if (items[a] !== items[b]) least = Math.min(least, value(items[a], items[b]));
  }
  return least;
}
