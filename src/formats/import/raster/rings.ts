// The edges of the free cells, as rings with few corners.
import { BoxIndex } from '../../../geometry/box-index';
import type { Point } from '../../../geometry/point';
import { distanceToSegment, nearestAlong } from '../../../geometry/segment';
import { MOST_CORNERS, tooMuch } from '../limits';

const STEPS: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
/** From a corner, the cell on the left of each step. That of the step before it is on the right. */
const LEFT_CELLS: Point[] = [
  [0, 0],
  [-1, 0],
  [-1, -1],
  [0, -1],
];
const MOST_TRACED = MOST_CORNERS / 3;

/** Follows the cells' own sides, with the free cells on the left, so that square corners stay square. */
export function traceRings({ width, height, free }: { width: number; height: number; free: Uint8Array }): Point[][] {
  const isFree = (x: number, y: number): boolean => x >= 0 && x < width && free[y * width + x] === 1;
  const isEdge = (x: number, y: number, way: number): boolean => {
    const [left, right] = [LEFT_CELLS[way], LEFT_CELLS[(way + 3) % 4]];
    return isFree(x + left[0], y + left[1]) && !isFree(x + right[0], y + right[1]);
  };
  const followed = new Uint8Array(free.length);
  const rings: Point[][] = [];
  let corners = 0;
  for (let cell = 0; cell < width * height; cell++) {
    if (!free[cell] || free[cell - width] || followed[cell]) continue;
    const ring: Point[] = [];
    let [x, y, way] = [cell % width, Math.floor(cell / width), 0];
    while (way !== 0 || !followed[y * width + x]) {
      if (way === 0) followed[y * width + x] = 1;
      x += STEPS[way][0];
      y += STEPS[way][1];
      // Turning left first keeps cells that meet only at a corner apart.
      const next = [(way + 1) % 4, way].find((turn) => isEdge(x, y, turn)) ?? (way + 3) % 4;
      if (next !== way) ring.push([x, y]);
      way = next;
    }
    corners += ring.length;
    if (corners > MOST_TRACED) throw tooMuch('corners', MOST_TRACED);
    rings.push(ring);
  }
  return rings;
}

/**
 * Douglas and Peucker's simplification, except that no shortcut may sweep over another corner. So a wall one cell
 * thick neither vanishes nor springs a leak.
 */
export function simplifyRings(rings: Point[][], slack: number): Point[][] {
  const corners = rings.flat();
  const index = new BoxIndex(corners.length, (i) => [...corners[i], ...corners[i]]);
  let first = 0;
  return rings.map((ring) => {
    const at = (i: number): Point => ring[i % ring.length];
    const kept: Point[] = [];
    const spans = [
      [ring.length >> 1, ring.length],
      [0, ring.length >> 1],
    ];
    for (let span = spans.pop(); span; span = spans.pop()) {
      const [from, to] = span;
      const ends = [...at(from), ...at(to)] as const;
      let [farthest, most] = [from + 1, 0];
      for (let i = from + 1; i < to; i++) {
        const away = distanceToSegment(...at(i), ...ends);
        if (away > most) [farthest, most] = [i, away];
      }
      const isSwept = (i: number): boolean =>
        (i < first + from || i > first + Math.min(to, ring.length - 1)) &&
        nearestAlong(...corners[i], ...ends) % 1 > 0 &&
        distanceToSegment(...corners[i], ...ends) <= most + 0.05;
      if (to - from > 1 && (most > slack || index.nearSegment(...ends, most + 0.05).some(isSwept)))
        spans.push([farthest, to], [from, farthest]);
      else kept.push(at(from));
    }
    first += ring.length;
    return kept;
  });
}
