// A set of options with no good pair in it is barren. Any placement that covers the target has 1 + survive sensors
// outside a barren set, which makes a row of the covering problem. The larger the set, the stronger the row.
import { wrap } from '../geometry/point';
import type { Rule } from './rule';
import type { Sightings } from '../sensing/sightings';

/** Pair tests to spend on growing one set. Stopping early leaves the row valid, only weaker. */
const MOST_TESTS = 400_000;

/** Keeps an arc clear of the rounding in its bearings. */
const ARC_MARGIN = 1e-12;

/**
 * The heaviest arc of bearings that is narrower than the rule's angle and holds every item of `seeds`, as item
 * indices. Undefined when the seeds fit in no such arc.
 */
export function heaviestArc(
  rule: Rule,
  seen: Sightings,
  weightOf: (item: number) => number,
  seeds: number[] = [],
): number[] | undefined {
  if (rule.angle === 0) return undefined;
  const { order, bearings } = seen.byBearing();
  const count = order.length;
  const isSeed = new Uint8Array(count);
  for (const seed of seeds) isSeed[seed] = 1;
  const span = (from: number, to: number): number =>
    to < count ? bearings[to] - bearings[from] : wrap(bearings[to - count] - bearings[from], Math.PI) || Math.PI;

  let [bestStart, bestEnd, bestWeight] = [-1, -1, -1];
  for (let start = 0, end = 0, weight = 0, held = 0; start < count; start++) {
    for (; end < start + count && (end === start || span(start, end) < rule.angle - ARC_MARGIN); end++) {
      weight += weightOf(order[end % count]);
      held += isSeed[order[end % count]];
    }
    if (held === seeds.length && weight > bestWeight) [bestStart, bestEnd, bestWeight] = [start, end, weight];
    weight -= weightOf(order[start]);
    held -= isSeed[order[start]];
  }
  if (bestStart < 0) return undefined;
  const arc: number[] = [];
  for (let i = bestStart; i < bestEnd; i++) arc.push(order[i % count]);
  return arc;
}

/** Adds to a barren set each of `candidates`, in turn, that keeps it barren. */
export function growBarren(rule: Rule, seen: Sightings, barren: number[], candidates: Iterable<number>): number[] {
  const held = new Set(barren);
  const leaders = barren.filter((item) => rule.canLead(seen, item));
  let tests = 0;
  for (const item of candidates) {
    if (held.has(item)) continue;
    const leads = rule.canLead(seen, item);
    const partners = leads ? barren : leaders;
    // The nearest came last, and are the likeliest partners.
    let other = 0;
    while (other < partners.length && !rule.goodPair(seen, item, partners[partners.length - 1 - other])) other++;
    if (other === partners.length) {
      barren.push(item);
      if (leads) leaders.push(item);
    }
    if ((tests += other) > MOST_TESTS) break;
  }
  return barren;
}

/** Whether every barren set fits in an arc. It does up to 60°, when the angle is all that a pair needs. */
export const arcsSuffice = (rule: Rule): boolean => rule.angleOnly && rule.spec.minAngle <= 60;

/** A large barren set that holds `seeds`, which must be barren themselves. */
export function barrenAround(rule: Rule, seen: Sightings, seeds: number[]): number[] {
  const arc = heaviestArc(rule, seen, () => 1, seeds);
  if (arc && arcsSuffice(rule)) return arc;
  // Far sensors have the fewest good partners, so taking them first makes the largest set.
  const farFirst = Array.from({ length: seen.count }, (_, item) => item);
  const distances = farFirst.map((item) => seen.distance(item));
  farFirst.sort((a, b) => distances[b] - distances[a]);
  return growBarren(rule, seen, arc ?? [...seeds], farFirst);
}
