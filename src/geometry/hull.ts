import type { Point } from './point';
import { leftOf } from './segment';

/** The convex hull, anticlockwise, by Andrew's monotone chain. */
export function convexHull(points: Point[]): Point[] {
  const chain = (ordered: Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && !(leftOf(point, kept[kept.length - 2], kept[kept.length - 1]) > 0)) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chain(sorted), ...chain(sorted.reverse())];
}
