// The one definition of line of sight. A line is clear if it is clear nudged a hair to the left or to the right, so
// each edge blocks neither nudge, one or both.
import { BURIED, Standing, type Floor, type Spot } from './floor';
import type { Point } from './point';

export const LEFT = 1;
export const RIGHT = 2;
export const BOTH = LEFT | RIGHT;

/** Which nudges of the line from p to q, `length` long, an edge blocks. */
export function sidesBlocked(floor: Floor, edge: number, p: Spot, q: Spot, length: number): number {
  const { edges, hair } = floor;
  const dx = q.x - p.x;
  const dy = q.y - p.y;
  const ax = edges[4 * edge] - p.x;
  const ay = edges[4 * edge + 1] - p.y;
  const bx = edges[4 * edge + 2] - p.x;
  const by = edges[4 * edge + 3] - p.y;
  const a = dx * ay - dy * ax;
  const b = dx * by - dy * bx;
  const touch = hair * length;
  const sideA = a > touch ? LEFT : a < -touch ? RIGHT : 0;
  const sideB = b > touch ? LEFT : b < -touch ? RIGHT : 0;
  if (sideA === sideB) return 0;

  const alongEdge = sideA === 0 ? 0 : sideB === 0 ? 1 : a / (a - b);
  const t = (dx * (ax + alongEdge * (bx - ax)) + dy * (ay + alongEdge * (by - ay))) / (length * length);
  if (t <= 0 || t >= 1) return 0;
  if (p.z + t * (q.z - p.z) >= floor.heights[edge] - hair) return 0;
  return floor.standsOn(p, edge) || floor.standsOn(q, edge) ? 0 : sideA | sideB;
}

/** The point a share of the way from p to q, nudged to one side. */
export function besideLine({ hair }: Floor, p: Spot, q: Spot, share: number, side: number): Point {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const nudge = ((side === LEFT ? 3 : -3) * hair) / Math.hypot(dx, dy);
  return [p.x + share * dx - nudge * dy, p.y + share * dy + nudge * dx];
}

/**
 * The nudges that are clear, given those that edges block. A line that crosses no edge can still lie in a solid, when
 * it runs from face to face or climbs out of the top of a low hole. Then one point of it tells.
 */
export function sidesLeftClear(floor: Floor, p: Spot, q: Spot, length: number, blocked: number): number {
  const open = BOTH & ~blocked;
  const low = p.z <= q.z ? p : q;
  const high = low === p ? q : p;
  const climbsOut = low.faceTop <= high.z + floor.hair;
  if (open === 0 || (!climbsOut && !(p.standing & q.standing & Standing.OnFace))) return open;
  if (length <= 10 * floor.hair) return open;

  const t = climbsOut ? (0.5 * (low.faceTop - low.z)) / (high.z - low.z) : 0.5;
  const ifFree = (side: number): number =>
    floor.isFree(...besideLine(floor, p, q, low === p ? t : 1 - t, side), low.z + t * (high.z - low.z)) ? side : 0;
  return open & (ifFree(LEFT) | ifFree(RIGHT));
}

/** The clear nudges of one sight line. For many from the same spot, `Viewshed` is faster. */
export function clearSides(floor: Floor, p: Spot, q: Spot): number {
  if ((p.standing | q.standing) & BURIED) return 0;
  const length = Math.sqrt((q.x - p.x) ** 2 + (q.y - p.y) ** 2);
  let blocked = 0;
  for (const edge of floor.index.nearSegment(p.x, p.y, q.x, q.y, floor.hair)) {
    blocked |= sidesBlocked(floor, edge, p, q, length);
    if (blocked === BOTH) return 0;
  }
  return sidesLeftClear(floor, p, q, length, blocked);
}

export const sees = (floor: Floor, p: Spot, q: Spot): boolean => clearSides(floor, p, q) !== 0;
