// `minSpread`: the sensors fit, in plan, in no narrower strip. Ranges from one line cannot tell a place from its mirror image.
import { convexHull } from '../../geometry/hull';
import type { Point } from '../../geometry/point';
import { leftOf } from '../../geometry/segment';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Sightings } from '../../sensing/sightings';
import { heaviestFirst, Requirement, totalWeight, type WeightOf } from '../requirement';

/** Strips are tried along the lines through pairs of this many of the heaviest items. */
const HEAVIEST_TRIED = 5;
/** With no direction to go by, strips are tried in this many. */
const DIRECTIONS = 8;

/** The narrowest strip that holds the items: its width, and the direction along it in radians. */
export function narrowestStrip(seen: Sightings, items = seen.items()): { width: number; direction: number } {
  const hull = convexHull(items.map((item): Point => [seen.dx[item], seen.dy[item]]));
  let best = { width: hull.length < 2 ? 0 : Infinity, direction: 0 };
  hull.forEach((a, i) => {
    const b = hull[(i + 1) % hull.length];
    const width = hull.reduce((most, corner) => Math.max(most, leftOf(corner, a, b) || 0), 0);
    if (width < best.width) best = { width, direction: Math.atan2(b[1] - a[1], b[0] - a[0]) };
  });
  return best;
}

export class Spread extends Requirement {
  readonly kind = 'spread';
  override readonly fewest = 3;
  private readonly limit: number;

  constructor(width: number, metre: number) {
    super();
    this.limit = Math.max(width - LENGTH_SLACK * metre, width / 2);
  }

  holds(seen: Sightings): boolean {
    return seen.count >= 3 && (this.wideTriangle(seen) !== undefined || narrowestStrip(seen).width >= this.limit);
  }

  override core(seen: Sightings): number[] | undefined {
    return this.wideTriangle(seen) ?? super.core(seen);
  }

  override failingAround(options: Sightings, seeds: number[]): number[] {
    const isSeed = new Set(seeds);
    const directions = Array.from({ length: DIRECTIONS }, (_, i) => (Math.PI * i) / DIRECTIONS);
    directions.push(narrowestStrip(options, seeds).direction);
    const strip = this.heaviestStrip(options, directions, (item) => (isSeed.has(item) ? options.count + 1 : 1));
    const held = new Set(strip);
    return seeds.every((seed) => held.has(seed)) ? strip : seeds;
  }

  override heaviestFailing(seen: Sightings, weightOf: WeightOf): number[] {
    const heaviest = heaviestFirst(seen, weightOf).slice(0, HEAVIEST_TRIED);
    const directions = heaviest.flatMap((a, i) =>
      heaviest.slice(0, i).map((b) => Math.atan2(seen.dy[b] - seen.dy[a], seen.dx[b] - seen.dx[a])),
    );
    return this.heaviestStrip(seen, [0, ...directions], weightOf);
  }

  /** Where the target is makes no difference. */
  override coreAround(seen: Sightings): number[] | undefined {
    return this.core(seen);
  }

  override failsAround(seen: Sightings): boolean {
    return !this.holds(seen);
  }

  /** Of the strips too narrow for the rule that run in one of these directions, the items of the heaviest. */
  private heaviestStrip(seen: Sightings, directions: number[], weightOf: WeightOf): number[] {
    const strips = directions.map((direction) => {
      const offsets = seen.items().map((i) => seen.dy[i] * Math.cos(direction) - seen.dx[i] * Math.sin(direction));
      const order = seen.items().sort((a, b) => offsets[a] - offsets[b]);
      let best = { start: 0, end: 0, weight: -1 };
      for (let start = 0, end = 0, weight = 0; start < order.length; weight -= weightOf(order[start++])) {
        const edge = offsets[order[start]] + this.limit * (1 - 1e-9);
        for (; end < order.length && (end <= start || offsets[order[end]] < edge); end++)
          weight += weightOf(order[end]);
        if (weight > best.weight) best = { start, end, weight };
      }
      return order.slice(best.start, best.end);
    });
    return strips.reduce((best, strip) => (totalWeight(strip, weightOf) > totalWeight(best, weightOf) ? strip : best));
  }

  /** Three items that are wide enough by themselves, if one pass finds them. It nearly always does. */
  private wideTriangle({ count, dx, dy }: Sightings): number[] | undefined {
    const most = (value: (i: number) => number): number => {
      let best = 0;
      for (let i = 1; i < count; i++) if (value(i) > value(best)) best = i;
      return best;
    };
    const square = (i: number, j: number): number => (dx[i] - dx[j]) ** 2 + (dy[i] - dy[j]) ** 2;
    const a = most((i) => square(i, 0));
    const b = most((i) => square(i, a));
    const doubleArea = (i: number): number =>
      Math.abs((dx[b] - dx[a]) * (dy[i] - dy[a]) - (dy[b] - dy[a]) * (dx[i] - dx[a]));
    const c = most(doubleArea);
    const width = doubleArea(c) / Math.sqrt(Math.max(square(a, b), square(b, c)));
    return count >= 3 && width >= this.limit ? [a, b, c] : undefined;
  }
}
