// The one definition of line of sight. A line is clear if it is clear nudged a hair to the left or to the right, so
// each edge blocks neither nudge, one or both.
import { BURIED, Standing, type Floor, type Spot } from './floor';

const LEFT = 1;
const RIGHT = 2;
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

/**
 * Whether the line is clear, given the nudges that edges block. One that crosses no edge can still lie in a solid,
 * when it runs from face to face or climbs out of the top of a low hole. Then one point of it tells.
 */
export function isClear(floor: Floor, p: Spot, q: Spot, length: number, blocked: number): boolean {
  if (blocked === BOTH) return false;
  const low = p.z <= q.z ? p : q;
  const high = low === p ? q : p;
  const climbsOut = low.faceTop <= high.z + floor.hair;
  if (!climbsOut && !(p.standing & q.standing & Standing.OnFace)) return true;
  if (length <= 10 * floor.hair) return true;

  const t = climbsOut ? (0.5 * (low.faceTop - low.z)) / (high.z - low.z) : 0.5;
  const x = low.x + t * (high.x - low.x);
  const y = low.y + t * (high.y - low.y);
  const z = low.z + t * (high.z - low.z);
  const leftX = (3 * floor.hair * (p.y - q.y)) / length;
  const leftY = (3 * floor.hair * (q.x - p.x)) / length;
  return (
    (!(blocked & LEFT) && floor.isFree(x + leftX, y + leftY, z)) ||
    (!(blocked & RIGHT) && floor.isFree(x - leftX, y - leftY, z))
  );
}

/** One sight line. For many from the same spot, `View` is faster. */
export function sees(floor: Floor, p: Spot, q: Spot): boolean {
  if ((p.standing | q.standing) & BURIED) return false;
  const length = Math.sqrt((q.x - p.x) ** 2 + (q.y - p.y) ** 2);
  let blocked = 0;
  for (const edge of floor.index.nearSegment(p.x, p.y, q.x, q.y, floor.hair)) {
    blocked |= sidesBlocked(floor, edge, p, q, length);
    if (blocked === BOTH) return false;
  }
  return isClear(floor, p, q, length, blocked);
}
