import type { Point } from './point';

/** How far along a to b, from 0 to 1, the point nearest to (x, y) lies. */
export function nearestAlong(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const t = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy);
  return t > 0 ? (t < 1 ? t : 1) : 0;
}

export function distanceToSegment(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const t = nearestAlong(x, y, ax, ay, bx, by);
  const dx = ax - x + t * (bx - ax);
  const dy = ay - y + t * (by - ay);
  return Math.sqrt(dx * dx + dy * dy);
}

/** How far p lies to the left of the line from a to b. */
export function leftOf(p: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return (dx * (p[1] - a[1]) - dy * (p[0] - a[0])) / Math.hypot(dx, dy);
}
