export type Point = [number, number];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const DEGREE = Math.PI / 180;

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The smallest box around the points, or undefined when there are none. */
export function boxOf(points: Iterable<Point>): Box | undefined {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    if (x < box.minX) box.minX = x;
    if (y < box.minY) box.minY = y;
    if (x > box.maxX) box.maxX = x;
    if (y > box.maxY) box.maxY = y;
  }
  return box.minX <= box.maxX ? box : undefined;
}

/** Rounds to a number of decimals, never giving -0. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}

/** `value` brought into [0, period). */
export function wrap(value: number, period: number): number {
  const wrapped = value - period * Math.floor(value / period);
  return wrapped < period ? wrapped : 0;
}

/** The angle between two directions as lines, in [0, π/2]. */
export const lineAngle = (ax: number, ay: number, bx: number, by: number): number =>
  Math.atan2(Math.abs(ax * by - ay * bx), Math.abs(ax * bx + ay * by));
