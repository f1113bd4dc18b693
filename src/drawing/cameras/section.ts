// What stands along one bearing from an eye: an upright section through the floorplan.
import type { Floor } from '../../geometry/floor';
import { addTo } from '../../geometry/groups';

/** A stretch of the bearing that an obstacle fills, from the floor up. For a thin wall, `to` is `from`. */
export interface Span {
  from: number;
  to: number;
  height: number;
  /** The direction of the face at `from`, in radians, to shade it by. */
  facing: number;
}

/** The nearest first. */
export function sectionThrough(floor: Floor, x: number, y: number, bearing: number): Span[] {
  const { box, edges, heights, shapes } = floor;
  if (!box) return [];
  const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)];
  const far = Math.hypot(Math.max(x - box.minX, box.maxX - x), Math.max(y - box.minY, box.maxY - y));
  const spans: Span[] = [];
  const ofHoles = new Map<number, Span[]>();
  for (const edge of floor.index.nearSegment(x, y, x + far * cos, y + far * sin, floor.hair)) {
    const [ax, ay, bx, by] = [
      edges[4 * edge] - x,
      edges[4 * edge + 1] - y,
      edges[4 * edge + 2] - x,
      edges[4 * edge + 3] - y,
    ];
    const [leftA, leftB] = [ay * cos - ax * sin, by * cos - bx * sin];
    if (leftA > 0 === leftB > 0) continue;
    const from = (leftA * (bx * cos + by * sin) - leftB * (ax * cos + ay * sin)) / (leftA - leftB);
    if (from <= 0) continue;
    const span = { from, to: from, height: heights[edge], facing: Math.atan2(by - ay, bx - ax) };
    const obstacle = floor.obstacleOf(edge);
    if (obstacle < 0 || obstacle >= shapes.holes.length) spans.push(span);
    else addTo(ofHoles, obstacle, span);
  }
  const nearestFirst = (a: Span, b: Span): number => a.from - b.from;
  for (const faces of ofHoles.values()) {
    faces.sort(nearestFirst);
    // An odd number of faces means that the eye is over the hole.
    if (faces.length % 2 === 1) faces.unshift({ ...faces[0], from: 0 });
    for (let i = 0; i < faces.length; i += 2) spans.push({ ...faces[i], to: faces[i + 1].from });
  }
  return spans.sort(nearestFirst);
}
