// The obstacles that a line passes through: a thin wall once at each crossing, and a hole once for each passage.
import { Standing, type Floor, type Spot } from './floor';
import { besideLine, LEFT, RIGHT, sidesBlocked } from './sight-line';

export interface Crossing {
  /** An index into `Floor.obstacles`. */
  obstacle: number;
  /** The nudges of the line that pass through it. */
  sides: number;
  /** Where the line meets it, from 0 at its first end to 1 at its second. */
  share: number;
}

function shareAt({ edges }: Floor, edge: number, p: Spot, q: Spot): number {
  const ex = edges[4 * edge + 2] - edges[4 * edge];
  const ey = edges[4 * edge + 3] - edges[4 * edge + 1];
  const share =
    ((edges[4 * edge] - p.x) * ey - (edges[4 * edge + 1] - p.y) * ex) / ((q.x - p.x) * ey - (q.y - p.y) * ex);
  return share > 0 ? Math.min(share, 1) : 0;
}

/**
 * The passages through one hole, given the crossings of its faces below its top. From the low end those are by turns
 * a way in and a way out, and that end starts inside only if it stands on a face.
 */
function passages(floor: Floor, hole: number, faces: Crossing[], p: Spot, q: Spot): Crossing[] {
  const rises = p.z <= q.z;
  const [low, high] = rises ? [p, q] : [q, p];
  const top = floor.obstacles[hole].height;
  const fromLow = ({ share }: Crossing): number => (rises ? share : 1 - share);
  faces.sort((a, b) => fromLow(a) - fromLow(b));
  const mayStartInside = low.standing & Standing.OnFace && low.z < top - floor.hair;
  if (!mayStartInside && faces.every(({ sides }) => sides === (LEFT | RIGHT)))
    return faces.filter((_, i) => i % 2 === 0);

  return [LEFT, RIGHT].flatMap((sides) => {
    const own = faces.filter((face) => face.sides & sides);
    const firstChange = Math.min(
      own.length > 0 ? fromLow(own[0]) : 1,
      high.z > top ? (top - low.z) / (high.z - low.z) : 1,
    );
    const [x, y] = besideLine(floor, p, q, rises ? firstChange / 2 : 1 - firstChange / 2, sides);
    if (mayStartInside && floor.holeHolds(hole, x, y)) own.unshift({ obstacle: hole, sides, share: rises ? 0 : 1 });
    return own.filter((_, i) => i % 2 === 0).map((face) => ({ ...face, sides }));
  });
}

/** `edges` must hold every edge that the line from p to q touches. */
export function crossings(floor: Floor, edges: readonly number[], p: Spot, q: Spot): Crossing[] {
  const length = Math.sqrt((q.x - p.x) ** 2 + (q.y - p.y) ** 2);
  const found: Crossing[] = [];
  if (length <= 10 * floor.hair) return found;
  const low = p.z <= q.z ? p : q;
  let holes: Map<number, Crossing[]> | undefined;
  for (const edge of edges) {
    const sides = sidesBlocked(floor, edge, p, q, length);
    if (sides === 0 && !floor.standsOn(low, edge)) continue;
    const obstacle = floor.obstacleOf(edge);
    let list = found;
    if (obstacle < floor.shapes.holes.length) (holes ??= new Map()).set(obstacle, (list = holes.get(obstacle) ?? []));
    if (sides !== 0) list.push({ obstacle, sides, share: shareAt(floor, edge, p, q) });
  }
  holes?.forEach((faces, hole) => found.push(...passages(floor, hole, faces, p, q)));
  return found;
}
